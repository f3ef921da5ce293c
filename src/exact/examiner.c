#include "exact/examiner.h"

#include "exact/appraisal.h"
#include "exact/multipliers.h"
#include "exact/shave.h"
#include "model/ledger.h"
#include "model/settle.h"

#include <assert.h>

bool examiner_start(Examiner *examiner, const Problem *problem, Stop *stop) {
    int count = problem->cash->network->count;
    int periods = problem->cash->periods;
    *examiner = (Examiner){
        .problem = problem, .stop = stop, .closed_bound = -INFINITY, .best_leaf = -INFINITY};
    Arena *arena = &examiner->arena;
    examiner->incumbent = (Incumbent){ARENA_ARRAY(arena, int, count), -INFINITY};
    examiner->windows = windows_new(problem, arena);
    relaxation_start(&examiner->relaxation, &examiner->windows, arena);
    examiner->relaxed_times = ARENA_ARRAY(arena, int, count);
    examiner->times = ARENA_ARRAY(arena, int, count);
    examiner->covers = ARENA_ARRAY(arena, int, count);
    examiner->cover_at = ARENA_ARRAY(arena, int, periods);
    examiner->debt = ARENA_ARRAY(arena, double, periods);
    examiner->scratch = ARENA_ARRAY(arena, double, periods);
    return !arena->failed;
}

void examiner_release(Examiner *examiner) {
    relaxation_release(&examiner->relaxation);
    arena_release(&examiner->arena);
}

/* A branch whose bound is no higher holds nothing worth finding. */
static double threshold(const Examiner *examiner) {
    return fmax(examiner->incumbent.npv + examiner->problem->tolerance, examiner->problem->floor);
}

static bool is_beaten(Examiner *examiner, const Branch *branch) {
    if (branch->bound > threshold(examiner)) {
        return false;
    }
    examiner->closed_bound = fmax(examiner->closed_bound, branch->bound);
    return true;
}

/* Where rounding could decide it, the ledger does. */
static bool is_feasible(Examiner *examiner, const int *times, double peak_debt) {
    const Cash *cash = examiner->problem->cash;
    if (fabs(peak_debt - cash->debt_ceiling) > examiner->problem->debt_rounding) {
        return peak_debt < cash->debt_ceiling;
    }
    Verdict verdict = {0};
    examiner->out_of_memory |= !ledger_judge(cash->instance, times, &verdict);
    return verdict.feasible;
}

/* Returns its NPV, or -INFINITY over the credit limit. */
static double try_schedule(Examiner *examiner, const int *unsettled) {
    const Cash *cash = examiner->problem->cash;
    int count = cash->network->count;
    int *times = examiner->times;
    memcpy(times, unsettled, (size_t)count * sizeof *times);
    settle_schedule(cash, times, examiner->cover_at);
    for (int node = 0; node < count; node++) {
        examiner->covers[node] = examiner->cover_at[times[node]];
    }
    int finish = times[cash->network->end];
    appraisal_book(cash, times, examiner->covers, finish, finish, examiner->debt);
    Appraisal appraisal = appraise(cash, examiner->debt, finish);
    if (!is_feasible(examiner, times, appraisal.peak_debt)) {
        return -INFINITY;
    }
    incumbent_offer(&examiner->incumbent, times, count, appraisal.npv);
    return appraisal.npv;
}

/* With every cost at its latest and every receipt at its soonest, no period's debt is above that
 * of any schedule in the branch. */
static void bound_by_extremes(Examiner *examiner, Branch *branch) {
    const Cash *cash = examiner->problem->cash;
    for (int node = 0; node < cash->network->count; node++) {
        examiner->covers[node] = windows_soonest_cover(&examiner->windows, node, branch->low[node]);
    }
    int finish = branch->low[cash->network->end];
    /* A receipt is best at the earliest finish, and a net penalty at the latest. */
    int billed = cash->closing[finish] >= 0 ? finish : branch->high[cash->network->end];
    appraisal_book(cash, branch->high, examiner->covers, finish, billed, examiner->debt);
    Appraisal best = appraise(cash, examiner->debt, finish);
    bool over_limit = best.peak_debt > cash->debt_ceiling + examiner->problem->debt_rounding;
    branch->bound = over_limit ? -INFINITY : fmin(branch->bound, best.npv);
}

