#include "solve/solve.h"

#include "model/prepare.h"
#include "solve/methods.h"
#include "solve/runs.h"

/* One result's search, and those on variants of its instance. */
typedef struct {
    Result *result;
    Executor *executor;
    Stop stop;
} Job;

static bool search_instance(Job *job, Search *search, const Instance *instance,
                            const SolveSettings *settings, Error *error) {
    bool ok =
        search_start(search, instance, settings, job->executor, &job->stop) && method_run(search);
    job->result->seconds += search->borrowed_seconds;
    return ok || FAIL_MEMORY(error);
}

static bool report_no_schedule(Result *result, const Search *search, Error *error) {
    char message[256];
    snprintf(message, sizeof message,
             "%s the credit limit of %.10g; the lowest peak debt found is %.10g",
             search->proven ? "no schedule keeps to" : "no schedule was found that keeps to",
             result->instance->terms.credit_limit, search->lowest_peak_debt);
    result->status = search->proven ? MAXNPV_STATUS_INFEASIBLE : MAXNPV_STATUS_UNKNOWN;
    result->bound = search->proven ? NAN : search->bound;
    result->lowest_peak_debt = search->lowest_peak_debt;
    return result_set_message(result, message, error);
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
    double allowed = 1e-9 * (search->cash.turnover + fabs(result->npv));
    if (result->status != MAXNPV_STATUS_FEASIBLE ||
        fabs(result->npv - search->incumbent.npv) > allowed) {
        return FAIL_AT(error, instance->place,
                       "internal error: the ledger refuses the schedule: %s",
                       result->message == NULL ? "its NPV differs" : result->message);
    }
    result->status = search->proven ? MAXNPV_STATUS_OPTIMAL : MAXNPV_STATUS_FEASIBLE;
    result->bound = isnan(search->bound) ? NAN : fmax(search->bound, result->npv);
    return true;
}

static bool measure_yardstick(Job *job, Error *error) {
    Result *result = job->result;
    Overrides free_financing = {0};
    terms_set(&free_financing.terms, TERM_FINANCING_RATE, 0, error);
    Instance *variant = instance_prepared_copy(result->instance, &free_financing, error);
    if (variant == NULL) {
        return false;
    }
    SolveSettings settings = result->settings;
    settings.method = settings.method == METHOD_EXACT ? METHOD_EXACT : METHOD_AUTO;
    settings.runs = 0;
    settings = method_settings(&settings, variant);
    Search search;
    bool ok = search_instance(job, &search, variant, &settings, error);
    if (ok && search.proven) {
        double optimum = fmax(search.incumbent.npv, result->npv);
        result->optimum_without_financing = optimum;
        result->rd = result->npv > 0 ? (optimum - result->npv) / result->npv : NAN;
    }
    search_release(&search);
    instance_free(variant);
    return ok;
}

static bool solve(Job *job, Error *error) {
    Result *result = job->result;
    const Instance *instance = result->instance;
    if (instance->critical_path > instance->terms.deadline) {
        char message[128];
        snprintf(message, sizeof message, "the deadline of %d is below the critical path of %d",
                 instance->terms.deadline, instance->critical_path);
        result->status = MAXNPV_STATUS_INFEASIBLE;
        return result_set_message(result, message, error);
    }
    Search search;
    bool ok = search_instance(job, &search, instance, &result->settings, error);
    if (ok) {
        result->runs = runs_statistics(&search);
        result->moves = search.moves;
        result->nodes = search.nodes;
        ok = isfinite(search.incumbent.npv) ? report_schedule(result, &search, error)
                                            : report_no_schedule(result, &search, error);
    }
    search_release(&search);
    bool wants_yardstick = result->settings.yardstick && result->schedule != NULL;
    return ok && (!wants_yardstick || measure_yardstick(job, error));
}

Result *solve_instance(Instance *instance, const SolveRequest *request, Error *error) {
    double started = clock_thread_processor();
    Result *result = result_new(instance, error);
    if (result == NULL) {
        return NULL;
    }
    result->searched = true;
    result->settings = method_settings(request->settings, instance);
    double limit = result->settings.time_limit;
    Job job = {result, request->executor, .stop.callbacks = request->callbacks,
               .stop.wall_limit = limit > 0 ? request->started + limit : INFINITY};
    if (!solve(&job, error)) {
        result_free(result);
        return NULL;
    }
    result->timed_out = job.stop.timed_out;
    result->interrupted = job.stop.interrupted;
    result->seconds += clock_thread_processor() - started;
    return result;
}
