/* The attempt at a shard that this process makes, with its clocks. */
#ifndef MAXNPV_BATCH_STORE_ATTEMPT_LOG_H
#define MAXNPV_BATCH_STORE_ATTEMPT_LOG_H

#include "batch/store/journal.h"
#include "parallel/placement.h"

/* All zero is none. */
typedef struct {
    Attempt attempt;
    double wall_started;
    double processor_started;
    Arena texts;
} AttemptLog;

/* Starts the clocks of the attempt that follows those in the journal. */
bool attempt_log_start(AttemptLog *log, const Journal *journal, const Placement *placement,
                       const SolveSettings *settings, Error *error);
void attempt_log_release(AttemptLog *log);

/* Brings the attempt's state and times up to date. */
void attempt_log_update(AttemptLog *log, const char *state);

#endif
