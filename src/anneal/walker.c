#include "anneal/walker.h"

#include "base/integer.h"

#include <assert.h>
#include <math.h>
#include <string.h>

static bool allocate(Walker *walker, const Landscape *landscape, Arena *arena) {
    const Cash *cash = landscape->cash;
    int periods = cash->padded_periods;
    double *peak = ARENA_ARRAY(arena, double, PERIOD_BLOCK + periods);
    *walker = (Walker){
        .landscape = landscape,
        .time = ARENA_ARRAY(arena, int, cash->network->count),
        .cover = ARENA_ARRAY(arena, int, cash->network->count),
        .payments = calendar_new(cash->terms->deadline, arena),
        .changes = ARENA_ARRAY(arena, Change, cash->network->count),
        .balance =
            {
                .cash = cash,
                .rounder = landscape->rounder,
                .ceiling = landscape->ceiling,
                .counted = landscape->counted,
                .outflow = ARENA_ARRAY(arena, double, periods),
                .debt = ARENA_ARRAY(arena, double, periods),
                .peak = peak == NULL ? NULL : peak + PERIOD_BLOCK,
                .trial_debt = ARENA_ARRAY(arena, double, periods),
                .trial_peak = ARENA_ARRAY(arena, double, periods),
            },
    };
    return !arena->failed;
}

static void find_covers(Walker *walker) {
    const Cash *cash = walker->landscape->cash;
    for (int k = 0; k < cash->payment_count; k++) {
        calendar_add(&walker->payments, walker->time[cash->payments[k]]);
    }
    for (int date = cash_next_date(cash, 0); date <= cash->terms->deadline;
         date = cash_next_date(cash, date + 1)) {
        calendar_add(&walker->payments, date);
    }
    for (int node = 0; node < cash->network->count; node++) {
        walker->cover[node] = bitset_next(&walker->payments.marked, walker->time[node]);
        if (walker->landscape->dense) {
            walker->dense[0].time[node] = (int16_t)walker->time[node];
            walker->dense[0].cover[node] = (int16_t)walker->cover[node];
        }
    }
}

static void keep_trial_balance(Walker *walker) {
    Balance *balance = &walker->balance;
    int first = walker->repriced.first;
    size_t size = (size_t)(walker->repriced.end - first) * sizeof(double);
    memcpy(balance->debt + first, balance->trial_debt + first, size);
    if (balance->cash->raised) {
        memcpy(balance->peak + first, balance->trial_peak + first, size);
    }
    walker->npv += walker->gain;
    walker->excess += walker->repriced.excess;
}

/* Books the whole schedule as one change to an empty balance. */
static void open_balance(Walker *walker) {
    const Landscape *landscape = walker->landscape;
    const Cash *cash = landscape->cash;
    double *outflow = walker->balance.outflow;
    int delay = cash->terms->payment_delay;
    int finish = walker->time[cash->network->end];
    outflow[0] -= landscape->opening;
    outflow[finish + delay] -= landscape->settlement[finish];
    for (int node = 0; node < cash->network->count; node++) {
        const NodeCash *amounts = &landscape->nodes[node];
        outflow[walker->time[node] - amounts->duration] += amounts->start_cost;
        outflow[walker->time[node]] += amounts->finish_cost;
        outflow[walker->cover[node] + delay] -= amounts->payment;
    }
    walker->repriced = landscape->kernel->reprice(&walker->balance, 0, cash->periods - 1);
    walker->gain = cash->retention[finish] - cash->capital - walker->repriced.loss;
    keep_trial_balance(walker);
}

bool walker_start(Walker *walker, const Landscape *landscape, const int *times, Arena *arena) {
    const Network *network = landscape->cash->network;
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

/* Moves the flows of the changed nodes, and prices the periods between them. */
static void price_changes(Walker *walker) {
    const Landscape *landscape = walker->landscape;
    const Cash *cash = landscape->cash;
    double *outflow = walker->balance.outflow;
    double *delayed = outflow + cash->terms->payment_delay;
    int first = cash->periods;
    int last = 0;
    int was_finish = walker->time[cash->network->end];
    int finish = was_finish;
    for (int k = 0; k < walker->change_count; k++) {
        const Change change = walker->changes[k];
        const NodeCash amounts = landscape->nodes[change.node];
        int was = walker->time[change.node];
        int was_cover = walker->cover[change.node];
        if (amounts.duration > 0) {
            outflow[was - amounts.duration] -= amounts.start_cost;
            outflow[change.time - amounts.duration] += amounts.start_cost;
        }
        outflow[was] -= amounts.finish_cost;
        outflow[change.time] += amounts.finish_cost;
        delayed[was_cover] += amounts.payment;
        delayed[change.cover] -= amounts.payment;
        first = min_int(first, min_int(was, change.time) - amounts.duration);
        last = max_int(last, max_int(was_cover, change.cover));
        finish = change.node == cash->network->end ? change.time : finish;
    }
    if (finish != was_finish) {
        delayed[was_finish] += landscape->settlement[was_finish];
        delayed[finish] -= landscape->settlement[finish];
    }
    last += cash->terms->payment_delay;
    walker->repriced = landscape->kernel->reprice(&walker->balance, first, last);
    walker->gain = cash->retention[finish] - cash->retention[was_finish] - walker->repriced.loss;
}

bool walker_try(Walker *walker, const Move *move) {
    const Landscape *landscape = walker->landscape;
    walker->change_count =
        landscape->dense
            ? landscape->kernel->move(&landscape->table, &walker->dense[walker->dense_now], move,
                                      &walker->dense[!walker->dense_now], walker->changes)
            : sparse_move(&walker->sparse, move, walker->changes);
    if (walker->change_count == 0) {
        walker_reject(walker);
        return false;
    }
    price_changes(walker);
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
    bool same = !walker_start(&fresh, walker->landscape, walker->time, &arena) ||
                (fabs(fresh.npv - walker->npv) <= 1e-9 * walker->balance.rounder &&
                 fresh.excess == walker->excess);
    arena_release(&arena);
    return same;
}
#endif

void walker_accept(Walker *walker) {
    bool dense = walker->landscape->dense;
    const bool *pays = walker->landscape->cash->network->pays;
    if (dense) {
        walker->dense_now = !walker->dense_now;
    } else {
        sparse_accept(&walker->sparse);
    }
    for (int k = 0; k < walker->change_count; k++) {
        const Change *change = &walker->changes[k];
        if (dense && pays[change->node]) {
            calendar_move(&walker->payments, walker->time[change->node], change->time);
        }
        walker->time[change->node] = change->time;
        walker->cover[change->node] = change->cover;
    }
    keep_trial_balance(walker);
    assert(matches_fresh_start(walker));
}

void walker_reject(Walker *walker) {
    if (!walker->landscape->dense) {
        sparse_reject(&walker->sparse);
    }
}
