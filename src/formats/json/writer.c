#include "formats/json/writer.h"

#include "base/text.h"

#include <math.h>

enum { ESCAPE_SIZE = 8 };

/* What stands for the character at `text`, which is `length` bytes long; "" where it is plain. */
static void escape_character(const char *text, size_t length, char escape[ESCAPE_SIZE]) {
    escape[0] = '\0';
    if (length == 0) {
        snprintf(escape, ESCAPE_SIZE, "?");
    } else if (text_is_control(text)) {
        snprintf(escape, ESCAPE_SIZE, "\\u%04x", (unsigned char)text[length - 1]);
    } else if (*text == '"' || *text == '\\') {
        snprintf(escape, ESCAPE_SIZE, "\\%c", *text);
    }
}

/* Past the printable ASCII that needs no escape, which is nearly all text. */
static const char *skip_plain(const char *text) {
    while (*text >= ' ' && *text <= '~' && *text != '"' && *text != '\\') {
        text++;
    }
    return text;
}

static void add_string(Buffer *line, const char *text) {
    buffer_add(line, "\"");
    const char *plain = text;
    for (text = skip_plain(text); *text != '\0'; text = skip_plain(text)) {
        char escape[ESCAPE_SIZE];
        size_t length = text_character_length(text);
        escape_character(text, length, escape);
        const char *next = text + (length > 0 ? length : 1);
        if (escape[0] != '\0') {
            buffer_add_bytes(line, plain, (size_t)(text - plain));
            buffer_add(line, escape);
            plain = next;
        }
        text = next;
    }
    buffer_add(line, plain);
    buffer_add(line, "\"");
}

static void begin_value(JsonWriter *json, const char *key) {
    if (json->after_value) {
        buffer_add(&json->line, ",");
    }
    if (key != NULL) {
        add_string(&json->line, key);
        buffer_add(&json->line, ":");
    }
    json->after_value = true;
}

void json_put_verbatim(JsonWriter *json, const char *key, const char *value) {
    begin_value(json, key);
    buffer_add(&json->line, value);
}

void json_begin_object(JsonWriter *json, const char *key) {
    json_put_verbatim(json, key, "{");
    json->after_value = false;
}

void json_end_object(JsonWriter *json) {
    buffer_add(&json->line, "}");
    json->after_value = true;
}

void json_begin_array(JsonWriter *json, const char *key) {
    json_put_verbatim(json, key, "[");
    json->after_value = false;
}

void json_end_array(JsonWriter *json) {
    buffer_add(&json->line, "]");
    json->after_value = true;
}

void json_put_text(JsonWriter *json, const char *key, const char *text) {
    if (text == NULL) {
        json_put_verbatim(json, key, "null");
        return;
    }
    begin_value(json, key);
    add_string(&json->line, text);
}

void json_put_number(JsonWriter *json, const char *key, double number) {
    char digits[NUMBER_TEXT_SIZE];
    json_put_verbatim(json, key, isfinite(number) ? number_to_text(number, digits) : "null");
}

void json_put_whole(JsonWriter *json, const char *key, long long number) {
    begin_value(json, key);
    buffer_add_whole(&json->line, number);
}

void json_put_switch(JsonWriter *json, const char *key, bool on) {
    json_put_verbatim(json, key, on ? "true" : "false");
}

bool json_print_line(JsonWriter *json, FILE *stream, Error *error) {
    buffer_add(&json->line, "\n");
    bool ok = !json->line.failed || FAIL_MEMORY(error);
    if (ok) {
        fwrite(json->line.text, 1, json->line.size, stream);
    }
    buffer_release(&json->line);
    json->after_value = false;
    return ok;
}
