/* A count for each period, with quick search for the nearest period that has any. */
#ifndef MAXNPV_ANNEAL_SETTLE_PERIOD_COUNTS_H
#define MAXNPV_ANNEAL_SETTLE_PERIOD_COUNTS_H

#include "base/bitset.h"

typedef struct {
    int *counts;
    Bitset marked;
} Calendar;

/* Check the arena for failure. */
static inline Calendar calendar_new(int last_period, Arena *arena) {
    return (Calendar){ARENA_ARRAY(arena, int, last_period + 1), bitset_new(last_period, arena)};
}

static inline void calendar_add(Calendar *calendar, int time) {
    calendar->counts[time]++;
    bitset_add(&calendar->marked, time);
}

static inline void calendar_move(Calendar *calendar, int from, int to) {
    if (--calendar->counts[from] == 0) {
        bitset_remove(&calendar->marked, from);
    }
    calendar_add(calendar, to);
}

#endif
