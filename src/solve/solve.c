#include "solve/solve.h"

#include "model/conflict.h"
#include "solve/methods.h"
#include "solve/runs.h"
#include "solve/tuning.h"
#include "solve/variants.h"

static bool report_no_schedule(Result *result, const Search *search, Error *error) {
    char message[256];
    snprintf(message, sizeof message,
             "%s the credit limit of %.10g; the lowest peak debt found is %.10g",
             search->proven ? "no schedule keeps to" : "no schedule was found that keeps to",
             result->instance->terms.credit_limit, search->lowest_peak_debt);
    result->status = search->proven ? MAXNPV_STATUS_INFEASIBLE : MAXNPV_STATUS_UNKNOWN;
    result->bound = search->proven ? NAN : search->proof.bound + search_rounding(search);
    result->lowest_peak_debt = search->lowest_peak_debt;
    return result_set_message(result, message, error);
}

static void report_claim(Result *result, const Search *search) {
    Error why;
    Claim claim = search_claim(search, result->npv);
    Ruling ruling = claim_review(&claim, &result->bound, &why);
    result->status = ruling == CLAIM_OPTIMAL ? MAXNPV_STATUS_OPTIMAL : MAXNPV_STATUS_FEASIBLE;
    if (ruling == CLAIM_IMPRECISE || ruling == CLAIM_BREACHED) {
        callbacks_warn(search->stop->callbacks, result->instance->place, "%s", why.message);
    }
}

/* The ledger has the last word: a schedule that it refuses or values otherwise is not reported. */
static bool report_schedule(Result *result, Search *search, Error *error) {
    const Instance *instance = result->instance;
    int *schedule = ARENA_ARRAY(&search->arena, int, instance->points.count);
    if (schedule == NULL) {
        return FAIL_MEMORY(error);
    }
    network_to_schedule(&instance->network, search->incumbent.times, schedule);
    if (!result_take_schedule(result, schedule, error)) {
        return false;
    }
    double allowed = 1e-9 * (search->cash.turnover + fabs(result->npv)) + search_rounding(search);
    if (result->status != MAXNPV_STATUS_FEASIBLE ||
        fabs(result->npv - search->incumbent.npv) > allowed) {
        return FAIL_AT(error, instance->place,
                       "internal error: the ledger refuses the schedule: %s",
                       result->message == NULL ? "its NPV differs" : result->message);
    }
    report_claim(result, search);
    return true;
}

static bool run_method(Result *result, Search *search, Error *error) {
    if (!method_anneal(search)) {
        return FAIL_MEMORY(error);
    }
    result->runs = runs_statistics(search);
    bool over_limit = !isfinite(search->incumbent.npv) && result->settings.method != METHOD_PAPER;
    if (over_limit && !variant_lowest_debt(search, error)) {
        return false;
    }
    if (!method_prove(search)) {
        return FAIL_MEMORY(error);
    }
    result->moves = search->annealing.moves;
    result->nodes = search->proof.nodes;
    return isfinite(search->incumbent.npv) ? report_schedule(result, search, error)
                                           : report_no_schedule(result, search, error);
}

static bool measure_yardstick(Result *result, Search *search, Error *error) {
    if (!result->settings.yardstick || result->schedule == NULL) {
        return true;
    }
    double *optimum = &result->optimum_without_financing;
    if (!variant_without_financing(search, optimum, error)) {
        return false;
    }
    result->rd = result->npv > 0 ? (*optimum - result->npv) / result->npv : NAN;
    return true;
}

static double search_limit(const Result *result, double started) {
    const Instance *instance = result->instance;
    double limit = result->settings.time_limit;
    double reserve = output_seconds_per_node * instance->network.count +
                     output_seconds_per_period * instance->terms.deadline;
    return limit > 0 ? started + limit - reserve : INFINITY;
}

static bool search_instance(Result *result, const SolveRequest *request, Error *error) {
    Stop stop = stop_new(request->callbacks, result->name, request->started,
                         search_limit(result, request->started));
    Search search;
    bool ok = (search_start(&search, result->instance, OBJECTIVE_NPV, &result->settings,
                            request->executor, &stop) ||
               FAIL_MEMORY(error)) &&
              run_method(result, &search, error) && measure_yardstick(result, &search, error);
    result->seconds = search.borrowed_seconds;
    result->timed_out = stop.timed_out;
    result->interrupted = stop.interrupted;
    search_release(&search);
    return ok;
}

static bool report_conflict(Result *result, Error *error) {
    Error why;
    result->status = MAXNPV_STATUS_INFEASIBLE;
    return (conflict_describe(result->instance, &why) || FAIL_MEMORY(error)) &&
           result_set_message(result, why.message, error);
}

Result *solve_instance(Instance *instance, const SolveRequest *request, Error *error) {
    double started = clock_thread_processor();
    Result *result = result_new(instance, error);
    if (result == NULL) {
        return NULL;
    }
    if (cash_placing_need(instance) != NULL && instance->network.schedulable) {
        (void)FAIL_AT(error, instance->place, "no search takes %s yet",
                      cash_placing_need(instance));
        result_free(result);
        return NULL;
    }
    result->searched = true;
    result->settings = method_settings(request->settings, instance);
    bool ok = instance->network.schedulable ? search_instance(result, request, error)
                                            : report_conflict(result, error);
    if (!ok) {
        result_free(result);
        return NULL;
    }
    result->seconds += clock_thread_processor() - started;
    return result;
}
