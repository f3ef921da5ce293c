/* What all parts of one proof share, and none changes (bound.md, steps 4 and 9). */
#ifndef MAXNPV_EXACT_PROBLEM_H
#define MAXNPV_EXACT_PROBLEM_H

#include "base/control/stop.h"
#include "exact/patience.h"
#include "exact/rules.h"
#include "exact/tuning.h"
#include "kernel/kernel.h"

/* What a proof is about. */
typedef struct {
    const Cash *cash;
    const Kernel *kernel;
    const Rules *rules;
    const PlacingTable *table; /* for the placing search's rules */
} Subject;

typedef struct {
    const Cash *cash;
    const Kernel *kernel;
    const Rules *rules;
    const PlacingTable *table;
    Patience patience;
    double tolerance;     /* a gain no larger than this is not looked for */
    double floor;         /* below the NPV of every schedule */
    double debt_rounding; /* a debt this near the ceiling is left to the ledger */
    double step_seconds;  /* the most that a step takes which cannot be cut short */

    /* The last `milestone_count` of the cash's payments: all of them where they are few. */
    Milestone *milestones;
    int milestone_count;
    bool has_tolls;
    bool has_open_times; /* there are payment dates, or payments that are no milestones */
} Problem;

/* False when out of memory. The problem is of no use if a stop was requested meanwhile. */
bool problem_build(Problem *problem, const Subject *subject, Stop *stop, Arena *arena);

#endif
