#include "formats/json/value.h"

#include "base/memory.h"
#include "base/settings/suggestion.h"
#include "model/overrides.h"

#include <math.h>
#include <string.h>

void json_value_refuse(const json_t *value, const char *key, const char *expected, Error *error) {
    static const char *const kinds[] = {
        [JSON_OBJECT] = "an object", [JSON_ARRAY] = "an array", [JSON_TRUE] = "true",
        [JSON_FALSE] = "false",      [JSON_NULL] = "null",
    };
    if (value == NULL) {
        error_set(error, MAXNPV_ERROR_INPUT, "%.80s is missing", key);
        return;
    }
    error_set(error, MAXNPV_ERROR_INPUT, "%.80s must be %s, not ", key, expected);
    if (json_is_string(value)) {
        error_append(error, "the text \"%.80s\"", json_string_value(value));
    } else if (json_is_number(value)) {
        char text[NUMBER_TEXT_SIZE];
        error_append(error, "%s", number_to_text(json_number_value(value), text));
    } else {
        error_append(error, "%s", kinds[json_typeof(value)]);
    }
}

bool json_value_fields(json_t *object, const char *const *keys, const json_t **fields,
                       Error *error) {
    if (!json_is_object(object)) {
        json_value_refuse(object, "it", "an object", error);
        return false;
    }
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach(object, key, value) {
        size_t i = 0;
        while (keys[i] != NULL && (keys[i][0] != key[0] || strcmp(keys[i], key) != 0)) {
            i++;
        }
        if (keys[i] == NULL) {
            json_value_unknown_key(key, keys, false, error);
            return false;
        }
        fields[i] = value;
    }
    return true;
}

bool json_value_blame_item(const char *key, size_t index, Error *error) {
    Error cause = *error;
    return FAIL(error, cause.code, "%s[%zu]: %s", key, index, cause.message);
}

bool json_value_number(const json_t *value, const char *key, double *number, Error *error) {
    if (!json_is_number(value)) {
        json_value_refuse(value, key, "a number", error);
        return false;
    }
    *number = json_number_value(value);
    return true;
}

static bool is_whole(const json_t *value) {
    return json_is_number(value) && json_number_value(value) == floor(json_number_value(value));
}

bool json_value_whole(const json_t *value, const char *key, int *whole, Error *error) {
    if (!is_whole(value) || fabs(json_number_value(value)) > 1e9) {
        json_value_refuse(
            value, key, is_whole(value) ? "within the limit of periods" : "a whole number", error);
        return false;
    }
    *whole = (int)json_number_value(value);
    return true;
}

const char *json_value_id(const json_t *value, const char *key, char digits[NUMBER_TEXT_SIZE],
                          Error *error) {
    if (json_is_string(value)) {
        return json_string_value(value);
    }
    if (json_is_integer(value)) {
        snprintf(digits, NUMBER_TEXT_SIZE, "%" JSON_INTEGER_FORMAT, json_integer_value(value));
        return digits;
    }
    if (is_whole(value) && fabs(json_number_value(value)) < 1e15) {
        return number_to_text(json_number_value(value), digits);
    }
    json_value_refuse(value, key, "a string or a whole number", error);
    return NULL;
}

const char *json_value_spread(const json_t *value, char text[SPREAD_TEXT_SIZE], Error *error) {
    if (json_is_string(value)) {
        return json_string_value(value);
    }
    char digits[3][NUMBER_TEXT_SIZE];
    for (size_t k = 0; k < COUNT_OF(digits); k++) {
        const json_t *factor = json_array_get(value, k);
        if (json_array_size(value) != COUNT_OF(digits) || !json_is_number(factor)) {
            error_set(error, MAXNPV_ERROR_INPUT, "spread must be three factors, as [0.9, 1, 1.3]");
            return NULL;
        }
        number_to_text(json_number_value(factor), digits[k]);
    }
    snprintf(text, SPREAD_TEXT_SIZE, "%s,%s,%s", digits[0], digits[1], digits[2]);
    return text;
}

void json_value_unknown_key(const char *key, const char *const *known, bool or_terms,
                            Error *error) {
    Suggestion suggestion = {.typed = key};
    for (; *known != NULL; known++) {
        suggestion_offer(&suggestion, *known);
    }
    if (or_terms) {
        suggestion_offer_table(&suggestion, &term_table);
        suggestion_offer_table(&suggestion, &file_list_table);
        suggestion_offer(&suggestion, "calendars");
        suggestion_offer(&suggestion, "resources");
    }
    error_set(error, MAXNPV_ERROR_INPUT, "unknown key \"%.80s\"", key);
    suggestion_append(&suggestion, error);
}
