/* A move on the dense lag table, a vector of nodes at a time. */
#ifndef MAXNPV_KERNEL_SETTLE_DENSE_LOOPS_H
#define MAXNPV_KERNEL_SETTLE_DENSE_LOOPS_H

#include "kernel/lanes/lanes.h"

#include "kernel/settle/balance.h"
#include "kernel/settle/dense.h"

static inline const int16_t *table_row(const int16_t *rows, const LagTable *table, int node) {
    return rows + (ptrdiff_t)node * table->stride;
}

/* t[j] = min(max(t[j], x + L[m][j]), x - L[j][m]). By the triangle inequality of longest paths,
 * the result meets every lag. */
static inline void move_node(const LagTable *table, const int16_t *from, Target target,
                             int16_t *to) {
    const int16_t *after = table_row(table->after, table, target.node);
    const int16_t *before = table_row(table->before, table, target.node);
    Times time = times_all(target.time);
    for (int j = 0; j < table->count; j += TIME_LANES) {
        Times pushed = times_max(times_load(from + j), time + times_load(after + j));
        times_store(to + j, times_min(pushed, time - times_load(before + j)));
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
            Times before = times_all(now->time[payment]);
            Times follows =
                (was == before) & (time < before) & (times_max(earliest, time + after) <= time);
            cap = times_min_unsigned(cap, time | ~follows);
        }
        times_store(next->cover + j, cap);
    }
}

static inline void slide_covers(const LagTable *table, const int16_t *covers, Slide slide,
                                int16_t *caps) {
    for (int j = 0; j < table->count; j += TIME_LANES) {
        Times cover = times_load(covers + j);
        Times inside = (cover >= times_all(slide.first)) & (cover <= times_all(slide.last));
        Times cap = cover + (inside & times_all(slide.step));
        times_store(caps + j, times_max(cap, times_load(table->earliest + j)));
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

static inline void make_move(const LagTable *table, const DenseTimes *now, const Move *move,
                             DenseTimes *next) {
    if (move->target_count == 0) {
        slide_covers(table, now->cover, move->slide, next->cover);
        settle_under(table, next->cover, next->time);
        find_covers(table, next->time, next->cover);
    } else {
        move_node(table, now->time, move->targets[0], next->time);
        if (move->target_count > 1) {
            move_node(table, next->time, move->targets[1], next->time);
        }
        if (move->settle) {
            find_covers(table, next->time, next->cover);
        }
        if (move->carry) {
            carry_covered(table, now, next);
        }
    }
    if (move->settle) {
        settle_under(table, next->cover, next->time);
    }
    close_end(table->cash->network, next->time);
    find_covers(table, next->time, next->cover);
}

/* A bit for each of the 64 nodes from `first` on whose time or cover differs. */
static inline uint64_t changed_nodes(const LagTable *table, const DenseTimes *now,
                                     const DenseTimes *next, int first) {
    int nodes = min_int(table->count - first, 64);
    uint64_t changed = 0;
    for (int j = first; j < first + nodes; j += TIME_LANES) {
        Times differ = (times_load(now->time + j) ^ times_load(next->time + j)) |
                       (times_load(now->cover + j) ^ times_load(next->cover + j));
        changed |= (uint64_t)times_nonzero_bits(differ) << (j - first);
    }
    return changed & ~(uint64_t)0 >> (64 - nodes);
}

/* The NPV is concave in the cash flow, so taking a change at the present worth of cash never
 * understates its gain. Returns the number of changed nodes. */
static inline int estimate_gain(const LagTable *table, const DenseTimes *now, DenseTimes *next,
                                const Balance *balance, double *gain) {
    const Cash *cash = table->cash;
    const double *worth = balance->worth;
    const double *receipt = worth + cash->terms->payment_delay;
    int was_finish = now->time[table->count - 1];
    int finish = next->time[table->count - 1];
    double sum = cash->closing[finish] * receipt[finish] + cash->retention[finish] -
                 (cash->closing[was_finish] * receipt[was_finish] + cash->retention[was_finish]);
    const bool tasks = cash->network->point[cash->network->end] < 0;
    int count = 0;
    for (int first = 0; first < table->count; first += 64) {
        uint64_t changed = changed_nodes(table, now, next, first);
        next->changed[first / 64] = changed;
        for (; changed != 0; changed &= changed - 1) {
            size_t node = (unsigned)(first + __builtin_ctzll(changed));
            const NodeCash *money = &cash->nodes[node];
            int was = now->time[node];
            int time = next->time[node];
            double part =
                money->payment * (receipt[next->cover[node]] - receipt[now->cover[node]]) +
                money->finish_cost * (worth[was] - worth[time]);
            if (tasks) {
                part += money->start_cost *
                        (worth[was - money->duration] - worth[time - money->duration]);
            }
            sum += part;
            count++;
        }
    }
    *gain = sum;
    return count;
}

static int try_dense(const LagTable *table, const DenseTimes *now, const Move *move,
                     DenseTimes *next, const Balance *balance, double *most_gain) {
    make_move(table, now, move, next);
    return estimate_gain(table, now, next, balance, most_gain);
}

#endif
