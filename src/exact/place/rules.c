#include "exact/place/rules.h"

#include "anneal/place/placer.h"
#include "exact/place/division.h"
#include "exact/place/functions.h"
#include "exact/place/narrowing.h"
#include "model/capacity.h"
#include "model/cash/settle.h"

#include <math.h>
#include <string.h>

typedef struct {
    Ranges ranges;
    Payers payers;
    Functions functions;
    Rents rents;
    Placer placer;
    Sequence sequence;
    int *times;
} Placing;

static void *start(Relaxation *relaxation, Arena *arena) {
    const Problem *problem = relaxation->windows->problem;
    const Network *network = problem->cash->network;
    Placing *own = ARENA_ARRAY(arena, Placing, 1);
    if (own == NULL) {
        return NULL;
    }
    ranges_start(&own->ranges, relaxation->windows, arena);
    own->payers = (Payers){&own->ranges, .nodes = ARENA_ARRAY(arena, NodePayers, network->count)};
    own->functions = functions_new(relaxation, &own->payers, arena);
    own->rents = rents_new(&own->ranges, arena);
    placer_start(&own->placer, problem->table, problem->kernel, arena);
    own->sequence = sequence_new(problem->table, arena);
    own->times = ARENA_ARRAY(arena, int, network->width);
    own->payers.cover_at = ARENA_ARRAY(arena, int, problem->cash->periods);
    return own;
}

static bool tighten(Relaxation *relaxation, Branch *branch) {
    Placing *own = relaxation->own;
    bool is_open = narrow_ranges(&own->ranges, branch);
    if (is_open) {
        payers_list(&own->payers);
        is_open = payers_raise_to_settled(&own->payers);
    }
    relaxation->extra_work += own->ranges.work;
    own->ranges.work = 0;
    return is_open;
}

static void book_costs(const Cash *cash, const NodeMode *mode, int slot, double *debt) {
    int parts = cash_parts(cash, mode);
    if (parts == 1) {
        debt[track_start(mode->track, slot)] += mode->start_cost;
        debt[track_finish(mode->track, slot)] += mode->finish_cost;
        return;
    }
    for (int day = slot - parts; day < slot; day++) {
        int time = timeline_begin(mode->track.timeline, day);
        debt[time] += mode->start_cost / parts;
        debt[time + 1] += mode->finish_cost / parts;
    }
}

/* Each part is paid at its `cover_at`; or where that is NULL, at its soonest cover. */
static void book_payment(const Placing *own, int node, const NodeMode *mode, int slot,
                         const int *cover_at, double *debt) {
    const Cash *cash = own->ranges.windows->problem->cash;
    int parts = cash_parts(cash, mode);
    double part = cash->nodes[node].payment / parts;
    int last = cover_at != NULL
                   ? 0
                   : payers_after_finish(&own->payers, node, track_finish(mode->track, slot));
    for (int done = slot - parts + 1; part > 0 && done <= slot; done++) {
        int earning = track_finish(mode->track, done);
        int cover = cover_at != NULL
                        ? cover_at[earning]
                        : min_int(last, payers_after_earning(&own->payers, node, earning));
        debt[cover + cash->terms->payment_delay] -= part;
    }
}

/* Of a node whose mode is open: the least cost, all at the last finish, and all of the payment at
 * the soonest cover of any part. */
static void book_open_node(const Placing *own, int node, double *debt) {
    const Ranges *ranges = &own->ranges;
    const Cash *cash = ranges->windows->problem->cash;
    double cost = INFINITY;
    int cover = NEVER_COVERS;
    for (uint32_t open = ranges->modes[node]; open != 0; open &= open - 1) {
        const NodeMode *mode = network_mode(cash->network, node, first_mode_of(open));
        int first = ranges_of(ranges, node, first_mode_of(open))->first;
        cost = fmin(cost, mode->start_cost + mode->finish_cost);
        cover = min_int(cover, payers_soonest(&own->payers, node, first_earning(cash, mode, first),
                                              track_finish(mode->track, first)));
    }
    debt[track_finish(cash->network->tracks[node], ranges->windows->high[node])] += cost;
    debt[cover + cash->terms->payment_delay] -= cash->nodes[node].payment;
}

