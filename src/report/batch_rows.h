/* Streams the stored results of a batch, in input order, into its two files and its reducer. */
#ifndef MAXNPV_REPORT_BATCH_ROWS_H
#define MAXNPV_REPORT_BATCH_ROWS_H

#include "batch/draft.h"
#include "batch/gather.h"
#include "batch/pool.h"
#include "batch/reducer.h"

typedef struct {
    Gather *gather;
    Reducer *reducer;
    Draft *jsonl; /* gets each result as it was stored, whichever release wrote it */
    Draft *csv;
} BatchRows;

bool batch_rows_write(const BatchRows *rows, Pool *pool, Error *error);

#endif
