/* A count for each period, with quick search for the nearest period that has any. */
#ifndef MAXNPV_ANNEAL_SETTLE_PERIOD_COUNTS_H
#define MAXNPV_ANNEAL_SETTLE_PERIOD_COUNTS_H

#include "base/bitset.h"

#include <assert.h>

typedef struct {
    int *counts;
    Bitset marked;
} PeriodCounts;

/* Check the arena for failure. */
static inline PeriodCounts period_counts_new(int last_period, Arena *arena) {
    return (PeriodCounts){ARENA_ARRAY(arena, int, last_period + 1), bitset_new(last_period, arena)};
}

static inline void period_counts_add(PeriodCounts *periods, int time) {
    periods->counts[time]++;
    bitset_add(&periods->marked, time);
}

static inline void period_counts_move(PeriodCounts *periods, int from, int to) {
    assert(periods->counts[from] > 0);
    if (--periods->counts[from] == 0) {
        bitset_remove(&periods->marked, from);
    }
    period_counts_add(periods, to);
}

#endif
