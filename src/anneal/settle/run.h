/* One annealing run, by our method or by the paper's. */
#ifndef MAXNPV_ANNEAL_SETTLE_RUN_H
#define MAXNPV_ANNEAL_SETTLE_RUN_H

#include "anneal/settle/landscape.h"
#include "anneal/settle/start.h"
#include "base/stop.h"

/* Rounds of `steps` moves. After each the temperature is multiplied by `factor`, until it has
 * reached `end`. */
typedef struct {
    double start;
    double end;
    double factor;
    int64_t steps;
    int descents;        /* each from a fresh start; the best is the answer */
    double excess_price; /* what a unit of debt over the credit limit costs for one period */
} Cooling;

typedef struct {
    const Landscape *landscape;
    Cooling cooling;
    bool paper; /* its moves, and the last state as the answer rather than the best */
    StartSchedule start;
    Stop *stop;
    const int *start_times; /* unless NULL, these stand for `start` */
} RunPlan;

typedef struct {
    uint64_t moves;
    uint64_t draws; /* also those that were no move */
    uint64_t work;  /* in the proof's unit, which takes about a nanosecond */
} RunCost;

/* Leaves the answer in `times`. A run that never met the credit limit answers with the least
 * excess. False when out of memory. */
bool anneal_run(const RunPlan *plan, Random random, int *times, RunCost *cost);

#endif
