#include "batch/store/fingerprint.h"

#include "base/hash.h"

#include <inttypes.h>
#include <stdlib.h>

void fingerprint_add(Fingerprint *fingerprint, uint64_t item_hash) {
    fingerprint->instances++;
    fingerprint->hash = hash_word(fingerprint->hash, item_hash);
}

bool fingerprint_check(Fingerprint stored, Fingerprint given, Error *error) {
    if (!fingerprint_known(stored) || !fingerprint_known(given)) {
        return true;
    }
    if (stored.instances != given.instances) {
        return FAIL(error, MAXNPV_ERROR_INPUT,
                    "the folder holds other input: %" PRIu64 " instances, not %" PRIu64,
                    stored.instances, given.instances);
    }
    return stored.hash == given.hash || FAIL(error, MAXNPV_ERROR_INPUT,
                                             "the folder holds other input: also %" PRIu64
                                             " instances, but their text or their order differs",
                                             stored.instances);
}

void fingerprint_put_json(JsonWriter *json, const char *key, Fingerprint fingerprint) {
    char digits[HASH_TEXT_SIZE];
    json_begin_object(json, key);
    json_put_whole(json, "instances", (long long)fingerprint.instances);
    json_put_text(json, "hash", hash_to_text(fingerprint.hash, digits));
    json_end_object(json);
}

Fingerprint fingerprint_of_json(const json_t *object) {
    const char *digits = json_string_value(json_object_get(object, "hash"));
    return (Fingerprint){(uint64_t)json_integer_value(json_object_get(object, "instances")),
                         digits == NULL ? 0 : strtoull(digits, NULL, 16)};
}
