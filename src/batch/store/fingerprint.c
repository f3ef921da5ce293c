#include "batch/store/fingerprint.h"

#include "base/hash.h"
#include "formats/json/writer.h"
#include "record/record.h"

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

json_t *fingerprint_to_json(Fingerprint fingerprint) {
    json_t *object = json_object();
    member_add_whole(&object, "instances", (long long)fingerprint.instances);
    member_add_hash(&object, "hash", fingerprint.hash);
    return object;
}

Fingerprint fingerprint_of_json(const json_t *object) {
    return (Fingerprint){(uint64_t)json_integer_value(json_object_get(object, "instances")),
                         strtoull(record_text(object, "hash"), NULL, 16)};
}
