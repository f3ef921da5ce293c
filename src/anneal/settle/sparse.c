#include "anneal/settle/sparse.h"

#include "anneal/tuning.h"
#include "base/integer.h"

#include <assert.h>
#include <limits.h>
#include <string.h>

static void link_node(Sparse *sparse, int node, int time) {
    int next = sparse->first_at[time];
    sparse->next_at[node] = next;
    sparse->previous_at[node] = NO_NODE;
    sparse->first_at[time] = node;
    if (next != NO_NODE) {
        sparse->previous_at[next] = node;
    }
}

static void unlink_node(Sparse *sparse, int node, int time) {
    int next = sparse->next_at[node];
    int previous = sparse->previous_at[node];
    *(previous == NO_NODE ? &sparse->first_at[time] : &sparse->next_at[previous]) = next;
    if (next != NO_NODE) {
        sparse->previous_at[next] = previous;
    }
}

bool sparse_start(Sparse *sparse, const Cash *cash, const int *time, const int *cover,
                  PeriodCounts *payments, Arena *arena) {
    int count = cash->network->count;
    int deadline = cash->terms->deadline;
    *sparse = (Sparse){
        .cash = cash,
        .time = time,
        .cover = cover,
        .payments = payments,
        .closes_end = cash->network->point[cash->network->end] < 0,
        .trial = ARENA_ARRAY(arena, int, count),
        .finishes = period_counts_new(deadline, arena),
        .queue = bitset_new(count, arena),
        .touched = ARENA_ARRAY(arena, int, count),
        .is_touched = ARENA_ARRAY(arena, bool, count),
        .first_at = ARENA_ARRAY(arena, int, deadline + 1),
        .swept_in = ARENA_ARRAY(arena, uint64_t, deadline + 1),
        .next_at = ARENA_ARRAY(arena, int, count),
        .previous_at = ARENA_ARRAY(arena, int, count),
    };
    if (arena->failed) {
        return false;
    }
    memset(sparse->first_at, NO_NODE, (size_t)(deadline + 1) * sizeof(int));
    for (int node = 0; node < count; node++) {
        sparse->trial[node] = time[node];
        link_node(sparse, node, time[node]);
        if (node != cash->network->end) {
            period_counts_add(&sparse->finishes, time[node]);
        }
    }
    return true;
}

static inline bool is_given_up(const Sparse *sparse) {
    return sparse->touched_count > sparse->most_touched || sparse->looks > sparse->most_looks;
}

static inline void look_at_lags(Sparse *sparse, const LagIndex *index, int node) {
    sparse->looks += 1 + index->first[node + 1] - index->first[node];
}

static inline void touch(Sparse *sparse, int node) {
    if (!sparse->is_touched[node]) {
        sparse->is_touched[node] = true;
        sparse->touched[sparse->touched_count++] = node;
    }
}

static inline void set_time(Sparse *sparse, int node, int time) {
    const Network *network = sparse->cash->network;
    if (network->pays[node]) {
        period_counts_move(sparse->payments, sparse->trial[node], time);
    }
    if (sparse->closes_end && node != network->end) {
        period_counts_move(&sparse->finishes, sparse->trial[node], time);
    }
    sparse->trial[node] = time;
    touch(sparse, node);
}

/* Takes the lowest node off the queue, or the highest. Lags run upward, so in these orders a
 * node that is on no cycle is visited once. */
static inline int dequeue(Sparse *sparse, bool lowest) {
    if (is_given_up(sparse)) {
        return NO_NODE;
    }
    int node = lowest ? bitset_next(&sparse->queue, 0)
                      : bitset_previous(&sparse->queue, sparse->cash->network->end);
    if (node != NO_NODE) {
        bitset_remove(&sparse->queue, node);
    }
    return node;
}

static void push_later(Sparse *sparse) {
    const LagIndex *leaving = &sparse->cash->network->leaving;
    for (int node = dequeue(sparse, true); node != NO_NODE; node = dequeue(sparse, true)) {
        look_at_lags(sparse, leaving, node);
        for (int k = leaving->first[node]; k < leaving->first[node + 1]; k++) {
            const Lag *lag = &leaving->lags[k];
            if (sparse->trial[lag->to] < sparse->trial[node] + lag->length) {
                set_time(sparse, lag->to, sparse->trial[node] + lag->length);
                bitset_add(&sparse->queue, lag->to);
            }
        }
    }
}

