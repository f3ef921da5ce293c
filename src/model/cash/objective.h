/* What a search maximises. */
#ifndef MAXNPV_MODEL_CASH_OBJECTIVE_H
#define MAXNPV_MODEL_CASH_OBJECTIVE_H

#include "model/limits.h"

/* The last two have no credit limit, and their "NPV" is minus the peak debt, or minus the finish.
 */
typedef enum { OBJECTIVE_NPV, OBJECTIVE_PEAK_DEBT, OBJECTIVE_FINISH } Objective;

typedef struct {
    Objective objective;
    int last_finish; /* of the schedules that count; the terms keep their deadline */
} Goal;

static inline Goal goal_of(Objective objective) {
    return (Goal){objective, MOST_PERIODS};
}

#endif
