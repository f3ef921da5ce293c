#include "solve/instance/choice.h"

#include "base/clock.h"
#include "base/integer.h"
#include "model/chosen.h"
#include "solve/instance/chooser.h"
#include "solve/search/methods.h"
#include "solve/tuning.h"

#include <string.h>

/* Of the money at stake: as much as `optimal` allows. */
static const double bound_check_share = 1e-7;

/* One solve with stand-ins mostly settles the choice. Where it does not, sets of events are tried
 * depth first: a branch fixes one more event, of a higher number, in the place of a stand-in. */
typedef struct {
    Chooser chooser;
    const SolveRequest *asked;
    SolveSettings settings;
    int *candidates; /* the points that can be chosen */
    int candidate_count;
    int count;   /* how many of them are: a further payment never does harm */
    bool *fixed; /* by point */
    int *path;   /* by depth: the number of the candidate that is fixed */
    double work_left;
    Arena arena;
} Tree;

static bool tree_start(Tree *tree, const Instance *instance, const SolveRequest *request) {
    int points = instance->points.count;
    bool is_endless = request->settings->method == METHOD_EXACT;
    *tree = (Tree){.chooser = {instance, .request = *request},
                   .asked = request,
                   .settings = *request->settings,
                   .work_left = is_endless ? INFINITY : request->settings->effort * choosing_work};
    tree->settings.yardstick = false;
    tree->chooser.request.settings = &tree->settings;
    tree->chooser.last_chosen = ARENA_ARRAY(&tree->arena, bool, points);
    tree->candidates = ARENA_ARRAY(&tree->arena, int, points);
    tree->fixed = ARENA_ARRAY(&tree->arena, bool, points);
    tree->path = ARENA_ARRAY(&tree->arena, int, points);
    for (int point = 0; !tree->arena.failed && point < points; point++) {
        if (chosen_can_add(instance, point)) {
            tree->candidates[tree->candidate_count++] = point;
        }
    }
    tree->count = min_int(instance->terms.payment_count, tree->candidate_count);
    return !tree->arena.failed;
}

/* A relaxed search's schedules are not the instance's, so only the chooser's best are traced. */
static Result *try_and_trace(Tree *tree, Choice choice, Error *error) {
    Result *relaxed = chooser_try(&tree->chooser, choice, error);
    const Result *best = tree->chooser.best;
    Aim aim = (Aim)tree->settings.objective;
    if (best != NULL) {
        trace_note_schedule(tree->asked->trace, best->npv,
                            aim == AIM_NPV ? NAN : result_measure(best, aim));
    }
    return relaxed;
}

/* A proof follows only so many payments one by one, and gains nothing from the order of more. */
static bool wants_order(const Tree *tree) {
    int payments = tree->chooser.instance->network.count - tree->candidate_count + tree->count;
    return method_proves(&tree->settings) && payments <= MOST_MILESTONES;
}

static void start_from_best(Chooser *chooser) {
    const Result *best = chooser->best;
    chooser->request.head_start = best != NULL ? best->schedule : NULL;
    chooser->request.head_start_pays = best != NULL ? best->instance->chosen : NULL;
}

/* Gives the proof a schedule that was annealed with stand-ins in any order. */
static bool scout(Tree *tree, Error *error) {
    SolveSettings usual = tree->settings;
    tree->settings.method = METHOD_ANNEAL;
    tree->settings.runs = STAGE_RUN_STEP;
    tree->settings.time_limit *= scouting_time_share;
    Result *relaxed = try_and_trace(tree, (Choice){tree->fixed, tree->count, false}, error);
    tree->settings = usual;
    if (tree->chooser.best != NULL) {
        start_from_best(&tree->chooser);
    }
    result_free(relaxed);
    return relaxed != NULL;
}

/* Where all candidates can pay, there is nothing to choose. */
static void fix_all_if_possible(Tree *tree) {
    if (tree->count == tree->candidate_count) {
        for (int k = 0; k < tree->count; k++) {
            tree->fixed[tree->candidates[k]] = true;
        }
        tree->count = 0;
    }
}

static Result *try_root(Tree *tree, Error *error) {
    const Instance *instance = tree->chooser.instance;
    fix_all_if_possible(tree);
    Choice choice = {tree->fixed, tree->count, wants_order(tree)};
    bool needs_scout =
        choice.is_ordered && choice.open > 1 && instance->points.count >= LEAST_SCOUTED;
    if (needs_scout && !scout(tree, error)) {
        return NULL;
    }
    if (choice.open > 0 && instance->terms.accrual == ACCRUAL_EVEN) {
        tree->settings.time_limit *= stand_in_time_share;
    }
    Result *root = try_and_trace(tree, choice, error);
    tree->settings.time_limit = tree->asked->settings->time_limit;
    tree->chooser.request.head_start = NULL;
    return root;
}

static bool must_stop(Tree *tree) {
    Result *costs = &tree->chooser.costs;
    double limit = tree->settings.time_limit;
    bool is_late = limit > 0 && clock_wall() >= tree->asked->started + limit;
    costs->timed_out |= is_late;
    return is_late || costs->interrupted || tree->work_left <= 0;
}

