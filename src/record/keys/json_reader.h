/* Reads back what record/keys/json.h wrote, in this release or an earlier one. */
#ifndef MAXNPV_RECORD_KEYS_JSON_READER_H
#define MAXNPV_RECORD_KEYS_JSON_READER_H

#include "record/keys/keys.h"

#include <jansson.h>

/* Fills in a zeroed struct, whose texts then lie in the object and the arena. A key that the object
 * lacks, as one of an earlier release may, is not known. Times and ids can be many and no summary
 * needs them, so they stay unread. False when out of memory. */
bool keys_read_json(const KeyTable *table, void *fields, const json_t *object, Arena *arena);

#endif