static void push_earlier(Sparse *sparse) {
    const LagIndex *entering = &sparse->cash->network->entering;
    for (int node = dequeue(sparse, false); node != NO_NODE; node = dequeue(sparse, false)) {
        look_at_lags(sparse, entering, node);
        for (int k = entering->first[node]; k < entering->first[node + 1]; k++) {
            const Lag *lag = &entering->lags[k];
            if (sparse->trial[lag->from] > sparse->trial[node] - lag->length) {
                set_time(sparse, lag->from, sparse->trial[node] - lag->length);
                bitset_add(&sparse->queue, lag->from);
            }
        }
    }
}

static void push(Sparse *sparse, bool later) {
    if (later) {
        push_later(sparse);
    } else {
        push_earlier(sparse);
    }
}

static void move_node(Sparse *sparse, Target target) {
    bool later = target.time > sparse->trial[target.node];
    set_time(sparse, target.node, target.time);
    bitset_add(&sparse->queue, target.node);
    push(sparse, later);
}

static void slide(Sparse *sparse, Slide slide) {
    const Network *network = sparse->cash->network;
    int first = bitset_previous(&sparse->payments->marked, slide.first - 1) + 1;
    sparse->looks += slide.last - first;
    for (int time = first; time <= slide.last; time++) {
        for (int node = sparse->first_at[time]; node != NO_NODE; node = sparse->next_at[node]) {
            set_time(sparse, node,
                     clamp_int(time + slide.step, network->earliest[node], network->latest[node]));
            bitset_add(&sparse->queue, node);
        }
    }
    push(sparse, slide.step > 0);
}

/* Pulls to a payment's new time the nodes that it has left behind, where they can be that early. */
static void carry_left_behind(Sparse *sparse, int payment) {
    const Network *network = sparse->cash->network;
    int target = sparse->trial[payment];
    for (int time = sparse->time[payment]; time > target; time--) {
        sparse->looks++;
        for (int node = sparse->first_at[time]; node != NO_NODE; node = sparse->next_at[node]) {
            sparse->looks++;
            if (sparse->cover[node] == sparse->time[payment] && sparse->trial[node] > target &&
                network->earliest[node] <= target) {
                set_time(sparse, node, target);
                bitset_add(&sparse->queue, node);
            }
        }
    }
}

static void carry_covered(Sparse *sparse) {
    int moved = sparse->touched_count;
    for (int k = 0; k < moved && !is_given_up(sparse); k++) {
        if (sparse->cash->network->pays[sparse->touched[k]]) {
            carry_left_behind(sparse, sparse->touched[k]);
        }
    }
    push_earlier(sparse);
}

/* Touches the nodes from just after the payment before `last`, up to `last`. Stretches that
 * overlap begin at the same payment, so one that meets a swept period is done. */
static void touch_covered(Sparse *sparse, int last) {
    int first = bitset_previous(&sparse->payments->marked, last - 1) + 1;
    for (int time = last; time >= first && sparse->swept_in[time] != sparse->move_number; time--) {
        sparse->swept_in[time] = sparse->move_number;
        sparse->looks++;
        for (int node = sparse->first_at[time]; node != NO_NODE; node = sparse->next_at[node]) {
            touch(sparse, node);
        }
    }
}

/* A node that stays gets another cover only if that payment has left, or a new one has come
 * between; either way it is covered by a moved payment's old or new time. */
static void touch_recovered(Sparse *sparse, int payment) {
    if (sparse->trial[payment] != sparse->time[payment]) {
        touch_covered(sparse, sparse->time[payment]);
        touch_covered(sparse, sparse->trial[payment]);
    }
}

static int trial_cover(const Sparse *sparse, int node) {
    int cover = bitset_next(&sparse->payments->marked, sparse->trial[node]);
    /* The end pays, and no node is after it. */
    assert(cover >= 0);
    return cover;
}

static int latest_time(const Sparse *sparse, int node) {
    const Network *network = sparse->cash->network;
    int time = min_int(trial_cover(sparse, node), network->latest[node]);
    for (int k = network->leaving.first[node]; k < network->leaving.first[node + 1]; k++) {
        const Lag *lag = &network->leaving.lags[k];
        time = min_int(time, sparse->trial[lag->to] - lag->length);
    }
    return time;
}

