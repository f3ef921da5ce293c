/* A move as a walk over the lags, which visits what the move changes and its neighbours. */
#ifndef MAXNPV_ANNEAL_SETTLE_SPARSE_H
#define MAXNPV_ANNEAL_SETTLE_SPARSE_H

#include "anneal/settle/period_counts.h"
#include "kernel/settle/move.h"
#include "model/cash/cash.h"

typedef struct {
    const Cash *cash;
    const int *time; /* the schedule that moves start from, and its covers */
    const int *cover;
    PeriodCounts *payments; /* follows the trial until it is accepted or rejected */

    int *trial;
    bool closes_end;       /* the nodes are tasks */
    PeriodCounts finishes; /* of the trial's tasks */
    Bitset queue;
    int *touched;
    int touched_count;
    bool *is_touched;
    int64_t looks;    /* of this move: at lags, nodes and periods */
    int most_touched; /* beyond either of these the move is given up */
    int64_t most_looks;
    uint64_t move_number;
    uint64_t *swept_in; /* by period: the last move that touched all its nodes */

    /* For each period, a doubly linked list of the nodes that `time` has there. */
    int *first_at;
    int *next_at;
    int *previous_at;
} Sparse;

/* The arrays and the payments are filled in, and stay the caller's. False when out of memory. */
bool sparse_start(Sparse *sparse, const Cash *cash, const int *time, const int *cover,
                  PeriodCounts *payments, Arena *arena);

/* Lists the nodes that the move changes, and returns their count; 0 if it is given up. */
int sparse_move(Sparse *sparse, const Move *move, Change *changes);

/* One of these follows each move, while `time` is still as it was. */
void sparse_accept(Sparse *sparse);
void sparse_reject(Sparse *sparse);

#endif
