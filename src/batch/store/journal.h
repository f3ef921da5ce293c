/* What the journal of a shard holds. docs/results.md describes its entries.
 *
 * A journal is only ever appended to, in the order in which instances finish. A damaged line is
 * passed over, and the instance that it held counts as not yet solved.
 *
 * Locks may hold only within a node, so nothing here relies on there being one writer. Two write
 * the same results twice, and the entry of one can follow a line that the other left torn. */
#ifndef MAXNPV_BATCH_STORE_JOURNAL_H
#define MAXNPV_BATCH_STORE_JOURNAL_H

#include "batch/store/attempt.h"
#include "batch/store/manifest.h"
#include "batch/store/shard.h"

#include <sys/types.h>

#define RESULT_KIND "result"
#define ATTEMPT_KIND "run"
#define END_KIND "end"
#define MEND_KIND "mend"

/* Where a result lies in the file. */
typedef struct {
    uint64_t item_hash;
    off_t offset;
    uint32_t size; /* of its line; 0 for none */
    bool failed;   /* it is an error row */
} StoredResult;

typedef struct {
    Attempt attempt;
    json_t *texts; /* what the attempt points into */
} StoredAttempt;

typedef struct {
    Shard shard;
    StoredResult *results; /* by round */
    size_t rounds;         /* the last of them has a result */
    size_t capacity;
    uint64_t stored;
    uint64_t failed;
    StoredAttempt *attempts;
    size_t attempt_count;
    size_t attempt_capacity;
    Fingerprint input; /* known once an attempt has come to its end */
    bool has_manifest;
    bool ends_torn; /* the last line has no newline */
    long damaged;   /* lines */
    long first_damaged;
} Journal;

/* Reads shard number `index` of the manifest's batch; a missing file holds nothing. Fails on a
 * journal of another batch or shard. The journal is all zero or was read before; release it
 * also after a failure. */
bool journal_read(Journal *journal, const char *folder, const Manifest *manifest, int index,
                  const Callbacks *callbacks, Error *error);
void journal_release(Journal *journal);

/* The result of the instance at a position that falls to this shard, or NULL. */
const StoredResult *journal_find(const Journal *journal, uint64_t position);

/* Whether an attempt has come to the end, and no result has been lost since. */
bool journal_is_complete(const Journal *journal);

/* Warns of damaged lines, if there are any. */
void journal_warn(const Journal *journal, const char *folder, const Callbacks *callbacks);

#endif
