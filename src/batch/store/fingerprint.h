/* What tells one input from another: the number of its instances, and their bytes in order. */
#ifndef MAXNPV_BATCH_STORE_FINGERPRINT_H
#define MAXNPV_BATCH_STORE_FINGERPRINT_H

#include "formats/json/writer.h"

#include <jansson.h>

/* All zero is that of no input, and also stands for an input that is not known yet. */
typedef struct {
    uint64_t instances;
    uint64_t hash;
} Fingerprint;

void fingerprint_add(Fingerprint *fingerprint, uint64_t item_hash);

static inline bool fingerprint_known(Fingerprint fingerprint) {
    return fingerprint.instances > 0;
}

/* Fails, and names the difference, where both are known and differ. */
bool fingerprint_check(Fingerprint stored, Fingerprint given, Error *error);

/* As an object; and back, with NULL for one that is not known. */
void fingerprint_put_json(JsonWriter *json, const char *key, Fingerprint fingerprint);
Fingerprint fingerprint_of_json(const json_t *object);

#endif
