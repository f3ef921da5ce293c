#include "formats/json/writer.h"

#include "base/text.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

void member_add(json_t **object, const char *key, json_t *value) {
    if (json_object_set_new_nocheck(*object, key, value) != 0) {
        json_decref(*object);
        *object = NULL;
    }
}

void member_add_number(json_t **object, const char *key, double number) {
    member_add(object, key, isfinite(number) ? json_real(number) : json_null());
}

void member_add_whole(json_t **object, const char *key, long long number) {
    member_add(object, key, json_integer(number));
}

void member_add_text(json_t **object, const char *key, const char *text) {
    if (text == NULL || text_is_utf8(text)) {
        member_add(object, key, text == NULL ? json_null() : json_string_nocheck(text));
        return;
    }
    char *copy = strdup(text);
    if (copy != NULL) {
        text_make_printable(copy, true);
    }
    member_add(object, key, json_string(copy));
    free(copy);
}

void member_add_hash(json_t **object, const char *key, uint64_t hash) {
    char digits[NUMBER_TEXT_SIZE];
    snprintf(digits, sizeof digits, "%016" PRIx64, hash);
    member_add_text(object, key, digits);
}

static void add_string(Buffer *line, const char *text) {
    buffer_add(line, "\"");
    const char *plain = text;
    for (; *text != '\0'; text++) {
        const unsigned char *bytes = (const unsigned char *)text;
        bool wide_control = bytes[0] == 0xC2 && bytes[1] < 0xA0;
        bool control = bytes[0] < 0x20 || bytes[0] == 0x7F || wide_control;
        if (control || *text == '"' || *text == '\\') {
            char escape[8];
            snprintf(escape, sizeof escape, control ? "\\u%04x" : "\\%c", bytes[wide_control]);
            buffer_add_bytes(line, plain, (size_t)(text - plain));
            buffer_add(line, escape);
            text += wide_control;
            plain = text + 1;
        }
    }
    buffer_add(line, plain);
    buffer_add(line, "\"");
}

static void add_scalar(Buffer *line, const json_t *value) {
    char digits[NUMBER_TEXT_SIZE];
    if (json_is_string(value)) {
        add_string(line, json_string_value(value));
    } else if (json_is_integer(value)) {
        buffer_add_whole(line, json_integer_value(value));
    } else if (json_is_real(value)) {
        buffer_add(line, number_to_text(json_real_value(value), digits));
    } else if (json_is_boolean(value)) {
        buffer_add(line, json_is_true(value) ? "true" : "false");
    } else {
        buffer_add(line, "null");
    }
}

/* NOLINTNEXTLINE(misc-no-recursion): as deep as the value, which is built here and shallow. */
void json_line_add(Buffer *line, const json_t *value) {
    if (json_is_array(value)) {
        buffer_add(line, "[");
        for (size_t i = 0; i < json_array_size(value); i++) {
            buffer_add(line, i > 0 ? "," : "");
            json_line_add(line, json_array_get(value, i));
        }
        buffer_add(line, "]");
    } else if (json_is_object(value)) {
        const char *separator = "";
        const char *key = NULL;
        json_t *member = NULL;
        buffer_add(line, "{");
        json_object_foreach((json_t *)value, key, member) {
            buffer_add(line, separator);
            add_string(line, key);
            buffer_add(line, ":");
            json_line_add(line, member);
            separator = ",";
        }
        buffer_add(line, "}");
    } else {
        add_scalar(line, value);
    }
}