/* Times only rise, and never past a lag, so the schedule is feasible throughout. */
static void settle(Sparse *sparse) {
    const Network *network = sparse->cash->network;
    for (int k = 0; k < sparse->touched_count; k++) {
        bitset_add(&sparse->queue, sparse->touched[k]);
    }
    for (int node = dequeue(sparse, false); node != NO_NODE; node = dequeue(sparse, false)) {
        look_at_lags(sparse, &network->leaving, node);
        int was = sparse->trial[node];
        int time = network->pays[node] ? was : latest_time(sparse, node);
        if (time > was) {
            set_time(sparse, node, time);
        } else if (was <= sparse->time[node]) {
            continue;
        }
        /* Only a predecessor that this node held back can follow. Without a rise the queue moves
         * only downward, so cycles end. */
        look_at_lags(sparse, &network->entering, node);
        int held_from = min_int(was, sparse->time[node]);
        for (int k = network->entering.first[node]; k < network->entering.first[node + 1]; k++) {
            const Lag *lag = &network->entering.lags[k];
            int reach = sparse->trial[lag->from] + lag->length;
            if (reach >= held_from && reach < time && (time > was || lag->from < node)) {
                bitset_add(&sparse->queue, lag->from);
            }
        }
    }
}

/* For tasks, the end is no event of its own: it lies at the last finish. */
static void close_end(Sparse *sparse) {
    int end = sparse->cash->network->end;
    if (sparse->closes_end && sparse->finishes.counts[sparse->trial[end]] == 0) {
        set_time(sparse, end, bitset_previous(&sparse->finishes.marked, sparse->trial[end]));
        /* A payment has moved, so the stretches are others now. */
        sparse->move_number++;
        touch_covered(sparse, sparse->trial[end]);
    }
}

/* False where the move is given up, and the trial need not meet the lags. */
static bool walk(Sparse *sparse, const Move *move) {
    for (int k = 0; k < move->target_count; k++) {
        move_node(sparse, move->targets[k]);
    }
    if (move->target_count == 0) {
        slide(sparse, move->slide);
    }
    if (move->carry && !is_given_up(sparse)) {
        carry_covered(sparse);
    }
    if (is_given_up(sparse)) {
        return false;
    }
    int moved = sparse->touched_count;
    for (int k = 0; k < moved; k++) {
        if (sparse->cash->network->pays[sparse->touched[k]]) {
            touch_recovered(sparse, sparse->touched[k]);
        }
    }
    if (move->settle) {
        settle(sparse);
    }
    if (is_given_up(sparse)) {
        return false;
    }
    close_end(sparse);
    return true;
}

int sparse_move(Sparse *sparse, const Move *move, Change *changes) {
    /* The move before was accepted or rejected, and left nothing behind. */
    assert(sparse->touched_count == 0 && bitset_next(&sparse->queue, 0) == NO_NODE);
    sparse->most_touched = move->most_changes > 0 ? move->most_changes : INT_MAX;
    const Cash *cash = sparse->cash;
    int64_t size = cash->network->count + cash->network->lag_count + cash->periods;
    sparse->most_looks = move->settle ? MOST_LOOKS_AT_NETWORK * size : INT64_MAX;
    sparse->move_number++;
    if (!walk(sparse, move)) {
        return 0;
    }
    int count = 0;
    for (int k = 0; k < sparse->touched_count; k++) {
        int node = sparse->touched[k];
        Change change = {node, sparse->trial[node], trial_cover(sparse, node)};
        changes[count] = change;
        count += change.time != sparse->time[node] || change.cover != sparse->cover[node];
    }
    return count;
}

void sparse_accept(Sparse *sparse) {
    for (int k = 0; k < sparse->touched_count; k++) {
        int node = sparse->touched[k];
        if (sparse->trial[node] != sparse->time[node]) {
            unlink_node(sparse, node, sparse->time[node]);
            link_node(sparse, node, sparse->trial[node]);
        }
        sparse->is_touched[node] = false;
    }
    sparse->touched_count = 0;
    sparse->looks = 0;
}

void sparse_reject(Sparse *sparse) {
    for (int k = 0; k < sparse->touched_count; k++) {
        int node = sparse->touched[k];
        if (sparse->trial[node] != sparse->time[node]) {
            set_time(sparse, node, sparse->time[node]);
        }
        sparse->is_touched[node] = false;
    }
    sparse->touched_count = 0;
    sparse->looks = 0;
    while (dequeue(sparse, true) != NO_NODE) {
        /* A move that was given up leaves nodes in the queue. */
    }
}
