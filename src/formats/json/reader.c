#include "formats/json/reader.h"

#include "formats/json/lists.h"
#include "formats/json/network.h"
#include "formats/json/parse.h"
#include "formats/json/terms.h"
#include "formats/json/value.h"

#include <string.h>

/* The members that must wait until all keys have been seen. */
typedef struct {
    JsonNetwork network;
    JsonLists lists;
} Deferred;

static bool read_name(Instance *instance, const json_t *value, Error *error) {
    char digits[NUMBER_TEXT_SIZE];
    const char *name = json_value_id(value, "name", digits, error);
    if (name != NULL && name[0] != '\0') {
        instance->name = arena_copy_text(&instance->texts, name);
    }
    return name != NULL && (instance->name != NULL || FAIL_MEMORY(error));
}

static bool read_factors(Instance *instance, json_t *factors, Error *error) {
    if (!json_is_object(factors)) {
        json_value_refuse(factors, "factors", "an object", error);
        return false;
    }
    const char *name = NULL;
    json_t *value = NULL;
    json_object_foreach(factors, name, value) {
        char digits[NUMBER_TEXT_SIZE];
        const char *level = json_is_number(value) ? number_to_text(json_number_value(value), digits)
                                                  : json_string_value(value);
        if (level == NULL) {
            json_value_refuse(value, name, "a number or a word, as the level of a factor", error);
            return false;
        }
        if (!instance_add_factor(instance, name, level, error)) {
            return false;
        }
    }
    return true;
}

static bool note_network(JsonNetwork *network, JsonNetwork found, Error *error) {
    if (!json_is_array(found.items)) {
        json_value_refuse(found.items, found.key, "an array", error);
        return false;
    }
    if (network->items != NULL) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "give tasks or activities, not both");
    }
    *network = found;
    return true;
}

static bool read_member(Instance *instance, const char *key, json_t *value, JsonCursor cursor,
                        Deferred *deferred, Error *error) {
    static const char *const known[] = {"name", "version", "tasks", "activities", "factors", NULL};
    TermId term = term_find(key);
    if (term != TERM_COUNT && strchr(key, '-') == NULL) {
        return term_from_json(&instance->given, term, value, error);
    }
    if (strcmp(key, "tasks") == 0 || strcmp(key, "activities") == 0) {
        Form form = key[0] == 't' ? FORM_TASKS : FORM_ARCS;
        return note_network(&deferred->network, (JsonNetwork){form, key, value, cursor}, error);
    }
    if (json_lists_take(&deferred->lists, key, value, cursor)) {
        return true;
    }
    if (strcmp(key, "name") == 0) {
        return json_is_null(value) || read_name(instance, value, error);
    }
    if (strcmp(key, "factors") == 0) {
        return json_is_null(value) || read_factors(instance, value, error);
    }
    if (strcmp(key, "version") == 0) {
        bool known_version = json_number_value(value) == 1;
        if (!known_version) {
            json_value_refuse(value, key, "1 for this release", error);
        }
        return known_version;
    }
    json_value_unknown_key(key, known, true, error);
    return false;
}

static bool read_root(Instance *instance, json_t *root, JsonCursor cursor, TermLines *lines,
                      Error *error) {
    Deferred deferred = {0};
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach(root, key, value) {
        long line = json_cursor_next(&cursor, 1);
        if (!read_member(instance, key, value, cursor, &deferred, error)) {
            error_locate(error, instance_place(instance, line));
            return false;
        }
        term_lines_note(lines, key, line);
    }
    if (json_array_size(deferred.network.items) == 0) {
        return FAIL_AT(error, instance->place, "the instance has no \"tasks\" or \"activities\"");
    }
    bool listed[MOST_RESOURCES] = {false};
    /* What is defined before tasks name it keeps the order of the file. */
    return json_calendars_apply(&deferred.lists, instance, instance->place, error) &&
           json_resources_apply(&deferred.lists, instance, instance->place, listed, error) &&
           json_network_read(instance, &deferred.network, error) &&
           json_lists_apply(&deferred.lists, instance, instance->place, error);
}

bool json_read(Instance *instance, Reading *reading, Error *error) {
    JsonCursor cursor;
    json_t *root = json_text_parse(reading->text, reading->size, reading->place, &cursor,
                                   reading->notes->callbacks, error);
    bool ok = root != NULL && read_root(instance, root, cursor, &reading->term_lines, error);
    json_decref(root);
    return ok;
}
