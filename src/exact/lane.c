#include "exact/lane.h"

#include "exact/appraisal.h"
#include "exact/prices.h"
#include "exact/shave.h"
#include "exact/split.h"
#include "model/settle.h"

#include <stdlib.h>

Lane *lane_new(const Problem *problem, Stop *stop, size_t message_allowance) {
    const Cash *cash = problem->cash;
    int count = cash->network->count;
    Lane *lane = calloc(1, sizeof *lane);
    if (lane == NULL) {
        return NULL;
    }
    Arena *arena = &lane->arena;
    lane->problem = problem;
    lane->stop = stop;
    lane->message_allowance = message_allowance;
    lane->incumbent = (Incumbent){ARENA_ARRAY(arena, int, count), -INFINITY};
    lane->closed_bound = -INFINITY;
    lane->windows =
        (Windows){.problem = problem, .open_at = ARENA_ARRAY(arena, int, cash->periods)};
    relaxation_start(&lane->relaxation, &lane->windows, arena);
    lane->times = ARENA_ARRAY(arena, int, count);
    lane->covers = ARENA_ARRAY(arena, int, count);
    lane->schedule = ARENA_ARRAY(arena, int, count);
    lane->schedule_covers = ARENA_ARRAY(arena, int, count);
    lane->cover_at = ARENA_ARRAY(arena, int, cash->periods);
    lane->debt = ARENA_ARRAY(arena, double, cash->periods);
    lane->scratch = ARENA_ARRAY(arena, double, count + cash->periods * problem->milestone_count);
    if (arena->failed) {
        lane_free(lane);
        return NULL;
    }
    return lane;
}

void lane_free(Lane *lane) {
    if (lane == NULL) {
        return;
    }
    for (size_t slot = 0; slot < lane->open_capacity; slot++) {
        branch_release(&lane->open[slot]);
    }
    free(lane->open);
    relaxation_release(&lane->relaxation);
    arena_release(&lane->arena);
    free(lane);
}

Branch *lane_push(Lane *lane) {
    size_t known = lane->open_capacity;
    if (!ARRAY_RESERVE(lane->open, lane->open_capacity, lane->open_count + 1)) {
        lane->out_of_memory = true;
        return NULL;
    }
    memset(lane->open + known, 0, (lane->open_capacity - known) * sizeof *lane->open);
    return &lane->open[lane->open_count++];
}

/* A branch whose bound is no higher holds nothing worth finding. */
static double threshold(const Lane *lane) {
    return fmax(lane->incumbent.npv + lane->problem->tolerance, lane->problem->floor);
}

static bool is_beaten(Lane *lane, const Branch *branch) {
    if (branch->bound > threshold(lane)) {
        return false;
    }
    lane->closed_bound = fmax(lane->closed_bound, branch->bound);
    return true;
}

static void try_schedule(Lane *lane, const int *times) {
    const Cash *cash = lane->problem->cash;
    int count = cash->network->count;
    memcpy(lane->schedule, times, (size_t)count * sizeof *times);
    settle_schedule(cash, lane->schedule, lane->cover_at);
    for (int node = 0; node < count; node++) {
        lane->schedule_covers[node] = lane->cover_at[lane->schedule[node]];
    }
    int finish = lane->schedule[cash->network->end];
    appraisal_book(cash, lane->schedule, lane->schedule_covers, finish, finish, lane->debt);
    Appraisal appraisal = appraise(cash, lane->debt, finish);
    if (appraisal.peak_debt <= cash->debt_ceiling) {
        incumbent_offer(&lane->incumbent, lane->schedule, count, appraisal.npv);
    }
}

/* With every cost at its latest and every receipt at its soonest, no period's debt is above that
 * of any schedule in the branch. */
static void bound_by_extremes(Lane *lane, Branch *branch) {
    const Cash *cash = lane->problem->cash;
    int *covers = lane->schedule_covers;
    for (int node = 0; node < cash->network->count; node++) {
        covers[node] = windows_soonest_cover(&lane->windows, node, branch->low[node]);
    }
    int finish = branch->low[cash->network->end];
    int settled = cash->settlement[finish] >= 0 ? finish : branch->high[cash->network->end];
    appraisal_book(cash, branch->high, covers, finish, settled, lane->debt);
    Appraisal best = appraise(cash, lane->debt, finish);
    branch->bound = best.peak_debt > cash->debt_ceiling ? -INFINITY : fmin(branch->bound, best.npv);
}

