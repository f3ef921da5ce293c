/* A stored result on its way through a pool: one worker reads it, and any parses it. */
#ifndef MAXNPV_BATCH_MERGE_STORED_RECORD_H
#define MAXNPV_BATCH_MERGE_STORED_RECORD_H

#include "batch/merge/gather.h"
#include "parallel/pool.h"
#include "record/record.h"

/* The record points into the JSON and the arena. */
typedef struct {
    char *entry;       /* once it is parsed, without its trace */
    const char *trace; /* as trace_entry_detach returns it */
    json_t *json;
    Arena arena;
    Record record;
    Buffer csv; /* for the job's own use */
} StoredRecord;

/* Sets `*job` to the gather's next one, unparsed, and leaves it alone at the end. */
bool stored_record_next(Gather *gather, void **job, Error *error);
bool stored_record_parse(StoredRecord *stored, const Gather *gather, Error *error);
/* As a JobStream releases a job, which may be NULL. */
void stored_record_free(void *context, void *job);

/* Opens a pool that suits such a stream. Close it also after a failure. */
bool stored_record_pool_open(Pool *pool, const PoolOptions *options, const Callbacks *callbacks,
                             Error *error);

#endif
