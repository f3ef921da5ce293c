/* JSON text around Jansson: limits, messages, and the lines that Jansson does not keep. */
#ifndef MAXNPV_FORMATS_JSON_TEXT_H
#define MAXNPV_FORMATS_JSON_TEXT_H

#include "base/error.h"

#include <jansson.h>

typedef struct {
    int depth; /* at the end of the text */
    int deepest;
    size_t values;
    size_t longest_token;
    bool multiline;
} JsonShape;

JsonShape json_text_shape(const char *text, size_t size);

/* Walks the text in step with its parsed values, which keep their order. */
typedef struct {
    const char *at; /* NULL where all is on one line */
    int depth;
    long line;
} JsonCursor;

/* Moves to the next member or element at that depth, 1 being the root's, and returns its line. */
long json_cursor_next(JsonCursor *cursor, int depth);

/* The object that the text holds, whose first line is at `place`; a new reference. A zero byte
 * follows the text. `cursor` is set to its beginning. */
json_t *json_text_parse(const char *text, size_t size, Place place, JsonCursor *cursor,
                        Error *error);

#endif