static void adjust_prices(Lane *lane, Branch *branch, double bound, double most) {
    const Cash *cash = lane->problem->cash;
    int finish = lane->times[cash->network->end];
    appraisal_book(cash, lane->times, lane->covers, finish, finish, lane->debt);
    double wanted = fmin(bound - threshold(lane), 0.05 * cash->turnover);
    prices_adjust(cash, branch, lane->debt, 1 * wanted, most, lane->scratch);
}

/* Alternates between messages and prices while that pays. Returns the bound of the last beliefs. */
static double bound_by_relaxation(Lane *lane, Branch *branch) {
    Relaxation *relaxation = &lane->relaxation;
    int most_rounds = branch->depth == 0 ? (int)20 : (int)3;
    double previous = INFINITY;
    for (int round = 1;; round++) {
        relaxation_price(relaxation, branch);
        double bound = relaxation_improve(relaxation);
        lane->work += relaxation->message_count + relaxation->belief_count +
                      (size_t)lane->problem->cash->periods;
        branch->bound = fmin(branch->bound, bound);
        if (branch->bound <= threshold(lane)) {
            return bound;
        }
        relaxation_decode(relaxation, lane->times, lane->covers);
        adjust_prices(lane, branch, bound, 0.25);
        bool slow =
            branch->depth > 0 && round >= 2 && previous - bound < 0 * (bound - threshold(lane));
        if (round >= most_rounds || slow || stop_requested(lane->stop)) {
            try_schedule(lane, lane->times);
            return bound;
        }
        previous = bound;
    }
}

static void divide(Lane *lane, Split split) {
    size_t stored = 0;
    for (int slot = 0; slot < lane->open_count; slot++) {
        stored += lane->open[slot].message_count;
    }
    Branch *first = lane_push(lane);
    if (first == NULL) {
        return;
    }
    /* The part that is searched first takes the messages; the other gets a copy if there is room.
     */
    Branch *second = first - 1;
    Branch spare = *first;
    *first = *second;
    *second = spare;
    if (!branch_copy(second, first, lane->problem->cash, stored < lane->message_allowance)) {
        lane->out_of_memory = true;
        return;
    }
    bool early_first = lane->times[split.node] <= split.time;
    (early_first ? first : second)->high[split.node] = split.time;
    (early_first ? second : first)->low[split.node] = split.time + 1;
}

/* Works on the top branch. Returns false where it is closed. */
static bool refine(Lane *lane, Branch *branch) {
    if (is_beaten(lane, branch) || !windows_tighten(&lane->windows, branch)) {
        return false;
    }
    lane->nodes++;
    bound_by_extremes(lane, branch);
    if (is_beaten(lane, branch)) {
        return false;
    }
    if (!relaxation_lay_out(&lane->relaxation, branch)) {
        lane->out_of_memory = true;
        return true;
    }
    double bound = bound_by_relaxation(lane, branch);
    if (is_beaten(lane, branch)) {
        return false;
    }
    relaxation_hand_back(&lane->relaxation, branch);
    branch->depth++;
    double margin = bound - threshold(lane);
    Shaving shaving = shave_windows(&lane->relaxation, margin, lane->scratch);
    lane->closed_bound = fmax(lane->closed_bound, bound - shaving.least_loss);
    if (!windows_tighten(&lane->windows, branch)) {
        return false;
    }
    if (shaving.cut > 0.5 * shaving.kept) {
        return true;
    }
    Split split = split_choose(&lane->relaxation, lane->times, lane->covers, lane->cover_at,
                               lane->scratch, margin);
    if (split.node == NO_NODE) {
        try_schedule(lane, branch->high);
        return false;
    }
    divide(lane, split);
    return true;
}

void lane_search(Lane *lane, uint64_t work) {
    const Network *network = lane->problem->cash->network;
    uint64_t limit = lane->work + work;
    while (lane->open_count > 0 && lane->work < limit && !lane->out_of_memory &&
           !stop_requested(lane->stop)) {
        lane->work += (uint64_t)(network->count + network->lag_count);
        if (!refine(lane, &lane->open[lane->open_count - 1])) {
            lane->open_count--;
        }
    }
}
