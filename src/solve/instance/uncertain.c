#include "solve/instance/uncertain.h"

#include "model/compile/prepare.h"
#include "model/limits.h"
#include "model/spread.h"
#include "risk/assess.h"
#include "risk/hedge.h"
#include "solve/tuning.h"

#include <stdlib.h>

Instance *uncertain_as_stated(const Instance *instance, Error *error) {
    Overrides overrides = {0};
    return terms_parse(&overrides.terms, TERM_SPREAD, "none", error)
               ? instance_prepared_copy(instance, &overrides, error)
               : NULL;
}

/* With spreads of 1,1,1 every sample is the stated one, and the plain search is all there is to do.
 */
static bool can_vary(const Instance *instance) {
    for (int k = 0; k < instance->activity_count; k++) {
        Spread spread = spread_of_task(instance, &instance->activities[k]);
        if (spread.low != 1 || spread.high != 1) {
            return true;
        }
    }
    return false;
}

SolveSettings uncertain_first_settings(const Instance *instance, const SolveSettings *given,
                                       bool in_full) {
    SolveSettings settings = *given;
    if (!can_vary(instance)) {
        settings.time_limit *= hedging_time_share;
        return settings;
    }
    settings.method = given->method == METHOD_EXACT && !in_full ? METHOD_AUTO : given->method;
    settings.runs = 0;
    settings.effort *= in_full ? 1 : effort_before_hedging;
    settings.time_limit *= in_full ? hedging_time_share : time_share_before_hedging;
    return settings;
}

static int finish_of(const Instance *instance, const int *schedule) {
    int finish = 0;
    for (int k = 0; schedule != NULL && k < instance->activity_count; k++) {
        finish = max_int(finish, activity_finish(instance, &instance->activities[k], schedule));
    }
    return finish;
}

static RiskRequest request_of(const Result *result, const SolveSettings *settings,
                              Executor *executor, Stop *stop) {
    return (RiskRequest){
        .instance = result->instance,
        .plan = result->schedule,
        .earliest = result->earliest,
        .finish = max_int(result->ledger.finish, finish_of(result->instance, result->earliest)),
        .kernel = kernel_select((KernelChoice)settings->kernel),
        .seed = settings->seed,
        .executor = executor,
        .stop = stop,
    };
}

/* The ledger has the last word here too. */
static bool replace_schedule(Result *result, const int *schedule, Error *error) {
    free(result->schedule);
    result->schedule = NULL;
    if (!result_take_schedule(result, schedule, error)) {
        return false;
    }
    result_set_yardstick(result, result->optimum_without_financing);
    return result->status == MAXNPV_STATUS_FEASIBLE ||
           FAIL_AT(error, result->instance->place,
                   "internal error: the ledger refuses the schedule: %s", result->message);
}

static bool hedge_schedule(Result *result, RiskRequest *request, Error *error) {
    Hedge hedge = {.runs = result->settings.runs,
                   .effort = result->settings.effort,
                   .gain = result->npv - result->earliest_npv,
                   .schedule = calloc((size_t)schedule_width(result->instance), sizeof(int))};
    Stop *stop = request->stop;
    double wall_limit = stop->wall_limit;
    stop->wall_limit = stop_share_of_time(stop, hedging_time_share);
    bool ok = (hedge.schedule != NULL || FAIL_MEMORY(error)) &&
              hedge_find(&hedge, request, error) && replace_schedule(result, hedge.schedule, error);
    stop->wall_limit = wall_limit;
    result->moves += hedge.moves;
    result->seconds += request->borrowed_seconds;
    free(hedge.schedule);
    return ok;
}

bool uncertain_hedge(Result *result, const SolveSettings *given, Executor *executor, Stop *stop,
                     Error *error) {
    result->settings = *given;
    result->settings.runs = given->runs > 0 ? given->runs : HEDGING_RUNS;
    result->runs = (RunStatistics){.best = NAN, .mean = NAN, .worst = NAN, .cv = NAN};
    if (result->schedule == NULL) {
        return true;
    }
    result->status = MAXNPV_STATUS_FEASIBLE;
    result->bound = NAN;
    RiskRequest request = request_of(result, given, executor, stop);
    return !can_vary(result->instance) || hedge_schedule(result, &request, error);
}

bool uncertain_assess(Result *result, const SolveSettings *settings, Executor *executor, Stop *stop,
                      Error *error) {
    const Instance *instance = result->instance;
    if (result->schedule == NULL || !instance->network.schedulable ||
        !instance_is_uncertain(instance)) {
        return true;
    }
    RiskRequest request = request_of(result, settings, executor, stop);
    result->risk = risk_assess(&request, settings->samples, error);
    result->seconds += request.borrowed_seconds;
    if (result->risk != NULL && result->risk->overruns > 0) {
        callbacks_warn(
            stop->callbacks, instance->place,
            "in %d of %.0f samples the work does not end within the limit of %d periods, "
            "as where a capacity or a calendar runs out; they count as late, and are "
            "priced as if it ended there",
            result->risk->overruns, result->risk->plan.figures.samples, MOST_PERIODS);
    }
    return result->risk != NULL;
}
