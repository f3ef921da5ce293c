/* The moves of kernel/settle/move.h in plain scalar code, with a full evaluation after each. It is
 * the reference for the kernels' results, and the baseline for their speed. */
#ifndef MAXNPV_TESTS_SUPPORT_PLAIN_WALKER_H
#define MAXNPV_TESTS_SUPPORT_PLAIN_WALKER_H

#include "kernel/settle/dense.h"

typedef struct {
    int time[DENSE_NODES];
    int cover[DENSE_NODES];
    double npv;
} PlainSchedule;

typedef struct {
    const LagTable *table;
    PlainSchedule schedules[2];
    int now; /* the other holds the trial */
    double *debt;
} PlainWalker;

void plain_start(PlainWalker *walker, const LagTable *table, const int *times, Arena *arena);

/* Fills in the trial, and returns it. To accept it, flip `now`. */
const PlainSchedule *plain_try(PlainWalker *walker, const Move *move);

#endif
