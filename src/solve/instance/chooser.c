#include "solve/instance/chooser.h"

#include "model/chosen.h"
#include "solve/instance/stated.h"

#include <stdlib.h>

/* Of the price. Two ledgers of the same cash differ by less, and `optimal` allows far more. */
static const double same_npv_share = 1e-11;

static Aim aim_of(const Chooser *chooser) {
    return (Aim)chooser->request.settings->objective;
}

/* The highest finish or debt that is as good as the result's. */
static double as_good_as(const Chooser *chooser, const Result *result) {
    double measure = result_measure(result, aim_of(chooser));
    return aim_of(chooser) == AIM_PEAK_DEBT ? instance_ceiling_of(chooser->instance, measure)
                                            : measure;
}

static bool is_as_low(const Chooser *chooser, const Result *first, const Result *second) {
    return result_measure(first, aim_of(chooser)) <= as_good_as(chooser, second);
}

static bool is_better(const Chooser *chooser, const Result *result) {
    const Result *best = chooser->best;
    Cap cap = request_cap(&chooser->request);
    if (result->status != MAXNPV_STATUS_FEASIBLE ||
        result->ledger.peak_debt > instance_ceiling_of(chooser->instance, cap.peak_debt)) {
        return false;
    }
    return best == NULL || !is_as_low(chooser, best, result) ||
           (is_as_low(chooser, result, best) && result->npv > best->npv);
}

static Result *without_stand_ins(const Instance *instance, Choice choice, const Result *relaxed,
                                 Error *error) {
    Instance *copy = instance_prepared_copy(instance, NULL, error);
    int *schedule = malloc((size_t)schedule_width(instance) * sizeof *schedule);
    Result *result = NULL;
    if (copy != NULL && (schedule != NULL || FAIL_MEMORY(error)) &&
        stand_ins_replace(copy, choice, relaxed->schedule, schedule, error)) {
        result = result_of_schedule(copy, schedule, error);
    } else {
        instance_free(copy);
    }
    free(schedule);
    return result;
}

static bool keep_if_best(Chooser *chooser, Choice choice, const Result *relaxed, Error *error) {
    Result *result = without_stand_ins(chooser->instance, choice, relaxed, error);
    if (result == NULL) {
        return false;
    }
    for (int point = 0; point < chooser->instance->points.count; point++) {
        chooser->last_chosen[point] = chosen_has(result->instance, point);
    }
    if (!is_better(chooser, result)) {
        result_free(result);
        return true;
    }
    result->runs = relaxed->runs;
    result_free(chooser->best);
    chooser->best = result;
    return true;
}

static Result *solve_relaxed(const Chooser *chooser, Choice choice, Error *error) {
    Instance *relaxed = stand_ins_add(chooser->instance, choice, error);
    if (relaxed == NULL) {
        return NULL;
    }
    SolveRequest request = chooser->request;
    int *placed = NULL;
    if (request.head_start != NULL) {
        placed = malloc((size_t)schedule_width(relaxed) * sizeof *placed);
        if (placed == NULL) {
            instance_free(relaxed);
            (void)FAIL_MEMORY(error);
            return NULL;
        }
        stand_ins_place(chooser->instance, request.head_start, request.head_start_pays, relaxed,
                        placed);
    }
    request.head_start = placed;
    Result *result = stated_solve(relaxed, &request, error);
    free(placed);
    return result;
}

Result *chooser_try(Chooser *chooser, Choice choice, Error *error) {
    Result *relaxed = solve_relaxed(chooser, choice, error);
    if (relaxed == NULL ||
        (relaxed->schedule != NULL && !keep_if_best(chooser, choice, relaxed, error))) {
        result_free(relaxed);
        return NULL;
    }
    result_add_costs(&chooser->costs, relaxed);
    return relaxed;
}

bool chooser_matches_objective(const Chooser *chooser, const Result *relaxed) {
    return relaxed->schedule != NULL && is_as_low(chooser, chooser->best, relaxed);
}

bool chooser_settles(Chooser *chooser, const Result *relaxed) {
    const Result *best = chooser->best;
    if (relaxed->status == MAXNPV_STATUS_INFEASIBLE || best == NULL) {
        return relaxed->status == MAXNPV_STATUS_INFEASIBLE;
    }
    /* A bound that is NaN settles nothing. */
    if (aim_of(chooser) == AIM_NPV ? relaxed->bound <= best->npv
                                   : relaxed->objective_bound > as_good_as(chooser, best)) {
        return true;
    }
    if (relaxed->status != MAXNPV_STATUS_OPTIMAL || !chooser_matches_objective(chooser, relaxed) ||
        best->npv < relaxed->npv - same_npv_share * chooser->instance->terms.price) {
        return false;
    }
    chooser->npv_gap = fmax(chooser->npv_gap, relaxed->bound - best->npv);
    chooser->objective_gap = fmax(chooser->objective_gap,
                                  result_measure(best, aim_of(chooser)) - relaxed->objective_bound);
    return true;
}
