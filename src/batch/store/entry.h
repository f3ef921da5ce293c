/* A line of a batch folder's own files: "CHECKSUM KIND JSON". The checksum is the xxHash of what
 * follows its space, in 16 hex digits. This frame is the same in every format version. */
#ifndef MAXNPV_BATCH_STORE_ENTRY_H
#define MAXNPV_BATCH_STORE_ENTRY_H

#include "formats/json/writer.h"

#include <jansson.h>

/* An entry is begun in an empty writer, gets one object, and is ended with its checksum and its
 * newline. `kind` may have further words. Release the writer's line also after a failure. */
void entry_begin(JsonWriter *json, const char *kind);
bool entry_end(JsonWriter *json, Error *error);

/* Checks a line of `size` bytes, newline included. Returns "KIND JSON" as a string within the
 * line, or NULL if the line is torn or damaged. */
const char *entry_open(char *line, size_t size);

/* The same for an entry that ends the line, after `torn_size` bytes of one that was cut short. */
const char *entry_open_tail(char *line, size_t size, size_t *torn_size);

/* What follows the kind of an opened entry; NULL if it is of another kind. */
const char *entry_after(const char *entry, const char *kind);

/* Cuts out a member that need not be parsed: the first that opens with a text such as `,"parts":{`.
 * It must be an object or an array, with none inside it. */
void entry_omit(char *entry, const char *opening);

/* The JSON of an opened entry, as text and as a new reference. */
const char *entry_json(const char *entry);
json_t *entry_parse(const char *entry, Place place, Error *error);

#endif
