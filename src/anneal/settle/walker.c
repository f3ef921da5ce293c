#include "anneal/settle/walker.h"

#include "anneal/tuning.h"
#include "base/integer.h"
#include "base/random.h"

#include <assert.h>
#include <math.h>
#include <string.h>

/* A schedule's fingerprint is the sum of these. */
static uint64_t fingerprint_of(int node, int time) {
    Random random = {(uint64_t)node};
    return random_word(&random) * (uint64_t)time;
}

static bool allocate(Walker *walker, const Landscape *landscape, Arena *arena) {
    const Cash *cash = landscape->cash;
    *walker = (Walker){
        .landscape = landscape,
        .dense = ARENA_ARRAY(arena, DenseTimes, 2),
        .time = ARENA_ARRAY(arena, int, cash->network->count),
        .cover = ARENA_ARRAY(arena, int, cash->network->count),
        .payments = period_counts_new(cash->terms->deadline, arena),
        .changes = ARENA_ARRAY(arena, Change, cash->network->count),
        .balance = balance_new(cash, &landscape->grains, arena),
    };
    return !arena->failed;
}

static void find_covers(Walker *walker) {
    const Cash *cash = walker->landscape->cash;
    for (int k = 0; k < cash->payment_count; k++) {
        period_counts_add(&walker->payments, walker->time[cash->payments[k]]);
    }
    for (int date = cash_next_date(cash, 0); date <= cash->terms->deadline;
         date = cash_next_date(cash, date + 1)) {
        period_counts_add(&walker->payments, date);
    }
    for (int node = 0; node < cash->network->count; node++) {
        walker->cover[node] = bitset_next(&walker->payments.marked, walker->time[node]);
        walker->fingerprint += fingerprint_of(node, walker->time[node]);
        if (walker->landscape->dense) {
            walker->dense[0].time[node] = (int16_t)walker->time[node];
            walker->dense[0].cover[node] = (int16_t)walker->cover[node];
        }
    }
}

static void keep_trial_balance(Walker *walker) {
    Balance *balance = &walker->balance;
    balance_keep_trial(balance, &walker->appraised);
    if (walker->landscape->dense) {
        walker->landscape->kernel->update_worths(balance);
    }
    walker->npv += walker->appraised.gain;
    walker->excess += walker->appraised.excess;
    /* Sums of grains are exact, so a feasible schedule has an excess of exactly 0. */
    assert(walker->excess >= 0);
}

/* Books the whole schedule as one change to an empty balance. */
static void open_balance(Walker *walker) {
    const Cash *cash = walker->landscape->cash;
    const Grains *grains = &walker->landscape->grains;
    int64_t *outflow = walker->balance.outflow;
    int delay = cash->terms->payment_delay;
    int finish = walker->time[cash->network->end];
    outflow[0] -= grains->opening;
    outflow[finish + delay] -= grains->closing[finish];
    for (int node = 0; node < cash->network->count; node++) {
        const NodeGrains *amounts = &grains->nodes[node];
        outflow[walker->time[node] - amounts->duration] += amounts->start_cost;
        outflow[walker->time[node]] += amounts->finish_cost;
        outflow[walker->cover[node] + delay] -= amounts->payment;
    }
    balance_book_overhead(&walker->balance, 0, finish);
    Booked all = {0, cash->terms->deadline};
    walker->landscape->kernel->reappraise(&walker->balance, all, finish, finish,
                                          &walker->appraised);
    walker->npv = cash->retention[finish] - cash->capital;
    keep_trial_balance(walker);
}

bool walker_start(Walker *walker, const Landscape *landscape, const int *times, Arena *arena) {
    const Network *network = landscape->cash->network;
    assert(network_admits(network, times));
    if (!allocate(walker, landscape, arena)) {
        return false;
    }
    memcpy(walker->time, times, (size_t)network->count * sizeof *times);
    walker->time[network->end] = network_finish(network, times);
    find_covers(walker);
    open_balance(walker);
    return landscape->dense || sparse_start(&walker->sparse, landscape->cash, walker->time,
                                            walker->cover, &walker->payments, arena);
}

static void reappraise(Walker *walker, int finish) {
    const Cash *cash = walker->landscape->cash;
    const Balance balance = walker->balance;
    int delay = cash->terms->payment_delay;
    Booked booked = {cash->periods, 0};
    for (int k = 0; k < walker->change_count; k++) {
        Change change = walker->changes[k];
        balance_book(&balance, delay, walker->time[change.node], walker->cover[change.node], change,
                     &booked);
    }
    int was_finish = walker->time[cash->network->end];
    balance_book_overhead(&balance, was_finish, finish);
    walker->landscape->kernel->reappraise(&walker->balance, booked, was_finish, finish,
                                          &walker->appraised);
    walker->work += balance_change_periods(&walker->appraised);
}

