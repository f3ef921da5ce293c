/* Cuts a stream of JSON into instances: one a line, or indented objects one after another.
 *
 * Jansson could only do so by parsing them, which is many times slower (`scripts/bench json`). This
 * step is serial, and every shard takes it over the whole input. */
#ifndef MAXNPV_FORMATS_JSON_SPLIT_H
#define MAXNPV_FORMATS_JSON_SPLIT_H

#include "formats/input/input.h"

/* Set `named_lines` in a zeroed struct. */
typedef struct {
    bool named_lines; /* the file's extension promises JSON Lines */
    bool started;
    bool by_line;
    long lines_before; /* the beginning of the input's text */
    long lines_within; /* the last instance */
} JsonSplit;

/* Consumes blank lines, and sets `*size` to that of the instance that the input's text then
 * begins with, or to 0 at the end. The caller consumes the instance. */
bool json_split_next(JsonSplit *split, Input *input, size_t *size, Error *error);

#endif
