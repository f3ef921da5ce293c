/* The schedule that one run holds, with its NPV kept up to date move by move. */
#ifndef MAXNPV_ANNEAL_WALKER_H
#define MAXNPV_ANNEAL_WALKER_H

#include "anneal/landscape.h"
#include "anneal/sparse.h"

typedef struct {
    DenseTimes dense[2];
    int dense_now; /* the other holds the trial */
    Sparse sparse;

    const Landscape *landscape;
    int *time;
    int *cover;
    Calendar payments; /* of payment nodes and dates */
    Balance balance;
    double npv;
    double excess; /* debt over the credit limit, summed over periods; 0 is feasible */

    /* The move on trial. */
    Change *changes;
    int change_count;
    BalanceChange repriced;
    double gain; /* of NPV */
} Walker;

/* Starts at a schedule that meets the lags. The walker points into itself, so it stays where it
 * is. False when out of memory. */
bool walker_start(Walker *walker, const Landscape *landscape, const int *times, Arena *arena);

/* Puts a move on trial. Unless it changes nothing, and then this is false, the caller accepts or
 * rejects it. */
bool walker_try(Walker *walker, const Move *move);
void walker_accept(Walker *walker);
void walker_reject(Walker *walker);

#endif
