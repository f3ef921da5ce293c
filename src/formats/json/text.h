/* JSON text as it stands: its size, to check before parsing, and the lines that Jansson does not
 * keep. */
#ifndef MAXNPV_FORMATS_JSON_TEXT_H
#define MAXNPV_FORMATS_JSON_TEXT_H

#include "base/error.h"

typedef struct {
    int depth; /* at the end of the text */
    int deepest;
    size_t values;
    size_t longest_token;
    bool multiline;
} JsonShape;

/* A zero byte follows the text, at once or later. */
JsonShape json_text_shape(const char *text, size_t size);

/* From a string's opening quote to its closing one, or to the last character before `end`. */
const char *json_skip_string(const char *at, const char *end);

/* The place of `at`, in a text whose first line is at `place`. */
Place json_text_place(const char *text, const char *at, Place place);

/* Walks the text in step with its parsed values, which keep their order. */
typedef struct {
    const char *at; /* NULL where all is on one line */
    int depth;
    long line;
} JsonCursor;

/* Moves to the next member or element at that depth, 1 being the root's, and returns its line. */
long json_cursor_next(JsonCursor *cursor, int depth);

#endif
