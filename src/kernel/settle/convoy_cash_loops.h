/* The money of a convoy's trial. */
#ifndef MAXNPV_KERNEL_SETTLE_CONVOY_CASH_LOOPS_H
#define MAXNPV_KERNEL_SETTLE_CONVOY_CASH_LOOPS_H

#include "kernel/settle/convoy_time_loops.h"

#include <math.h>

enum { BLOCK_VECTORS = CONVOY_BLOCK / REAL_LANES };

/* Lists node * CONVOY_LANES + lane for all that has moved in those lanes, and returns the end. */
static inline const uint32_t *list_moved(const Convoy *convoy, LaneBits lanes) {
    const uint32_t nodes = (uint32_t)convoy->cash->network->count;
    const LaneBits *moved = convoy->trial.moved;
    uint32_t *end = convoy->trial.cells;
    for (uint32_t node = 0; node < nodes; node += 2) {
        uint64_t bits = (moved[node] & lanes) | (uint64_t)(moved[node + 1] & lanes) << CONVOY_LANES;
        end = list_bits(end, bits, node * CONVOY_LANES);
    }
    return end;
}

/* A node that goes from t to t + 1 leaves the totals of t, and one that goes back joins them.
 * `tasks` is a constant at each call, so arcs get a loop without start costs. */
__attribute__((always_inline)) static inline void book_nodes(const Convoy *convoy, LaneBits lanes,
                                                             int sign, bool tasks) {
    const ptrdiff_t delay = convoy->cash->terms->payment_delay;
    const int16_t *sooner = (const int16_t *)convoy->trial.sooner;
    const NodeCash *nodes[CONVOY_LANES];
    const int node_count = convoy->cash->network->count;
    for (int lane = 0; lane < CONVOY_LANES; lane++) {
        nodes[lane] = convoy->nodes + (convoy->trial.step.of[lane] == sign ? node_count : 0);
    }
    const uint32_t *end = list_moved(convoy, lanes);
    for (const uint32_t *next = convoy->trial.cells; next < end; next++) {
        size_t cell = *next;
        const NodeCash *money = &nodes[cell % CONVOY_LANES][cell / CONVOY_LANES];
        BlockTotals *totals = convoy->totals_of[cell % CONVOY_LANES] + sooner[cell];
        totals->spent[cell % CONVOY_BLOCK] += money->finish_cost;
        totals[delay].earned[cell % CONVOY_BLOCK] += money->payment;
        if (tasks) {
            totals[-money->duration].spent[cell % CONVOY_BLOCK] += money->start_cost;
        }
    }
}

static inline void book_finish(const Convoy *convoy, int lane, int sign) {
    const Cash *cash = convoy->cash;
    BlockTotals *totals = convoy->totals_of[lane];
    BlockTotals *delayed = totals + cash->terms->payment_delay;
    int place = lane % CONVOY_BLOCK;
    int was = convoy->time[cash->network->end].of[lane];
    int finish = convoy->trial.time[cash->network->end].of[lane];
    delayed[was].earned[place] -= sign * convoy->closing[was];
    delayed[finish].earned[place] += sign * convoy->closing[finish];
    for (int time = min_int(was, finish); convoy->overhead != 0 && time < cash->periods; time++) {
        totals[time].spent[place] += convoy->overhead * sign * (finish - was);
    }
}

/* Books the trial in those lanes; with a sign of -1, takes it back. */
static inline void book_lanes(const Convoy *convoy, LaneBits lanes, int sign) {
    const Network *network = convoy->cash->network;
    if (network->point[network->end] < 0) {
        book_nodes(convoy, lanes, sign, true);
    } else {
        book_nodes(convoy, lanes, sign, false);
    }
    for (lanes &= convoy->trial.moved[network->end]; lanes != 0; lanes &= lanes - 1) {
        book_finish(convoy, __builtin_ctz(lanes), sign);
    }
}

/* Marks each period with the lanes in which a payment comes in, at these times. */
static inline void note_paying(const Convoy *convoy, const LaneTimes *times) {
    const Cash *cash = convoy->cash;
    const int count = convoy->count;
    LaneBits *paying = convoy->trial.paying + cash->terms->payment_delay;
    memset(convoy->trial.paying, 0, (size_t)cash->periods * sizeof *paying);
    for (int k = 0; k < cash->payment_count; k++) {
        int node = cash->payments[k];
        int last = cash->network->latest[node];
        for (int lane = 0; lane < count; lane += TIME_LANES) {
            Times wait =
                times_load(times[node].of + lane) - times_all(cash->network->earliest[node]);
            for (int time = cash->network->earliest[node]; time <= last; time++) {
                paying[time] |= (LaneBits)times_nonzero_bits(wait == 0) << lane;
                wait -= 1;
            }
        }
    }
}

/* A payment brings what is received up to all that is earned. The flags are constants at each call,
 * so each pair of them gets a loop without branches. */
__attribute__((always_inline)) static inline void scan_lanes(Convoy *convoy, int lane, bool raised,
                                                             bool limited) {
    const Cash *cash = convoy->cash;
    const BlockTotals *totals = convoy->totals_of[lane];
    const Reals none = reals_all(0);
    const Reals ceiling = reals_all(convoy->ceiling);
    Reals received[BLOCK_VECTORS] = {0};
    Reals financed[BLOCK_VECTORS] = {0};
    Reals loss[BLOCK_VECTORS] = {0};
    Reals excess[BLOCK_VECTORS] = {0};
    for (int time = 0; time < cash->periods; time++) {
        for (int k = 0; k < BLOCK_VECTORS; k++) {
            int first = k * REAL_LANES;
            received[k] = reals_choose(convoy->trial.paying[time] >> (lane + first),
                                       reals_load(totals[time].earned + first), received[k]);
            Reals debt = reals_load(totals[time].spent + first) - received[k];
            financed[k] = reals_max(debt, raised ? financed[k] : none);
            loss[k] += debt * cash->weight[time] + financed[k] * cash->fee[time];
            if (limited) {
                excess[k] += reals_max(debt, ceiling) - ceiling;
            }
        }
    }
    for (int k = 0; k < BLOCK_VECTORS; k++) {
        int first = lane + k * REAL_LANES;
        reals_store(convoy->trial.npv.of + first, -loss[k]);
        reals_store(convoy->trial.excess.of + first, excess[k]);
    }
}

/* Gives the trial the NPVs and the excesses of the totals, with these times. */
static inline void appraise_lanes(Convoy *convoy, const LaneTimes *times) {
    const Cash *cash = convoy->cash;
    bool limited = isfinite(convoy->ceiling);
    note_paying(convoy, times);
    for (int lane = 0; lane < convoy->count; lane += CONVOY_BLOCK) {
        if (limited) {
            cash->raised ? scan_lanes(convoy, lane, true, true)
                         : scan_lanes(convoy, lane, false, true);
        } else {
            cash->raised ? scan_lanes(convoy, lane, true, false)
                         : scan_lanes(convoy, lane, false, false);
        }
    }
    for (int lane = 0; lane < convoy->count; lane++) {
        convoy->trial.npv.of[lane] += cash->retention[times[cash->network->end].of[lane]];
    }
}

#endif