static Result *try_choice(Tree *tree, Choice choice, Error *error) {
    Result *relaxed = try_and_trace(tree, choice, error);
    tree->work_left -= relaxed == NULL ? 0 : least_work_of_solve + (double)relaxed->work;
    return relaxed;
}

/* Fits the schedule to the events that took the place of the root's stand-ins. */
static bool refit(Tree *tree, const Result *root, Error *error) {
    Chooser *chooser = &tree->chooser;
    size_t points = (size_t)chooser->instance->points.count;
    bool is_reached = chooser->best != NULL && chooser_matches_objective(chooser, root) &&
                      chooser->best->npv >= root->npv;
    if (root->schedule == NULL || is_reached || must_stop(tree)) {
        return true;
    }
    memcpy(tree->fixed, chooser->last_chosen, points * sizeof(bool));
    start_from_best(chooser);
    Result *fitted = try_choice(tree, (Choice){.fixed = tree->fixed}, error);
    chooser->request.head_start = NULL;
    memset(tree->fixed, 0, points * sizeof(bool));
    result_free(fitted);
    return fitted != NULL;
}

/* Takes the next candidate at that depth, or above it where those have run out. Returns the depth,
 * which is -1 after the last. */
static int next_branch(Tree *tree, int depth) {
    for (; depth >= 0; depth--) {
        tree->fixed[tree->candidates[tree->path[depth]]] = false;
        if (++tree->path[depth] <= tree->candidate_count - (tree->count - depth)) {
            break;
        }
    }
    return depth;
}

static bool search_sets(Tree *tree, bool *is_complete, Error *error) {
    int depth = 0;
    *is_complete = true;
    while (depth >= 0 && !must_stop(tree)) {
        int open = tree->count - depth - 1;
        tree->fixed[tree->candidates[tree->path[depth]]] = true;
        Result *relaxed = try_choice(tree, (Choice){tree->fixed, open, true}, error);
        if (relaxed == NULL) {
            return false;
        }
        bool is_settled = chooser_settles(&tree->chooser, relaxed);
        result_free(relaxed);
        if (is_settled || open == 0) {
            *is_complete &= is_settled;
            depth = next_branch(tree, depth);
        } else {
            depth++;
            tree->path[depth] = tree->path[depth - 1] + 1;
        }
    }
    *is_complete &= depth < 0;
    return true;
}

/* Sets of events are only worth trying where their proofs end. */
static bool go_on(Tree *tree, const Result *root, bool *is_complete, Error *error) {
    *is_complete = chooser_settles(&tree->chooser, root);
    if (*is_complete || tree->count == 0) {
        return true;
    }
    if (!refit(tree, root, error)) {
        return false;
    }
    *is_complete = chooser_settles(&tree->chooser, root);
    return *is_complete || root->status != MAXNPV_STATUS_OPTIMAL ||
           search_sets(tree, is_complete, error);
}

/* The root's bound on the NPV holds only for schedules that are as good in the objective. */
static void report_best(Result *result, const Chooser *chooser, const Result *root,
                        bool is_complete) {
    Aim aim = (Aim)root->settings.objective;
    double measure = result_measure(result, aim);
    double bound = aim == AIM_NPV || chooser_matches_objective(chooser, root) ? root->bound : NAN;
    double objective_bound = is_complete ? measure - chooser->objective_gap : root->objective_bound;
    /* Under even accrual, the root's runs reached NPVs that no events do. */
    result->runs = result->instance->terms.accrual == ACCRUAL_EVEN ? result->runs : root->runs;
    result->status = is_complete ? MAXNPV_STATUS_OPTIMAL : MAXNPV_STATUS_FEASIBLE;
    result->bound = is_complete ? result->npv + chooser->npv_gap : bound;
    result->objective_bound = aim == AIM_NPV ? NAN : objective_bound;
    result->is_lowest_debt_proven =
        is_complete || (root->is_lowest_debt_proven && chooser_matches_objective(chooser, root));
}

/* Real events cannot beat stand-ins, so the ledger's figures are a check on the root's bounds. */
static void review_bounds(Result *result, const Chooser *chooser, const Result *root) {
    Aim aim = (Aim)root->settings.objective;
    double rounding =
        bound_check_share * (instance_money_scale(root->instance) + fabs(result->npv));
    bool is_breached = aim == AIM_NPV
                           ? result->npv > root->bound + rounding
                           : result_measure(result, aim) < root->objective_bound - rounding;
    result->bound = result->bound < result->npv ? result->npv : result->bound;
    if (is_breached) {
        callbacks_warn(
            chooser->request.callbacks, result->instance->place,
            "internal error: the chosen payments beat the bound on all choices, so it is "
            "withdrawn; please report this");
        result->status = MAXNPV_STATUS_FEASIBLE;
        result->bound = NAN;
        result->objective_bound = NAN;
        result->is_lowest_debt_proven = false;
    }
}

