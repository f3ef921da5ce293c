/* Solves one shard of a batch into its journal, resuming what that holds. */
#ifndef MAXNPV_BATCH_RUN_SHARD_RUN_H
#define MAXNPV_BATCH_RUN_SHARD_RUN_H

#include "batch/run/solver.h"
#include "batch/store/shard.h"
#include "parallel/pool.h"

typedef struct {
    Inputs inputs; /* with the pool's callbacks */
    const SolveSettings *settings;
    const char *folder;
    const TextList *group_by; /* what the merge will be asked for */
    Shard shard;
    bool trace;
    bool dry_run; /* only check that the folder would be accepted */
} ShardRequest;

typedef struct {
    uint64_t instances; /* of the shard */
    uint64_t solved;    /* by this run */
    uint64_t failed;    /* error rows, of earlier runs too */
    bool resumed;       /* the folder held this batch already */
} ShardOutcome;

/* Succeeds once the shard is complete. A folder of other input or settings is left untouched. */
bool shard_run(const ShardRequest *request, Pool *pool, ShardOutcome *outcome, Error *error);

#endif
