/* What a batch folder is tied to: its number of shards, its options and its input.
 *
 * The first shard to start writes it, and every journal begins with a copy. So a journal from
 * another batch is recognised, and a damaged manifest loses nothing. */
#ifndef MAXNPV_BATCH_STORE_MANIFEST_H
#define MAXNPV_BATCH_STORE_MANIFEST_H

#include "base/control/callbacks.h"
#include "batch/store/fingerprint.h"
#include "batch/store/recipe.h"

/* Of the manifest, the journals, the rule of shard.h and the hashes of items. */
enum { FOLDER_FORMAT = 1 };

#define MANIFEST_KIND "maxnpv-batch"

/* All zero is none. */
typedef struct {
    int shards;
    Recipe recipe;     /* a stored one has no defaults */
    Fingerprint input; /* not known while the batch has only read part of a pipe */
} Manifest;

static inline bool manifest_exists(const Manifest *manifest) {
    return manifest->shards > 0;
}

void manifest_release(Manifest *manifest);

/* To and from an entry of entry.h. Parsing fails on a format that this release does not know. */
bool manifest_format(const Manifest *manifest, JsonWriter *json, Error *error);
bool manifest_parse(Manifest *manifest, const char *entry, Place place, Error *error);

/* Fails, and names the difference, unless results of the two belong together. */
bool manifest_check(const Manifest *stored, const Manifest *given, Error *error);

/* Reads the folder's, or else a journal's copy; none where there is neither. */
bool manifest_load(Manifest *manifest, const char *folder, const Callbacks *callbacks,
                   Error *error);

/* Checks `given` against the folder's manifest, and writes what that lacks, or all of it.
 * Processes may race to do so. `stored` is then the folder's; release it also after a failure. */
bool manifest_agree(Manifest *stored, const char *folder, const Manifest *given, Error *error);

#endif
