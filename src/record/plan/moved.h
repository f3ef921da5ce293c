/* The activities that a plan has moved from the earliest schedule, and that are largest. */
#ifndef MAXNPV_RECORD_PLAN_MOVED_H
#define MAXNPV_RECORD_PLAN_MOVED_H

#include "record/plan/subtotal.h"

enum { MOST_MOVED_ROWS = 10 };

typedef struct {
    Subtotal whole;                       /* of all activities but dummies */
    const PlanRow *rows[MOST_MOVED_ROWS]; /* by falling size */
    int count;
} Moved;

Moved moved_most(const Plan *plan);

#endif
