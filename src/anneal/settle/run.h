/* One annealing run, by our method or by the paper's. */
#ifndef MAXNPV_ANNEAL_SETTLE_RUN_H
#define MAXNPV_ANNEAL_SETTLE_RUN_H

#include "anneal/cooling.h"
#include "anneal/settle/landscape.h"
#include "anneal/settle/start.h"
#include "base/stop.h"

typedef struct {
    const Landscape *landscape;
    Cooling cooling;
    bool paper; /* its moves, and the last state as the answer rather than the best */
    Start start;
    double most_work; /* of our method; it makes fewer moves rather than exceed this */
    Stop *stop;
} RunPlan;

/* Leaves the answer in `times`. A run that never met the credit limit answers with the least
 * excess. False when out of memory. */
bool anneal_run(const RunPlan *plan, Random random, int *times, RunCost *cost);

#endif
