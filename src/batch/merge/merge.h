/* Writes the outputs of a batch folder from its journals. */
#ifndef MAXNPV_BATCH_MERGE_MERGE_H
#define MAXNPV_BATCH_MERGE_MERGE_H

#include "batch/merge/gather.h"
#include "batch/merge/reducer.h"
#include "parallel/pool.h"

/* Streams the results through an empty reducer and into the files, which are the partial ones
 * where shards are missing. No file is replaced until all are safely written. */
bool batch_files_write(Gather *gather, Reducer *reducer, Pool *pool, Error *error);

#endif
