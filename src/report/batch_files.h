/* Writes the outputs of a batch folder from its journals. */
#ifndef MAXNPV_REPORT_BATCH_FILES_H
#define MAXNPV_REPORT_BATCH_FILES_H

#include "batch/gather.h"
#include "batch/pool.h"
#include "batch/reducer.h"

/* Streams the results through an empty reducer and into the files, which are the partial ones
 * where shards are missing. No file is replaced until all are safely written. */
bool batch_files_write(Gather *gather, Reducer *reducer, Pool *pool, Error *error);

#endif
