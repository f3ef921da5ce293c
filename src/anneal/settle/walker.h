/* The schedule that one run holds, with its NPV kept up to date move by move. */
#ifndef MAXNPV_ANNEAL_SETTLE_WALKER_H
#define MAXNPV_ANNEAL_SETTLE_WALKER_H

#include "anneal/settle/landscape.h"
#include "anneal/settle/sparse.h"

typedef struct {
    DenseTimes *dense; /* two of them */
    int dense_now;     /* the other holds the trial */
    Sparse sparse;

    const Landscape *landscape;
    int *time;
    int *cover;
    PeriodCounts payments; /* of payment nodes and dates */
    Balance balance;
    double npv;
    double excess;        /* debt over the credit limit, summed over periods; 0 is feasible */
    uint64_t fingerprint; /* a hash of the times */
    uint64_t work;        /* of the steps, as anneal/tuning.h counts it */

    /* Of the last step. */
    int change_count;        /* 0 for a move that changes nothing */
    Change *changes;         /* where it was made */
    BalanceChange appraised; /* where the count is not 0 */
} Walker;

/* Starts at a schedule that meets the lags. The walker points into itself, so it stays where it
 * is. False when out of memory. */
bool walker_start(Walker *walker, const Landscape *landscape, const int *times, Arena *arena);

/* Makes the move if its gain, less the charge on any more excess, is at least `least_gain`.
 * Returns whether the schedule changed. */
bool walker_step(Walker *walker, const Move *move, double least_gain, double excess_charge);

#endif