static Appraisal appraise_extremes(Relaxation *relaxation, double *debt) {
    const Placing *own = relaxation->own;
    const Windows *windows = relaxation->windows;
    const Cash *cash = windows->problem->cash;
    memset(debt, 0, (size_t)cash->periods * sizeof *debt);
    for (int node = 0; node < cash->network->count; node++) {
        int number = first_mode_of(own->ranges.modes[node]);
        const NodeMode *mode = network_mode(cash->network, node, number);
        if (is_one_mode(own->ranges.modes[node])) {
            book_costs(cash, mode, ranges_of(&own->ranges, node, number)->last, debt);
            book_payment(own, node, mode, ranges_of(&own->ranges, node, number)->first, NULL, debt);
        } else {
            book_open_node(own, node, debt);
        }
    }
    int first = windows->low[cash->network->end];
    int last = windows->high[cash->network->end];
    appraisal_close(cash, first, appraisal_best_billing(cash, first, last), debt);
    Appraisal best = appraise(cash, debt, first);
    double refund = 0;
    for (int finish = first; cash->refund != NULL && finish <= last; finish++) {
        refund = fmax(refund, cash_most_refund(cash, finish));
    }
    return (Appraisal){best.npv + refund, best.peak_debt};
}

static bool assign_payments(Relaxation *relaxation, Branch *branch) {
    (void)branch;
    Placing *own = relaxation->own;
    functions_assign_payments(&own->functions);
    rents_begin(&own->rents);
    return true;
}

static void set_functions(Relaxation *relaxation, const Branch *branch) {
    functions_set(&((Placing *)relaxation->own)->functions, branch->rents);
}

/* Pushing around a cycle can leave a node in a slot that its mode lacks. */
static int slot_in_range(const Placing *own, int node, int number, int slot) {
    const Network *network = &own->ranges.network;
    const SlotRange *slots = ranges_of(&own->ranges, node, number);
    return clamp_int(network_to_mode_slot(network, node, network_mode(network, node, number), slot),
                     slots->first, slots->last);
}

static void book_relaxed(Relaxation *relaxation, Branch *branch, int *times, double gap,
                         double *debt) {
    Placing *own = relaxation->own;
    const Cash *cash = relaxation->windows->problem->cash;
    const Network *network = cash->network;
    memset(debt, 0, (size_t)cash->periods * sizeof *debt);
    for (int node = 0; node < network->count; node++) {
        int number = functions_best_mode(&own->functions, node, times[node]);
        const NodeMode *mode = network_mode(network, node, number);
        int slot = slot_in_range(own, node, number, times[node]);
        int payer = relaxation->nodes[node].payer;
        times[node] = network_to_node_slot(network, node, mode, slot);
        if (network->width > network->count) {
            times[network->count + node] = number;
        }
        book_costs(cash, mode, slot, debt);
        if (payer == NO_NODE) {
            book_payment(own, node, mode, slot, NULL, debt);
        } else {
            int time = track_finish(network->tracks[payer], times[payer]);
            debt[time + cash->terms->payment_delay] -= cash->nodes[node].payment;
        }
    }
    appraisal_close(cash, times[network->end], times[network->end], debt);
    rents_measure(&own->rents, times);
    rents_adjust(&own->rents, branch->rents, times[network->end], gap);
    relaxation->extra_work += WORK_OF_RENT * (uint64_t)cash->instance->resources.names.count *
                              (uint64_t)(relaxation->windows->high[network->end] + network->count);
}

static bool book_schedule(Relaxation *relaxation, const int *relaxed, int *times, double *debt) {
    Placing *own = relaxation->own;
    const Cash *cash = relaxation->windows->problem->cash;
    const Network *network = cash->network;
    if (relaxed == NULL) {
        division_latest(&own->ranges, times);
    }
    bool is_feasible = relaxed == NULL
                           ? !rents_measure(&own->rents, times)
                           : placer_mend(&own->placer, &own->sequence, cash, relaxed, times);
    relaxation->extra_work += own->placer.work;
    own->placer.work = 0;
    if (!is_feasible) {
        return false;
    }
    settle_find_covers(cash, times, own->payers.cover_at);
    memset(debt, 0, (size_t)cash->periods * sizeof *debt);
    for (int node = 0; node < network->count; node++) {
        const NodeMode *mode = network_mode(network, node, network_mode_in(network, times, node));
        int slot = network_to_mode_slot(network, node, mode, times[node]);
        book_costs(cash, mode, slot, debt);
        book_payment(own, node, mode, slot, own->payers.cover_at, debt);
    }
    appraisal_close(cash, times[network->end], times[network->end], debt);
    return true;
}

static Split split(Relaxation *relaxation, const int *relaxed) {
    Placing *own = relaxation->own;
    return division_choose(relaxation, &own->payers, &own->rents, relaxed, own->times);
}

const Rules placing_rules = {
    payers_measure, start,         tighten, appraise_extremes, assign_payments, set_functions,
    book_relaxed,   book_schedule, split,
};
