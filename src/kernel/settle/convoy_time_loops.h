/* The times of a convoy's trial, in the vector of lanes that begins at `lane`. */
#ifndef MAXNPV_KERNEL_SETTLE_CONVOY_TIME_LOOPS_H
#define MAXNPV_KERNEL_SETTLE_CONVOY_TIME_LOOPS_H

#include "kernel/lanes/lanes.h"

#include "kernel/settle/convoy.h"
#include "kernel/settle/dense.h"

/* Puts the bits of a vector after those of the vectors before it. */
static inline void append_bits(LaneBits *bits, Times times, int lane) {
    LaneBits before = lane > 0 ? *bits : 0;
    *bits = before | (LaneBits)times_nonzero_bits(times) << lane;
}

/* Begins the trial with the steps to a later time. From the edge of its window a node steps inward,
 * and one that cannot move stays. Returns the steps as they are taken. */
static inline Times step_later(const Convoy *convoy, int lane) {
    const Network network = *convoy->cash->network;
    const LaneTimes *now = convoy->time;
    LaneTimes *next = convoy->trial.time;
    Times nodes = times_load(convoy->trial.node.of + lane);
    Times asked = times_load(convoy->trial.step.of + lane);
    Times taken = times_all(0);
    for (int node = 0; node < network.count; node++) {
        Times time = times_load(now[node].of + lane);
        if (network.earliest[node] < network.latest[node]) {
            Times step = asked & (nodes == times_all(node));
            Times inside = times_min(times_max(time + step, times_all(network.earliest[node])),
                                     times_all(network.latest[node]));
            step = (inside - time) + (inside - time) - step;
            taken |= step;
            time += times_max(step, times_all(0));
        }
        times_store(next[node].of + lane, time);
    }
    return taken;
}

static inline void step_earlier(const Convoy *convoy, Times nodes, Times steps, int lane) {
    const int count = convoy->cash->network->count;
    LaneTimes *next = convoy->trial.time;
    Times back = times_min(steps, times_all(0));
    for (int node = 0; node < count; node++) {
        Times time = times_load(next[node].of + lane);
        times_store(next[node].of + lane, time + (back & (nodes == times_all(node))));
    }
}

/* A maximal lag that is longer than any deadline never binds. */
static inline Times lag_times(const Lag *lag) {
    return times_all(max_int(lag->length, -DENSE_PERIODS));
}

/* Each of these passes once over the lags, and returns whether any time has changed. */

static inline bool raise_successors(const Network *network, LaneTimes *times, int lane) {
    const Lag *end = network->leaving.lags + network->lag_count;
    Times changed = times_all(0);
    for (const Lag *lag = network->leaving.lags; lag < end; lag++) {
        Times was = times_load(times[lag->to].of + lane);
        Times time = times_max(was, times_load(times[lag->from].of + lane) + lag_times(lag));
        times_store(times[lag->to].of + lane, time);
        changed |= time ^ was;
    }
    return times_nonzero_bits(changed) != 0;
}

static inline bool lower_predecessors(const Network *network, LaneTimes *times, int lane) {
    const Lag *lags = network->entering.lags;
    Times changed = times_all(0);
    for (int k = network->lag_count - 1; k >= 0; k--) {
        const Lag *lag = &lags[k];
        Times was = times_load(times[lag->from].of + lane);
        Times time = times_min(was, times_load(times[lag->to].of + lane) - lag_times(lag));
        times_store(times[lag->from].of + lane, time);
        changed |= time ^ was;
    }
    return times_nonzero_bits(changed) != 0;
}

/* For tasks, the end is no event of its own: it lies at the last finish. */
static inline void close_ends(const Network *network, LaneTimes *times, int lane) {
    if (network->point[network->end] >= 0) {
        return;
    }
    Times finish = times_all(0);
    for (int k = network->entering.first[network->end]; k < network->lag_count; k++) {
        finish = times_max(finish, times_load(times[network->entering.lags[k].from].of + lane));
    }
    times_store(times[network->end].of + lane, finish);
}

/* A lane that has stepped later meets every lag before any other steps earlier, so each push
 * touches only its own lanes. */
static inline Times move_lanes(const Convoy *convoy, int lane) {
    const Network *network = convoy->cash->network;
    Times steps = step_later(convoy, lane);
    while (raise_successors(network, convoy->trial.time, lane) && network->cyclic) {
        /* Only a cycle needs more than one pass. */
    }
    step_earlier(convoy, times_load(convoy->trial.node.of + lane), steps, lane);
    while (lower_predecessors(network, convoy->trial.time, lane) && network->cyclic) {
        /* As above. */
    }
    close_ends(network, convoy->trial.time, lane);
    return steps;
}

static inline void note_moved(const Convoy *convoy, int lane) {
    const int count = convoy->cash->network->count;
    const LaneTimes *now = convoy->time;
    const LaneTimes *next = convoy->trial.time;
    LaneTimes *sooner = convoy->trial.sooner;
    LaneBits *moved = convoy->trial.moved;
    for (int node = 0; node < count; node++) {
        Times was = times_load(now[node].of + lane);
        Times time = times_load(next[node].of + lane);
        times_store(sooner[node].of + lane, times_min(time, was));
        append_bits(&moved[node], time - was, lane);
    }
}

/* `kept` is -1 or 0 in each lane. */
static inline void keep_times(const Convoy *convoy, Times kept, int lane) {
    const int count = convoy->cash->network->count;
    const LaneTimes *next = convoy->trial.time;
    LaneTimes *now = convoy->time;
    for (int node = 0; node < count; node++) {
        Times was = times_load(now[node].of + lane);
        times_store(now[node].of + lane, was + ((times_load(next[node].of + lane) - was) & kept));
    }
}

#endif