static void adjust_multipliers(Examiner *examiner, Branch *branch, double bound) {
    const Cash *cash = examiner->problem->cash;
    int *times = examiner->relaxed_times;
    relaxation_decode(&examiner->relaxation, times, examiner->covers);
    int finish = times[cash->network->end];
    appraisal_book(cash, times, examiner->covers, finish, finish, examiner->debt);
    double gap = fmin(bound - examiner->incumbent.npv, widest_gap * cash->turnover);
    multipliers_adjust(cash, branch, examiner->debt, gap, examiner->scratch);
}

/* Alternates between messages and multipliers, below the root only while the gap closes fast.
 * Returns the bound that belongs to the last beliefs. */
static double bound_by_relaxation(Examiner *examiner, Branch *branch) {
    Relaxation *relaxation = &examiner->relaxation;
    double previous = INFINITY;
    for (int round = 1;; round++) {
        relaxation_set_beliefs(relaxation, branch);
        examiner->highest_worth = fmax(examiner->highest_worth, relaxation->worth[0]);
        double bound = relaxation_improve(relaxation);
        examiner->work += relaxation_work(relaxation);
        branch->bound = fmin(branch->bound, bound);
        if (branch->bound <= threshold(examiner)) {
            return bound;
        }
        adjust_multipliers(examiner, branch, bound);
        bool slow = previous - bound < least_progress * (bound - threshold(examiner));
        bool enough = branch->is_root ? round == ROOT_ROUNDS : round == MOST_BRANCH_ROUNDS || slow;
        if (enough || stop_within(examiner->stop, examiner->problem->step_seconds)) {
            try_schedule(examiner, examiner->relaxed_times);
            return bound;
        }
        previous = bound;
    }
}

static Finding narrow(Examiner *examiner, Branch *branch, double bound) {
    /* A margin of 0 would shave the best time too. */
    assert(bound > threshold(examiner));
    Shaving shaving = shave_windows(&examiner->relaxation, bound - threshold(examiner));
    examiner->closed_bound = fmax(examiner->closed_bound, bound - shaving.least_loss);
    if (!windows_tighten(&examiner->windows, branch)) {
        return BRANCH_CLOSED;
    }
    if (shaving.cut > worth_another_look * shaving.kept) {
        return BRANCH_NARROWED;
    }
    Split split = split_choose(&examiner->relaxation, examiner->relaxed_times, examiner->cover_at);
    if (split.node == NO_NODE) {
        /* All covers are decided, so the latest schedule is the best. */
        examiner->best_leaf = fmax(examiner->best_leaf, try_schedule(examiner, branch->high));
        return BRANCH_CLOSED;
    }
    /* Both parts are smaller than the branch, so the search ends. */
    assert(split.time >= branch->low[split.node] && split.time < branch->high[split.node]);
    examiner->split = split;
    examiner->earlier_first = examiner->relaxed_times[split.node] <= split.time;
    return BRANCH_TO_SPLIT;
}

Finding examine(Examiner *examiner, Branch *branch) {
    const Cash *cash = examiner->problem->cash;
    examiner->work += WORK_OF_TIGHTENING *
                      (uint64_t)(cash->network->count + cash->network->lag_count + cash->periods);
    if (is_beaten(examiner, branch) || !windows_tighten(&examiner->windows, branch)) {
        return BRANCH_CLOSED;
    }
    examiner->nodes++;
    bound_by_extremes(examiner, branch);
    if (is_beaten(examiner, branch)) {
        return BRANCH_CLOSED;
    }
    if (!relaxation_lay_out(&examiner->relaxation, branch)) {
        examiner->out_of_memory = true;
        return BRANCH_NARROWED;
    }
    double bound = bound_by_relaxation(examiner, branch);
    if (is_beaten(examiner, branch)) {
        return BRANCH_CLOSED;
    }
    relaxation_hand_back(&examiner->relaxation, branch);
    branch->is_root = false;
    return narrow(examiner, branch, bound);
}
