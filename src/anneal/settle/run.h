/* One annealing run, by our method or by the paper's. */
#ifndef MAXNPV_ANNEAL_SETTLE_RUN_H
#define MAXNPV_ANNEAL_SETTLE_RUN_H

#include "anneal/course.h"
#include "anneal/settle/landscape.h"
#include "anneal/settle/start.h"

typedef struct {
    const Landscape *landscape;
    Course course;
    bool paper; /* its moves, no limit on work, and the last state as the answer rather than the
                   best */
    StartSchedule start; /* where the course has none */
} RunPlan;

/* Leaves the answer in `times`. A run that never met the credit limit answers with the least
 * excess. False when out of memory. */
bool anneal_run(const RunPlan *plan, Random random, int *times, RunCost *cost);

#endif
