/* Appends to the journal of a shard. A lock keeps a second writer out where it can.
 *
 * Each result goes to the system as it finishes, so a killed process loses none. The disk is
 * made to catch up only every few seconds, which is what a failing machine can lose. */
#ifndef MAXNPV_BATCH_STORE_JOURNAL_WRITER_H
#define MAXNPV_BATCH_STORE_JOURNAL_WRITER_H

#include "base/control/trace.h"
#include "batch/store/attempt_log.h"
#include "batch/store/folder.h"
#include "solve/result.h"

#include <pthread.h>

typedef struct {
    Path path;
    int descriptor;
    pthread_mutex_t lock;
    AttemptLog log; /* the caller starts it, between opening and beginning */
    bool begun;
    double synced_at;
    int write_errno; /* of a failed write; nothing may follow the torn line that it left */
} JournalWriter;

/* Creates the file if need be, and locks it. Close the writer also after a failure. */
bool journal_writer_open(JournalWriter *writer, const char *folder, int shard,
                         const Callbacks *callbacks, Error *error);

/* Mends a torn last line, and notes the attempt. `journal` was read after opening. */
bool journal_writer_begin(JournalWriter *writer, const Journal *journal, const Manifest *manifest,
                          Error *error);

/* Threads may add at once. `trace` may be NULL. */
bool journal_writer_add(JournalWriter *writer, uint64_t position, uint64_t item_hash,
                        const Result *result, const Trace *trace, Error *error);

/* Notes how the attempt ended, and brings all to the disk. A known `input` marks the shard as
 * complete: all of it was read, and each of the shard's instances has its result. */
bool journal_writer_close(JournalWriter *writer, Fingerprint input, Error *error);

#endif
