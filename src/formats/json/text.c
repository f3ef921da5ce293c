#include "formats/json/text.h"

#include "formats/input/encoding.h"
#include "formats/input/limits.h"

#include <stdlib.h>
#include <string.h>

/* From a string's opening quote to its closing one, or to the last character before `end`. */
static const char *skip_string(const char *at, const char *end) {
    while (at + 1 < end && *++at != '"') {
        at += *at == '\\' && at + 1 < end;
    }
    return at;
}

JsonShape json_text_shape(const char *text, size_t size) {
    JsonShape shape = {0};
    const char *end = text + size;
    const char *token = text;
    for (const char *at = text; at < end; at++) {
        switch (*at) {
        case '"':
            at = skip_string(at, end);
            continue;
        case '{':
        case '[':
            shape.values++;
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

/* Jansson 2.14 loses a character when its token buffer fails to grow, and may then overrun it. So
 * the text is parsed as `[0.00...0,TEXT]`: the buffer grows on zeros, where a loss is harmless. */
static json_t *parse_padded(const char *text, size_t size, size_t longest_token) {
    size_t padding = 16;
    while (padding < longest_token + 2) {
        padding *= 2;
    }
    size_t padded_size = padding + size + 3;
    char *padded = malloc(padded_size);
    if (padded == NULL) {
        return NULL;
    }
    padded[0] = '[';
    memset(padded + 1, '0', padding);
    padded[2] = '.';
    padded[padding + 1] = ',';
    memcpy(padded + padding + 2, text, size);
    padded[padded_size - 1] = ']';
    json_t *pair = json_loadb(padded, padded_size, JSON_REJECT_DUPLICATES, NULL);
    json_t *value = json_array_size(pair) == 2 ? json_incref(json_array_get(pair, 1)) : NULL;
    json_decref(pair);
    free(padded);
    return value;
}

/* Jansson reports a failed allocation as bad syntax or not at all, so this parses once more. */
static void explain_failure(const char *text, size_t size, Place place, Error *error) {
    json_error_t fault;
    json_t *value = json_loadb(text, size, JSON_REJECT_DUPLICATES | JSON_DECODE_ANY, &fault);
    if (value != NULL || fault.text[0] == '\0') {
        json_decref(value);
        (void)FAIL_MEMORY(error);
        return;
    }
    place.line += place.line == 0;
    for (int i = 0; i + 1 < fault.position && (size_t)i < size; i++) {
        place.line += is_line_end(text + i);
    }
    bool not_finite = strcasestr(fault.text, "near 'NaN'") != NULL ||
                      strcasestr(fault.text, "near 'Inf") != NULL ||
                      strstr(fault.text, "near '-'") != NULL;
    (void)FAIL_AT(error, place, "invalid JSON at column %d: %s%s", fault.column, fault.text,
                  not_finite ? "; a number must be finite, not NaN or Infinity" : "");
}

json_t *json_text_parse(const char *text, size_t size, Place place, JsonCursor *cursor,
                        Error *error) {
    JsonShape shape = json_text_shape(text, size);
    if (shape.deepest > MOST_NESTING) {
        (void)FAIL_AT(error, place, "JSON is nested deeper than the limit of %d", MOST_NESTING);
        return NULL;
    }
    if (shape.values > MOST_JSON_VALUES) {
        (void)FAIL_AT(error, place, "more than the limit of %d JSON values", MOST_JSON_VALUES);
        return NULL;
    }
    json_t *root = parse_padded(text, size, shape.longest_token);
    if (root == NULL) {
        explain_failure(text, size, place, error);
    } else if (!json_is_object(root)) {
        (void)FAIL_AT(error, place, "expected a JSON object, {...}%s",
                      json_is_array(root) ? ", not an array; `jq -c '.[]'` splits one into lines"
                                          : "");
        json_decref(root);
        return NULL;
    }
    *cursor = (JsonCursor){shape.multiline ? text : NULL, 0, place.line + (place.line == 0)};
    return root;
}
