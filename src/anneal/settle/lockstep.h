/* Several runs of the published annealer at once, each in a lane of a convoy. Each gives just what
 * anneal_run gives for its random stream, whichever others go with it. */
#ifndef MAXNPV_ANNEAL_SETTLE_LOCKSTEP_H
#define MAXNPV_ANNEAL_SETTLE_LOCKSTEP_H

#include "anneal/settle/run.h"

/* Whether the runs of a plan can go in step, and gain by it. */
bool lockstep_suits(const RunPlan *plan);

/* Makes up to CONVOY_LANES runs on a dense landscape, and leaves their answers in `times`, one
 * after the other. `cost` is that of all; each run's moves are added to `moves`, unless that is
 * NULL. False when out of memory. */
bool lockstep_run(const RunPlan *plan, const Random *randoms, int count, int *times, RunCost *cost,
                  uint64_t *moves);

#endif
