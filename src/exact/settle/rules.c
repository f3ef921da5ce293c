#include "exact/settle/rules.h"

#include "base/integer.h"
#include "exact/settle/covers.h"
#include "exact/settle/split.h"
#include "exact/settle/tolls.h"
#include "model/cash/settle.h"

#include <string.h>

typedef struct {
    CoverOption *options;
    double *open;  /* the dual's */
    int *covers;   /* by node */
    int *cover_at; /* by period */
    Gate *gates;   /* NULL without tolls */
} Settling;

/* Longest paths to and from a node, found by pushing a schedule that leaves all else far away. */
static void measure_paths(Milestone *milestone, const Cash *cash, int *from_payment) {
    const Network *network = cash->network;
    for (int node = 0; node < network->count; node++) {
        milestone->wait[node] = node == milestone->node ? 0 : FAR;
        from_payment[node] = -milestone->wait[node];
    }
    network_push_earlier(network, milestone->wait);
    network_push_later(network, from_payment);
    for (int node = 0; node < network->count; node++) {
        int to_payment = -milestone->wait[node];
        milestone->follows[node] = to_payment >= 0;
        /* A payment covers what is at its own time, so only a path of positive length, which puts
         * the node strictly after it, rules it out. Otherwise it comes no sooner than the node,
         * and no sooner than the path from the node allows. */
        bool always_after = from_payment[node] > 0;
        milestone->wait[node] = always_after ? NEVER_COVERS : max_int(0, to_payment);
    }
}

static void *start(Relaxation *relaxation, Arena *arena) {
    const Problem *problem = relaxation->windows->problem;
    const Cash *cash = problem->cash;
    Settling *own = ARENA_ARRAY(arena, Settling, 1);
    if (own != NULL) {
        *own = (Settling){
            .options = ARENA_ARRAY(arena, CoverOption,
                                   cash->network->count * problem->milestone_count + 1),
            .open = ARENA_ARRAY(arena, double, cash->padded_periods + DUAL_BLOCK),
            .covers = ARENA_ARRAY(arena, int, cash->network->count),
            .cover_at = ARENA_ARRAY(arena, int, cash->periods),
            .gates = tolls_start(relaxation, arena),
        };
        relaxation->dual.open = own->open;
    }
    return own;
}

static bool tighten(Relaxation *relaxation, Branch *branch) {
    return windows_tighten(relaxation->windows, branch);
}

/* With every cost at its latest and every receipt at its soonest, no period's debt is above that
 * of any schedule in the branch. */
static Appraisal appraise_extremes(Relaxation *relaxation, double *debt) {
    const Windows *windows = relaxation->windows;
    const Cash *cash = windows->problem->cash;
    const Settling *own = relaxation->own;
    for (int node = 0; node < cash->network->count; node++) {
        own->covers[node] = windows_soonest_cover(windows, node, windows->low[node]);
    }
    int finish = windows->low[cash->network->end];
    int billed = appraisal_best_billing(cash, finish, windows->high[cash->network->end]);
    appraisal_book(cash, windows->high, own->covers, finish, billed, debt);
    return appraise(cash, debt, finish);
}

/* A payment is billed at its payer's own time where that is sure, which loses nothing. */
static void assign_sure_payments(Relaxation *relaxation) {
    const Windows *windows = relaxation->windows;
    const Cash *cash = windows->problem->cash;
    CoverOption *options = ((const Settling *)relaxation->own)->options;
    for (int k = 0; k < cash->payment_count; k++) {
        relaxation->nodes[cash->payments[k]].function.billed = 0;
    }
    for (int node = 0; node < cash->network->count; node++) {
        RelaxedNode *relaxed = &relaxation->nodes[node];
        NodeFunction *function = &relaxed->function;
        function->cash = cash->nodes[node];
        function->options = options;
        relaxed->payer = node;
        bool own = cash->network->pays[node] || function->cash.payment == 0;
        function->option_count =
            own ? 0 : windows_cover_options(windows, node, options, &relaxed->payer);
        options += function->option_count;
        if (relaxed->payer != NO_NODE) {
            relaxation->nodes[relaxed->payer].function.billed += function->cash.payment;
            function->cash.payment = 0;
        }
    }
}

static bool assign_payments(Relaxation *relaxation, Branch *branch) {
    assign_sure_payments(relaxation);
    return tolls_lay_out(relaxation, branch, ((const Settling *)relaxation->own)->gates);
}

static void set_functions(Relaxation *relaxation, const Branch *branch) {
    (void)branch;
    const Windows *windows = relaxation->windows;
    const Cash *cash = windows->problem->cash;
    const Dual *dual = &relaxation->dual;
    const Settling *own = relaxation->own;
    int end = cash->network->end;
    for (int time = 0; windows->problem->has_open_times && time <= windows->high[end]; time++) {
        int open = windows->open_at[time];
        own->open[time] = open == NEVER_COVERS ? 0 : dual->receipt[open];
    }
    for (int node = 0; node <= end; node++) {
        windows->problem->kernel->set_beliefs(dual, &relaxation->nodes[node].function);
    }
    relaxation_add_closing(relaxation);
}

/* NOLINTNEXTLINE(readability-non-const-parameter): other rules write modes into the times. */
static void book_relaxed(Relaxation *relaxation, Branch *branch, int *times, double gap,
                         double *debt) {
    (void)branch;
    (void)gap;
    const Windows *windows = relaxation->windows;
    const Cash *cash = windows->problem->cash;
    const Settling *own = relaxation->own;
    const Dual *dual = &relaxation->dual;
    const TolledNode *tolled = dual->tolled;
    for (int node = 0, k = 0; node < cash->network->count; node++) {
        int payer = relaxation->nodes[node].payer;
        int cover = payer == NO_NODE ? NEVER_COVERS : times[payer];
        if (k < dual->tolled_count && tolled[k].node == node) {
            cover = windows->problem->kernel->favoured_cover(dual, &tolled[k++], times[node],
                                                             windows->open_at[times[node]]);
        }
        own->covers[node] =
            cover != NEVER_COVERS ? cover : windows_soonest_cover(windows, node, times[node]);
    }
    int finish = times[cash->network->end];
    appraisal_book(cash, times, own->covers, finish, finish, debt);
}

static bool book_schedule(Relaxation *relaxation, const int *relaxed, int *times, double *debt) {
    const Cash *cash = relaxation->windows->problem->cash;
    const Settling *own = relaxation->own;
    int count = cash->network->count;
    memcpy(times, relaxed != NULL ? relaxed : relaxation->windows->high,
           (size_t)count * sizeof *times);
    settle_schedule(cash, times, own->cover_at);
    for (int node = 0; node < count; node++) {
        own->covers[node] = own->cover_at[times[node]];
    }
    int finish = times[cash->network->end];
    appraisal_book(cash, times, own->covers, finish, finish, debt);
    return true;
}

static Split split(Relaxation *relaxation, const int *relaxed) {
    return split_choose(relaxation, relaxed, ((const Settling *)relaxation->own)->cover_at);
}

const Rules settling_rules = {
    measure_paths, start,         tighten, appraise_extremes, assign_payments, set_functions,
    book_relaxed,  book_schedule, split,
};
