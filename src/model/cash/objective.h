/* What a search maximises, and among which schedules. */
#ifndef MAXNPV_MODEL_CASH_OBJECTIVE_H
#define MAXNPV_MODEL_CASH_OBJECTIVE_H

#include "model/compile/prepare.h"

#include <math.h>

/* The last two have no credit limit, and their "NPV" is minus the peak debt, or minus the finish.
 */
typedef enum { OBJECTIVE_NPV, OBJECTIVE_PEAK_DEBT, OBJECTIVE_FINISH } Objective;

/* The most that the schedules which count may have. The terms keep their deadline and their credit
 * limit, which hold as well. */
typedef struct {
    int finish;
    double peak_debt;
} Cap;

#define NO_CAP ((Cap){MOST_PERIODS, INFINITY})

typedef struct {
    Objective objective;
    Cap cap;
} Goal;

static inline Goal goal_of(Objective objective) {
    return (Goal){objective, NO_CAP};
}

static inline double goal_debt_ceiling(Goal goal, const Instance *instance) {
    return instance_ceiling_of(instance, fmin(goal.cap.peak_debt, instance->terms.credit_limit));
}

#endif
