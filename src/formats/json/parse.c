#include "formats/json/parse.h"

#include "formats/input/limits.h"
#include "formats/json/reals.h"
#include "formats/json/slips.h"

#include <stdlib.h>
#include <string.h>

/* Jansson 2.14 loses a character when its token buffer fails to grow, and may then overrun it. So
 * the text is parsed as `["00...0",TEXT]`: the buffer grows on zeros, where a loss is harmless. */
typedef struct {
    char *padded;
    size_t padded_size;
    char *text; /* within it */
    size_t fed;
    bool has_reals;
    const Callbacks *callbacks;
} Copy;

static bool copy_padded(Copy *copy, const char *text, size_t size, size_t longest_token) {
    size_t zeros = 16;
    while (zeros < longest_token + 2) {
        zeros *= 2;
    }
    copy->padded_size = zeros + size + sizeof "[\"\",]" - 1;
    copy->padded = malloc(copy->padded_size);
    if (copy->padded == NULL) {
        return false;
    }
    char *at = mempcpy(copy->padded, "[\"", 2);
    memset(at, '0', zeros);
    copy->text = mempcpy(at + zeros, "\",", 2);
    memcpy(copy->text, text, size);
    copy->text[size] = '\0';
    copy->has_reals = json_reals_hide(copy->text, size);
    copy->text[size] = ']';
    return true;
}

static size_t feed(void *buffer, size_t room, void *context) {
    Copy *copy = context;
    if (callbacks_cancelled(copy->callbacks)) {
        return (size_t)-1;
    }
    size_t size = copy->padded_size - copy->fed < room ? copy->padded_size - copy->fed : room;
    memcpy(buffer, copy->padded + copy->fed, size);
    copy->fed += size;
    return size;
}

static json_t *parse_copy(Copy *copy) {
    json_t *pair = json_load_callback(feed, copy, JSON_REJECT_DUPLICATES, NULL);
    json_t *value = json_array_size(pair) == 2 ? json_incref(json_array_get(pair, 1)) : NULL;
    json_decref(pair);
    return value;
}

/* In characters, from 1. */
static int column_of(const char *text, const char *at) {
    int column = 1;
    for (; at > text && at[-1] != '\n' && at[-1] != '\r'; at--) {
        column += (at[-1] & 0xC0) != 0x80;
    }
    return column;
}

static void describe_fault(json_error_t *fault, const char *text, const char *stopped,
                           bool at_hidden_real, Place place, Error *error) {
    Slip slip = json_find_slip(text, stopped);
    if (slip.at != NULL) {
        (void)FAIL_AT(error, json_text_place(text, slip.at, place), "invalid JSON at column %d: %s",
                      column_of(text, slip.at), slip.advice);
        return;
    }
    bool lacks_comma = strncmp(fault->text + 2, "' expected near '", 17) == 0 &&
                       strchr("}]", fault->text[1]) != NULL &&
                       strchr("}]:", fault->text[19]) == NULL;
    char *near = strstr(fault->text, " near '0'");
    if (at_hidden_real && near != NULL) {
        *near = '\0';
    }
    (void)FAIL_AT(error, json_text_place(text, stopped, place), "invalid JSON at column %d: %s%s",
                  fault->column, fault->text, lacks_comma ? "; is a comma missing before it?" : "");
}

/* Jansson reports a failed allocation as bad syntax or not at all, so this parses once more. */
static void explain_failure(const Copy *copy, const char *text, size_t size, Place place,
                            Error *error) {
    if (!check_not_cancelled(copy->callbacks, error)) {
        return;
    }
    json_error_t fault;
    json_t *value = json_loadb(copy->text, size, JSON_REJECT_DUPLICATES | JSON_DECODE_ANY, &fault);
    if (value != NULL || fault.text[0] == '\0') {
        json_decref(value);
        (void)FAIL_MEMORY(error);
        return;
    }
    size_t last =
        fault.position > 0 && (size_t)fault.position <= size ? (size_t)fault.position - 1 : 0;
    bool at_hidden_real = last > 0 && copy->text[last - 1] != text[last - 1];
    describe_fault(&fault, text, text + last, at_hidden_real, place, error);
}

static bool check_shape(const JsonShape *shape, Place place, Error *error) {
    if (shape->deepest > MOST_NESTING) {
        return FAIL_AT(error, place, "JSON is nested deeper than the limit of %d", MOST_NESTING);
    }
    return shape->values <= MOST_JSON_VALUES ||
           FAIL_AT(error, place, "more than the limit of %d JSON values", MOST_JSON_VALUES);
}

static bool check_is_object(const json_t *root, Place place, Error *error) {
    return json_is_object(root) ||
           FAIL_AT(error, place, "expected a JSON object, {...}%s",
                   json_is_array(root) ? ", not an array; `jq -c '.[]'` splits one into lines"
                                       : "");
}

json_t *json_text_parse(const char *text, size_t size, Place place, JsonCursor *cursor,
                        const Callbacks *callbacks, Error *error) {
    JsonShape shape = json_text_shape(text, size);
    Copy copy = {.callbacks = callbacks};
    if (!check_shape(&shape, place, error) ||
        !(copy_padded(&copy, text, size, shape.longest_token) || FAIL_MEMORY(error))) {
        return NULL;
    }
    json_t *root = parse_copy(&copy);
    if (root == NULL) {
        explain_failure(&copy, text, size, place, error);
    }
    free(copy.padded);
    if (root != NULL &&
        !(check_is_object(root, place, error) &&
          (!copy.has_reals || json_reals_restore(root, text, size, place, error)))) {
        json_decref(root);
        return NULL;
    }
    *cursor = (JsonCursor){shape.multiline ? text : NULL, 0, place.line + (place.line == 0)};
    return root;
}
