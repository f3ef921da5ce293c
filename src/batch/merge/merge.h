/* Writes the outputs of a batch folder from its journals. */
#ifndef MAXNPV_BATCH_MERGE_MERGE_H
#define MAXNPV_BATCH_MERGE_MERGE_H

#include "batch/merge/gather.h"
#include "batch/merge/reducer.h"
#include "parallel/pool_options.h"

/* Draws the page of a batch whose results are all reduced. The merge checks the stream. */
typedef bool PageWriter(FILE *stream, const Gather *gather, const Reducer *reducer, Error *error);

typedef struct {
    Gather *gather;
    Reducer *reducer; /* empty at first */
    PageWriter *write_page;
    const PoolOptions *pool;
    const Callbacks *callbacks;
} Merge;

/* Streams the results through the reducer and into the files, which are the partial ones where
 * shards are missing. No file is replaced until all are safely written. */
bool merge_write(const Merge *merge, Error *error);

#endif
