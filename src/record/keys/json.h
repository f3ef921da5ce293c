/* A struct with a table of keys as a JSON object. */
#ifndef MAXNPV_RECORD_KEYS_JSON_H
#define MAXNPV_RECORD_KEYS_JSON_H

#include "formats/json/writer.h"
#include "record/keys/keys.h"

void keys_put_json(JsonWriter *json, const KeyTable *table, const void *fields);

/* As one line. The caller checks the stream. */
bool keys_print_json(FILE *stream, const KeyTable *table, const void *fields, Error *error);

#endif
