/* Building JSON objects, and writing them as one line. */
#ifndef MAXNPV_FORMATS_JSON_WRITER_H
#define MAXNPV_FORMATS_JSON_WRITER_H

#include "base/buffer.h"

#include <jansson.h>

/* Adds a member, and takes over its value. Where either is NULL or memory runs out, `*object` is
 * released and becomes NULL, so a series of members is checked once. */
void member_add(json_t **object, const char *key, json_t *value);
/* Null for NaN and infinity. */
void member_add_number(json_t **object, const char *key, double number);
void member_add_whole(json_t **object, const char *key, long long number);
/* Null for NULL. Text that is not UTF-8, as a path may be, is made printable. */
void member_add_text(json_t **object, const char *key, const char *text);
/* As a string of 16 hex digits, since many readers round large numbers. */
void member_add_hash(json_t **object, const char *key, uint64_t hash);

/* Adds compact JSON, without a newline. Jansson's own writer would turn 0.1 into
 * 0.10000000000000001, and lets some control characters through. */
void json_line_add(Buffer *line, const json_t *value);

#endif