/* Each of these appraises the move and returns true, unless it is sure to be refused. */

static bool try_sparse(Walker *walker, const Move *move) {
    walker->change_count = sparse_move(&walker->sparse, move, walker->changes);
    int64_t by_nodes = WORK_OF_VISIT * (int64_t)walker->sparse.touched_count;
    int64_t by_looks = WORK_OF_LOOK * walker->sparse.looks;
    walker->work += (uint64_t)(by_nodes > by_looks ? by_nodes : by_looks);
    if (walker->change_count > 0) {
        reappraise(walker, walker->sparse.trial[walker->landscape->cash->network->end]);
    }
    return walker->change_count > 0;
}

/* At the worth of cash at the margin, which never understates a gain. */
static double most_overhead_saved(const Walker *walker, int finish) {
    const Cash *cash = walker->landscape->cash;
    int was_finish = walker->time[cash->network->end];
    double worth = 0;
    for (int time = min_int(was_finish, finish); time < max_int(was_finish, finish); time++) {
        worth += walker->balance.worth[time];
    }
    return cash->terms->overhead * (finish < was_finish ? worth : -worth);
}

static bool try_dense(Walker *walker, const Move *move, double least_gain) {
    const LagTable *table = &walker->landscape->table;
    DenseTimes *next = &walker->dense[!walker->dense_now];
    walker->change_count =
        walker->landscape->kernel->try_dense(table, &walker->dense[walker->dense_now], move, next,
                                             &walker->balance, &walker->appraised.gain);
    if (walker->balance.grains.overhead > 0 && walker->change_count > 0) {
        walker->appraised.gain += most_overhead_saved(walker, next->time[table->count - 1]);
    }
    /* A loss can still pay by lowering an excess. */
    if (walker->change_count == 0 || (walker->appraised.gain < least_gain && walker->excess == 0)) {
        return false;
    }
    Change *change = walker->changes;
    for (int first = 0; first < table->count; first += 64) {
        for (uint64_t changed = next->changed[first / 64]; changed != 0; changed &= changed - 1) {
            int node = first + __builtin_ctzll(changed);
            *change++ = (Change){node, next->time[node], next->cover[node]};
        }
    }
    reappraise(walker, next->time[table->count - 1]);
    return true;
}

#ifndef NDEBUG
/* Compares the incremental state with that of a fresh start, where that is cheap enough. */
static bool matches_fresh_start(const Walker *walker) {
    const Cash *cash = walker->landscape->cash;
    if (cash->network->count > 16 || cash->periods > 64) {
        return true;
    }
    Arena arena = {0};
    Walker fresh;
    /* The two differ by one rounding of the retention for each move, at most. */
    bool same = !walker_start(&fresh, walker->landscape, walker->time, &arena) ||
                (fabs(fresh.npv - walker->npv) <= 1e-9 * walker->balance.grains.rounder &&
                 fresh.excess == walker->excess);
    arena_release(&arena);
    return same;
}

/* Pushing from a time in a node's window keeps every other node in its own. */
static bool targets_lie_in_windows(const Network *network, const Move *move) {
    bool inside = true;
    for (int k = 0; k < move->target_count; k++) {
        Target target = move->targets[k];
        inside &= target.time >= network->earliest[target.node] &&
                  target.time <= network->latest[target.node];
    }
    return inside;
}
#endif

static void accept_dense(Walker *walker) {
    walker->dense_now = !walker->dense_now;
    const DenseTimes *now = &walker->dense[walker->dense_now];
    const Cash *cash = walker->landscape->cash;
    for (int k = 0; k < cash->payment_count; k++) {
        int node = cash->payments[k];
        period_counts_move(&walker->payments, walker->time[node], now->time[node]);
    }
}

static void accept(Walker *walker) {
    if (walker->landscape->dense) {
        accept_dense(walker);
    } else {
        sparse_accept(&walker->sparse);
    }
    for (int k = 0; k < walker->change_count; k++) {
        const Change *change = &walker->changes[k];
        assert(change->cover >= change->time);
        walker->fingerprint +=
            fingerprint_of(change->node, change->time - walker->time[change->node]);
        walker->time[change->node] = change->time;
        walker->cover[change->node] = change->cover;
    }
    keep_trial_balance(walker);
    assert(matches_fresh_start(walker));
}

bool walker_step(Walker *walker, const Move *move, double least_gain, double excess_charge) {
    assert(targets_lie_in_windows(walker->landscape->cash->network, move));
    bool dense = walker->landscape->dense;
    walker->work += WORK_OF_STEP;
    bool appraised = dense ? try_dense(walker, move, least_gain) : try_sparse(walker, move);
    if (appraised &&
        walker->appraised.gain - excess_charge * walker->appraised.excess >= least_gain) {
        accept(walker);
        return true;
    }
    if (!dense) {
        sparse_reject(&walker->sparse);
    }
    return false;
}
