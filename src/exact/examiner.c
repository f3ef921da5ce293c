#include "exact/examiner.h"

#include "exact/multipliers.h"
#include "exact/shave.h"
#include "model/ledger/ledger.h"

#include <assert.h>

bool examiner_start(Examiner *examiner, const Problem *problem, Stop *stop) {
    int count = problem->cash->network->width;
    int periods = problem->cash->periods;
    *examiner = (Examiner){
        .problem = problem, .stop = stop, .closed_bound = -INFINITY, .best_leaf = -INFINITY};
    Arena *arena = &examiner->arena;
    examiner->incumbent = (Incumbent){ARENA_ARRAY(arena, int, count), -INFINITY};
    examiner->windows = windows_new(problem, arena);
    relaxation_start(&examiner->relaxation, &examiner->windows, arena);
    examiner->relaxed_times = ARENA_ARRAY(arena, int, count);
    examiner->times = ARENA_ARRAY(arena, int, count);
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
    return verdict.peak_debt <= cash->debt_ceiling;
}

/* Of relaxed times, or for NULL of the branch's last schedule. Returns the NPV, or -INFINITY for
 * one that is not feasible. */
static double try_schedule(Examiner *examiner, const int *relaxed) {
    const Cash *cash = examiner->problem->cash;
    int *times = examiner->times;
    if (!examiner->problem->rules->book_schedule(&examiner->relaxation, relaxed, times,
                                                 examiner->debt)) {
        return -INFINITY;
    }
    Appraisal appraisal = appraise(cash, examiner->debt, times[cash->network->end]);
    if (!is_feasible(examiner, times, appraisal.peak_debt)) {
        return -INFINITY;
    }
    incumbent_offer(&examiner->incumbent, times, cash->network->width, appraisal.npv);
    return appraisal.npv;
}

static void bound_by_extremes(Examiner *examiner, Branch *branch) {
    const Problem *problem = examiner->problem;
    Appraisal best = problem->rules->appraise_extremes(&examiner->relaxation, examiner->debt);
    bool over_limit = best.peak_debt > problem->cash->debt_ceiling + problem->debt_rounding;
    branch->bound = over_limit ? -INFINITY : fmin(branch->bound, best.npv);
}

static void adjust_multipliers(Examiner *examiner, Branch *branch, double bound, bool closely) {
    const Cash *cash = examiner->problem->cash;
    int *times = examiner->relaxed_times;
    double gap = branch->reach * fmin(bound - examiner->incumbent.npv, widest_gap * cash->stake);
    relaxation_decode(&examiner->relaxation, branch, closely, times);
    examiner->problem->rules->book_relaxed(&examiner->relaxation, branch, times, gap,
                                           examiner->debt);
    double share = examiner->relaxation.dual.tolled_count > 0 ? tolled_step_share : 1;
    multipliers_adjust(cash, branch, examiner->debt, (StepAim){gap, share * gap},
                       examiner->scratch);
}

/* The rounds of one branch so far. */
typedef struct {
    int count;
    double last_bound;
    double least_bound;
    int stalls;
    uint64_t first_work;
} Progress;

/* Polyak's step needs the gap to the best bound. The gap to the incumbent can be far wider. */
static void adapt_reach(Branch *branch, Progress *rounds, double bound) {
    rounds->stalls = bound < rounds->least_bound ? 0 : rounds->stalls + 1;
    rounds->least_bound = fmin(rounds->least_bound, bound);
    if (rounds->stalls >= MOST_STALLS) {
        branch->reach = fmax(least_reach, branch->reach * reach_decay);
        rounds->stalls = 0;
    }
}

/* The many rounds of a thorough root come in several looks, with shaving and a chance to stop
 * between. */
static bool has_enough_rounds(const Examiner *examiner, const Branch *branch, Patience patience,
                              const Progress *rounds, double bound) {
    bool slow =
        rounds->last_bound - bound < patience.least_progress * (bound - threshold(examiner));
    bool enough = branch->is_root ? branch->root_rounds == patience.root_rounds ||
                                        rounds->count == ROUNDS_IN_A_LOOK
                                  : rounds->count == patience.most_branch_rounds || slow;
    uint64_t work = examiner->work + examiner->relaxation.extra_work - rounds->first_work;
    return enough || (patience.is_thorough && work > MOST_WORK_OF_LOOK) ||
           stop_within(examiner->stop, examiner->problem->step_seconds);
}

