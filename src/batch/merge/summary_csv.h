/* The summaries of a batch as CSV. The caller checks the stream. */
#ifndef MAXNPV_BATCH_MERGE_SUMMARY_CSV_H
#define MAXNPV_BATCH_MERGE_SUMMARY_CSV_H

#include "batch/merge/gather.h"
#include "batch/merge/reducer.h"

/* A row for the whole batch, then one for each level of each key that was asked for. */
void summary_csv_write(FILE *stream, const Reducer *reducer);

/* A row for each attempt at each shard: its machine and its timing. */
bool summary_csv_write_shards(FILE *stream, const Gather *gather, Error *error);

#endif