static bool report_none(Result *result, const Result *root, bool is_complete, Error *error) {
    result->status = is_complete ? MAXNPV_STATUS_INFEASIBLE : MAXNPV_STATUS_UNKNOWN;
    result->bound = is_complete ? NAN : root->bound;
    result->objective_bound = is_complete ? NAN : root->objective_bound;
    result->lowest_peak_debt = root->lowest_peak_debt;
    result->is_lowest_debt_proven = root->is_lowest_debt_proven;
    return root->schedule != NULL ? result_blame_credit(result, root->ledger.peak_debt, error)
                                  : result_set_message(result, root->message, error);
}

static Result *report(Tree *tree, const Result *root, bool is_complete, Error *error) {
    Chooser *chooser = &tree->chooser;
    Result *result = chooser->best;
    if (result != NULL) {
        report_best(result, chooser, root, is_complete);
        review_bounds(result, chooser, root);
        chooser->best = NULL;
    } else {
        Instance *copy = instance_prepared_copy(chooser->instance, NULL, error);
        result = copy == NULL ? NULL : result_new(copy, error);
        if (result == NULL || !report_none(result, root, is_complete, error)) {
            result_free(result);
            return NULL;
        }
    }
    result->searched = true;
    result->settings = root->settings;
    result->settings.time_limit = tree->asked->settings->time_limit;
    result->settings.yardstick = tree->asked->settings->yardstick;
    result->cap = root->cap;
    result->earliest_finish_found = root->earliest_finish_found;
    result_add_costs(result, &chooser->costs);
    return result;
}

static Result *choose(const Instance *instance, const SolveRequest *request, Error *error) {
    Tree tree;
    bool is_complete = false;
    bool ok = tree_start(&tree, instance, request) || FAIL_MEMORY(error);
    Result *root = ok ? try_root(&tree, error) : NULL;
    ok = root != NULL && go_on(&tree, root, &is_complete, error);
    Result *result = ok ? report(&tree, root, is_complete, error) : NULL;
    result_free(root);
    result_free(tree.chooser.best);
    arena_release(&tree.arena);
    return result;
}

/* Chooses again, with one term changed. That takes the result's time, and none of its counts. */
static Result *choose_with(Result *result, const Instance *instance, const SolveRequest *request,
                           TermId term, double number, Error *error) {
    Overrides overrides = {0};
    Instance *copy = terms_set(&overrides.terms, term, number, error)
                         ? instance_prepared_copy(instance, &overrides, error)
                         : NULL;
    Result *other = copy == NULL ? NULL : choose(copy, request, error);
    instance_free(copy);
    if (other != NULL) {
        result->seconds += other->seconds;
        result->timed_out |= other->timed_out;
        result->interrupted |= other->interrupted;
    }
    return other;
}

static bool measure_yardstick(Result *result, const Instance *instance, const SolveRequest *request,
                              Error *error) {
    SolveSettings settings = *request->settings;
    settings.method = settings.method == METHOD_EXACT ? METHOD_EXACT : METHOD_AUTO;
    settings.runs = 0;
    SolveRequest free_credit = {&settings, request->callbacks, request->executor, request->started,
                                .cap = request->cap};
    Result *other = choose_with(result, instance, &free_credit, TERM_FINANCING_RATE, 0, error);
    if (other != NULL && other->status == MAXNPV_STATUS_OPTIMAL) {
        result_set_yardstick(result, other->npv);
    }
    result_free(other);
    return other != NULL;
}

/* Under even accrual, the debt that stand-ins reach is less than any events need. */
static bool find_credit(Result *result, const Instance *instance, const SolveRequest *request,
                        Error *error) {
    SolveSettings settings = *request->settings;
    settings.objective = AIM_PEAK_DEBT;
    SolveRequest lowest = {&settings, request->callbacks, request->executor,
                           .started = request->started};
    Result *other = choose_with(result, instance, &lowest, TERM_CREDIT_LIMIT, MOST_MONEY, error);
    bool ok = other != NULL;
    if (ok && other->schedule != NULL) {
        result->is_lowest_debt_proven = other->status == MAXNPV_STATUS_OPTIMAL;
        ok = result_blame_credit(result, other->ledger.peak_debt, error);
    }
    result_free(other);
    return ok;
}

static bool add_side_figures(Result *result, const Instance *instance, const SolveRequest *request,
                             Error *error) {
    if (result->schedule != NULL) {
        return !request->settings->yardstick || measure_yardstick(result, instance, request, error);
    }
    bool is_too_low = instance->terms.accrual == ACCRUAL_EVEN && !isnan(result->lowest_peak_debt);
    return !is_too_low || request->cap != NULL || find_credit(result, instance, request, error);
}

Result *choice_solve(Instance *instance, const SolveRequest *request, Error *error) {
    Result *result = choose(instance, request, error);
    if (result != NULL && !add_side_figures(result, instance, request, error)) {
        result_free(result);
        result = NULL;
    }
    instance_free(instance);
    return result;
}
