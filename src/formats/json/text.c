#include "formats/json/text.h"

#include "formats/input/encoding.h"

#include <string.h>

const char *json_skip_string(const char *at, const char *end) {
    while (at + 1 < end && *++at != '"') {
        at += *at == '\\' && at + 1 < end;
    }
    return at;
}

JsonShape json_text_shape(const char *text, size_t size) {
    /* Each value but the root is the first in its brackets, or follows a comma. */
    JsonShape shape = {.values = 1};
    const char *end = text + size;
    const char *token = text;
    for (const char *at = text; at < end; at++) {
        switch (*at) {
        case '"':
            at = json_skip_string(at, end);
            continue;
        case '{':
        case '[':
            shape.values += strchr("]}", at[1 + strspn(at + 1, " \t\r\n")]) == NULL;
            shape.depth++;
            shape.deepest = shape.depth > shape.deepest ? shape.depth : shape.deepest;
            break;
        case '}':
        case ']':
            shape.depth--;
            break;
        case ',':
            shape.values++;
            break;
        case '\n':
        case '\r':
            shape.multiline = true;
            break;
        case ':':
            break;
        default:
            continue;
        }
        size_t length = (size_t)(at - token);
        shape.longest_token = length > shape.longest_token ? length : shape.longest_token;
        token = at;
    }
    return shape;
}

Place json_text_place(const char *text, const char *at, Place place) {
    place.line += place.line == 0;
    for (; text < at; text++) {
        place.line += is_line_end(text);
    }
    return place;
}

long json_cursor_next(JsonCursor *cursor, int depth) {
    bool found = false;
    bool in_string = false;
    for (; cursor->at != NULL && *cursor->at != '\0'; cursor->at++) {
        char character = *cursor->at;
        if (in_string) {
            cursor->at += character == '\\';
            in_string = character != '"';
        } else if (strchr(" \t\r\n", character) != NULL) {
            cursor->line += is_line_end(cursor->at);
        } else if (found) {
            break;
        } else {
            bool opens = character == '{' || character == '[';
            cursor->depth += opens - (character == '}' || character == ']');
            found = cursor->depth == depth && (opens || character == ',');
            in_string = character == '"';
        }
    }
    return cursor->line;
}
