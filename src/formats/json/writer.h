/* The one way to write JSON: compact, on one line, value by value.
 *
 * It is not left to Jansson, which is slower on instances and on large results, though not on small
 * ones (`scripts/bench json`; docs/benchmarks.md has the figures). Jansson also writes 0.1 as
 * 0.10000000000000001, while a stored batch is tied to the very bytes that `generate` wrote. */
#ifndef MAXNPV_FORMATS_JSON_WRITER_H
#define MAXNPV_FORMATS_JSON_WRITER_H

#include "base/buffer.h"

/* All zero is empty. Running out of memory is remembered in the buffer. */
typedef struct {
    Buffer line;
    bool after_value;
} JsonWriter;

/* Below, `key` names a member of an object; it is NULL at the top and within an array. */

void json_begin_object(JsonWriter *json, const char *key);
void json_end_object(JsonWriter *json);
void json_begin_array(JsonWriter *json, const char *key);
void json_end_array(JsonWriter *json);

/* Null for NULL. Control characters are escaped, and a byte that is not UTF-8 becomes '?'. */
void json_put_text(JsonWriter *json, const char *key, const char *text);
/* In the fewest digits that read back to it; null for NaN and infinity. */
void json_put_number(JsonWriter *json, const char *key, double number);
void json_put_whole(JsonWriter *json, const char *key, long long number);
void json_put_switch(JsonWriter *json, const char *key, bool on);
/* Text that is a JSON value already. */
void json_put_verbatim(JsonWriter *json, const char *key, const char *value);

/* Writes the line and a newline, and leaves the writer empty. The caller checks the stream. */
bool json_print_line(JsonWriter *json, FILE *stream, Error *error);

#endif
