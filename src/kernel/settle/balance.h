/* A schedule's debt by period, and a trial change to it.
 *
 * All money here is a whole number of grains. A grain is a power of two, small enough that sums are
 * exact. The order of a sum then does not matter, so every vector width gives the same bits. */
#ifndef MAXNPV_KERNEL_SETTLE_BALANCE_H
#define MAXNPV_KERNEL_SETTLE_BALANCE_H

#include "base/integer.h"
#include "kernel/settle/move.h"
#include "model/cash/cash.h"

#include <string.h>

/* A node's cash in grains. */
typedef struct {
    int64_t start_cost;
    int64_t finish_cost;
    int64_t payment;
    int duration;
} NodeGrains;

/* The cash of an instance in grains. */
typedef struct {
    NodeGrains *nodes;
    int64_t *closing;
    int64_t opening;
    int64_t overhead;
    double grain;
    double zero;     /* 1.5 * 2^52 grains: adding grains to its bits adds money to its value */
    double rounder;  /* adding and subtracting it rounds a present value to a grain of its own */
    double ceiling;  /* of the debt */
    double *counted; /* 1 for a period, 0 for padding */
    double *saving; /* by period: the financing that a unit less of debt saves, if it is financed */
} Grains;

typedef struct {
    const Cash *cash;
    Grains grains;
    int64_t *outflow; /* the bits of `zero`, plus the trial's change in each period's spending */
    double *debt;     /* signed: negative for cash at hand */
    double *peak;     /* highest debt so far, at least 0, from index -1; only under `raised` */
    double *trial_debt;
    double *trial_peak;
    double *worth; /* of a unit of cash in each period, at the margin of this very debt */
} Balance;

/* The periods whose outflow a trial has changed; `last` is counted before the payment delay. */
typedef struct {
    int first;
    int last;
} Booked;

typedef struct {
    double gain;   /* of NPV */
    double excess; /* change in the debt over the ceiling, summed over periods */
    int first;     /* the trial arrays are filled from here ... */
    int end;       /* ... up to here; the rest stays as it is */
} BalanceChange;

/* False when out of memory. */
bool grains_build(Grains *grains, const Cash *cash, Arena *arena);

/* A balance without any flow. Check the arena for failure. */
Balance balance_new(const Cash *cash, const Grains *grains, Arena *arena);

/* Books the overhead of the periods between two finishes. */
static inline void balance_book_overhead(const Balance *balance, int was_finish, int finish) {
    int64_t amount = finish > was_finish ? balance->grains.overhead : -balance->grains.overhead;
    for (int time = min_int(was_finish, finish); amount != 0 && time < max_int(was_finish, finish);
         time++) {
        balance->outflow[time] += amount;
    }
}

/* The periods that it has scanned, in whole blocks, so that every kernel counts the same work. */
static inline uint64_t balance_change_periods(const BalanceChange *change) {
    return (uint64_t)(round_up(change->end, PERIOD_BLOCK) - (change->first & -PERIOD_BLOCK));
}

/* Makes the debts of the trial those of the balance. */
static inline void balance_keep_trial(const Balance *balance, const BalanceChange *change) {
    int first = change->first;
    size_t size = (size_t)(change->end - first) * sizeof(double);
    memcpy(balance->debt + first, balance->trial_debt + first, size);
    if (balance->cash->raised) {
        memcpy(balance->peak + first, balance->trial_peak + first, size);
    }
}

/* Books that a node leaves a time and cover for those of `change`. */
static inline void balance_book(const Balance *balance, int delay, int time, int cover,
                                Change change, Booked *booked) {
    const NodeGrains amounts = balance->grains.nodes[change.node];
    int64_t *outflow = balance->outflow;
    if (amounts.duration > 0) {
        outflow[time - amounts.duration] -= amounts.start_cost;
        outflow[change.time - amounts.duration] += amounts.start_cost;
    }
    outflow[time] -= amounts.finish_cost;
    outflow[change.time] += amounts.finish_cost;
    outflow[cover + delay] += amounts.payment;
    outflow[change.cover + delay] -= amounts.payment;
    booked->first = min_int(booked->first, min_int(time, change.time) - amounts.duration);
    booked->last = max_int(booked->last, max_int(cover, change.cover));
}

#endif
