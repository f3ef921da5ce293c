/* One run of the search under risk. It anneals a plan's holds, order and modes.
 *
 * Each round has samples of its own, so no plan can fit their accidents. Between rounds the judge
 * sees the plan on many more, keeps the best, and corrects what a miss is charged. */
#ifndef MAXNPV_RISK_HEDGER_H
#define MAXNPV_RISK_HEDGER_H

#include "base/control/stop.h"
#include "base/random.h"
#include "risk/judge.h"

/* What all runs share. */
typedef struct {
    const RiskModel *model;
    Judge judge;
    const int *start; /* a feasible schedule */
    double stake;     /* about what a plan can gain; above 0 */
    int last_finish;
    int rounds;
    double work; /* of one run */
    Stop *stop;
} HedgePlan;

typedef struct {
    int *schedule; /* the caller gives the room */
    Judgement judgement;
    uint64_t moves;
} Hedged;

/* Sets `best` to a schedule that the judge likes no less than the start. False when out of memory.
 */
bool hedger_run(const HedgePlan *plan, Random random, Hedged *best);

#endif