static double relax_once(Examiner *examiner, Branch *branch, bool least_tolls) {
    Relaxation *relaxation = &examiner->relaxation;
    relaxation_set_beliefs(relaxation, branch);
    examiner->highest_worth = fmax(examiner->highest_worth, relaxation->highest_worth);
    double bound = relaxation_improve(relaxation, least_tolls);
    examiner->work += relaxation_work(relaxation);
    branch->bound = fmin(branch->bound, bound);
    return bound;
}

/* Alternates between messages and multipliers, below the root only while the gap closes fast.
 * Returns the bound that belongs to the last beliefs. */
static double bound_by_relaxation(Examiner *examiner, Branch *branch) {
    Patience patience = examiner->problem->patience;
    branch->reach = fmin(1, branch->reach * (branch->is_root ? 1 : reach_regain));
    for (Progress rounds = {1, INFINITY, INFINITY, 0, examiner->work};; rounds.count++) {
        double bound = relax_once(examiner, branch, false);
        branch->root_rounds += branch->is_root;
        if (branch->bound <= threshold(examiner)) {
            return bound;
        }
        if (patience.is_thorough) {
            adapt_reach(branch, &rounds, bound);
        }
        adjust_multipliers(examiner, branch, bound, patience.is_thorough);
        bool enough = has_enough_rounds(examiner, branch, patience, &rounds, bound);
        if (enough || patience.is_thorough) {
            try_schedule(examiner, examiner->relaxed_times);
        }
        if (enough || branch->bound <= threshold(examiner)) {
            return bound;
        }
        rounds.last_bound = bound;
    }
}

/* Where the finish is the objective, the incumbent itself shaves the end. */
static bool tighten(Examiner *examiner, Branch *branch) {
    const Cash *cash = examiner->problem->cash;
    int *last = &branch->high[cash->network->end];
    if (cash->objective == OBJECTIVE_FINISH && -*last <= examiner->incumbent.npv) {
        examiner->closed_bound = fmax(examiner->closed_bound, examiner->incumbent.npv);
        *last = (int)-examiner->incumbent.npv - 1;
    }
    return examiner->problem->rules->tighten(&examiner->relaxation, branch);
}

static Finding narrow(Examiner *examiner, Branch *branch, double bound) {
    /* A margin of 0 would shave the best time too. */
    assert(bound > threshold(examiner));
    Shaving shaving = shave_windows(&examiner->relaxation, bound - threshold(examiner));
    examiner->closed_bound = fmax(examiner->closed_bound, bound - shaving.least_loss);
    if (!tighten(examiner, branch)) {
        return BRANCH_CLOSED;
    }
    if (branch->is_root || shaving.cut > worth_another_look * shaving.kept) {
        return BRANCH_NARROWED;
    }
    examiner->split =
        examiner->problem->rules->split(&examiner->relaxation, examiner->relaxed_times);
    if (examiner->split.node != NO_NODE) {
        return BRANCH_TO_SPLIT;
    }
    /* All covers are decided, so the latest schedule is the best. */
    examiner->best_leaf = fmax(examiner->best_leaf, try_schedule(examiner, NULL));
    return BRANCH_CLOSED;
}

/* One more round then shaves the milestones' windows more closely. */
static bool wants_least_tolls(const Examiner *examiner, const Branch *branch) {
    return examiner->problem->milestone_count >= MANY_MILESTONES &&
           examiner->relaxation.dual.tolled_count > 0 && branch->bound > threshold(examiner);
}

static Finding look_at(Examiner *examiner, Branch *branch) {
    const Cash *cash = examiner->problem->cash;
    examiner->work += WORK_OF_TIGHTENING *
                      (uint64_t)(cash->network->count + cash->network->lag_count + cash->periods);
    if (is_beaten(examiner, branch) || !tighten(examiner, branch)) {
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
    if (wants_least_tolls(examiner, branch)) {
        bound = relax_once(examiner, branch, true);
    }
    if (is_beaten(examiner, branch)) {
        return BRANCH_CLOSED;
    }
    relaxation_hand_back(&examiner->relaxation, branch);
    Patience patience = examiner->problem->patience;
    branch->is_root &= patience.is_thorough && branch->root_rounds < patience.root_rounds;
    return narrow(examiner, branch, bound);
}

Finding examine(Examiner *examiner, Branch *branch) {
    Finding finding = look_at(examiner, branch);
    examiner->work += examiner->relaxation.extra_work;
    examiner->relaxation.extra_work = 0;
    return finding;
}
