/* Streams the stored results of a batch, in input order, into its files and its reducer. */
#ifndef MAXNPV_BATCH_MERGE_ROWS_H
#define MAXNPV_BATCH_MERGE_ROWS_H

#include "base/draft.h"
#include "batch/merge/gather.h"
#include "batch/merge/reducer.h"
#include "parallel/pool.h"

typedef struct {
    Gather *gather;
    Reducer *reducer;
    Draft *jsonl; /* gets each result as it was stored, whichever release wrote it */
    Draft *csv;
    Draft *runs; /* both are open only for a traced batch */
    Draft *trace;
} BatchRows;

bool batch_rows_write(const BatchRows *rows, Pool *pool, Error *error);

#endif
