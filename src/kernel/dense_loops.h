/* A move on the dense lag table, a vector of nodes at a time. */
#ifndef MAXNPV_KERNEL_DENSE_LOOPS_H
#define MAXNPV_KERNEL_DENSE_LOOPS_H

#include "kernel/lanes.h"

#include "kernel/dense.h"

static inline const int16_t *table_row(const int16_t *rows, const LagTable *table, int node) {
    return rows + (ptrdiff_t)node * table->stride;
}

/* t[j] = min(max(t[j], x + L[m][j]), x - L[j][m]). By the triangle inequality of longest paths,
 * the result meets every lag. */
static inline void place_node(const LagTable *table, const int16_t *from, int node, int time,
                              int16_t *to) {
    const int16_t *after = table_row(table->after, table, node);
    const int16_t *before = table_row(table->before, table, node);
    Times target = times_all(time);
    for (int j = 0; j < table->count; j += TIME_LANES) {
        Times pushed = times_max(times_load(from + j), target + times_load(after + j));
        times_store(to + j, times_min(pushed, target - times_load(before + j)));
    }
}

/* A payment before a node wraps around to a large unsigned wait, and the end is before none. */
static inline void find_covers(const LagTable *table, const int16_t *times, int16_t *covers) {
    const Cash *cash = table->cash;
    for (int j = 0; j < table->count; j += TIME_LANES) {
        Times time = times_load(times + j);
        Times wait = times_all(-1);
        for (int k = 0; k < cash->payment_count; k++) {
            wait = times_min_unsigned(wait, times_all(times[cash->payments[k]]) - time);
        }
        times_store(covers + j, time + wait);
    }
}

/* Caps at a payment's new time what it covered before, but for its own successors and for what
 * cannot be that early. */
static inline void carry_covered(const LagTable *table, const DenseTimes *now, DenseTimes *next) {
    const Cash *cash = table->cash;
    for (int j = 0; j < table->count; j += TIME_LANES) {
        Times cap = times_load(next->cover + j);
        Times was = times_load(now->cover + j);
        Times earliest = times_load(table->earliest + j);
        for (int k = 0; k < cash->payment_count; k++) {
            int payment = cash->payments[k];
            Times time = times_all(next->time[payment]);
            Times after = times_load(table_row(table->after, table, payment) + j);
            Times follows = (was == times_all(now->time[payment])) &
                            (times_max(earliest, time + after) <= time);
            cap = times_min_unsigned(cap, time | ~follows);
        }
        times_store(next->cover + j, cap);
    }
}

/* The latest schedule under the caps: t[j] = min over i of cap[i] - L[j][i]. No cap is below its
 * node's earliest time, so no time is. */
static inline void settle_under(const LagTable *table, int16_t *caps, int16_t *times) {
    for (int j = 0; j < table->count; j += TIME_LANES) {
        times_store(caps + j, times_min(times_load(caps + j), times_load(table->latest + j)));
    }
    bool cyclic = table->cash->network->cyclic;
    for (int j = 0; j < table->count; j += TIME_LANES) {
        Times even = times_all(DENSE_PERIODS);
        Times odd = even;
        for (int i = cyclic ? 0 : j; i < table->count; i += 2) {
            const int16_t *before = table_row(table->before, table, i) + j;
            even = times_min(even, times_all(caps[i]) - times_load(before));
            odd = times_min(odd, times_all(caps[i + 1]) - times_load(before + table->stride));
        }
        times_store(times + j, times_min(even, odd));
    }
}

/* For tasks, the end is no event of its own: it lies at the last finish. */
static inline void close_end(const Network *network, int16_t *times) {
    if (network->point[network->end] >= 0) {
        return;
    }
    int finish = 0;
    for (int k = network->entering.first[network->end]; k < network->lag_count; k++) {
        int time = times[network->entering.lags[k].from];
        finish = time > finish ? time : finish;
    }
    if (finish != times[network->end]) {
        times[network->end] = (int16_t)finish;
    }
}

static inline int list_changes(const LagTable *table, const DenseTimes *now, const DenseTimes *next,
                               Change *changes) {
    int count = 0;
    for (int first = 0; first < table->count; first += 64) {
        int nodes = table->count - first < 64 ? table->count - first : 64;
        uint64_t changed = 0;
        for (int j = first; j < first + nodes; j += TIME_LANES) {
            Times differ = (times_load(now->time + j) ^ times_load(next->time + j)) |
                           (times_load(now->cover + j) ^ times_load(next->cover + j));
            changed |= (uint64_t)times_nonzero_bits(differ) << (j - first);
        }
        for (changed &= ~(uint64_t)0 >> (64 - nodes); changed != 0; changed &= changed - 1) {
            int node = first + __builtin_ctzll(changed);
            changes[count++] = (Change){node, next->time[node], next->cover[node]};
        }
    }
    return count;
}

static int dense_move(const LagTable *table, const DenseTimes *now, const Move *move,
                      DenseTimes *next, Change *changes) {
    place_node(table, now->time, move->node, move->time, next->time);
    if (move->companion != NO_NODE) {
        place_node(table, next->time, move->companion, move->time, next->time);
    }
    if (move->settle) {
        find_covers(table, next->time, next->cover);
        if (move->carry) {
            carry_covered(table, now, next);
        }
        settle_under(table, next->cover, next->time);
    }
    close_end(table->cash->network, next->time);
    find_covers(table, next->time, next->cover);
    return list_changes(table, now, next, changes);
}

#endif
