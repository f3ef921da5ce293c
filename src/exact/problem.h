/* What all parts of one proof share, and none changes (bound.md, steps 4 and 9). */
#ifndef MAXNPV_EXACT_PROBLEM_H
#define MAXNPV_EXACT_PROBLEM_H

#include "exact/tuning.h"
#include "kernel/kernel.h"

/* A payment node whose order with every other node is known. */
typedef struct {
    int node;
    int *wait;     /* by node: the least time from it to this payment, or NEVER_COVERS */
    bool *follows; /* by node: this payment is never before it */
} Milestone;

enum { NEVER_COVERS = MOST_PERIODS + 1 };

typedef struct {
    const Cash *cash;
    const Kernel *kernel;
    double tolerance;    /* a gain no larger than this is not looked for */
    double floor;        /* below the NPV of every schedule */
    double step_seconds; /* the most that a step takes which cannot be cut short */

    /* The last `milestone_count` of the cash's payments: all of them where they are few. */
    Milestone *milestones;
    int milestone_count;
} Problem;

/* False when out of memory. */
bool problem_build(Problem *problem, const Cash *cash, const Kernel *kernel, Arena *arena);

/* Half of the 1e-7 of the price that "optimal" promises, but not less than rounding allows. */
double problem_tolerance(const Cash *cash);

#endif
