/* What timing studies need to know of one run of a shard: where it ran, how, and for how long. */
#ifndef MAXNPV_BATCH_STORE_RUN_LOG_H
#define MAXNPV_BATCH_STORE_RUN_LOG_H

#include "batch/store/journal.h"
#include "parallel/placement.h"

/* All zero is none. */
typedef struct {
    json_t *facts;
    double wall_started;
    double processor_started;
    uint64_t solved;
} RunLog;

/* Starts the clocks of the run that follows those in the journal. */
bool run_log_start(RunLog *log, const Journal *journal, const Placement *placement,
                   const SolveSettings *settings, Error *error);
void run_log_release(RunLog *log);

/* The run so far; a new reference, or NULL when out of memory. `state` is "running", "stopped"
 * or "finished". */
json_t *run_log_to_json(const RunLog *log, const char *state);

#endif
