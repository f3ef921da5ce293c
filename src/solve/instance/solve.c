#include "solve/instance/solve.h"

#include "model/chosen.h"
#include "model/spread.h"
#include "solve/instance/choice.h"
#include "solve/instance/stated.h"
#include "solve/instance/uncertain.h"
#include "solve/search/methods.h"

/* Takes over the instance, and leaves any spread aside. */
static Result *solve_as_stated(Instance *instance, const SolveRequest *request, Error *error) {
    bool has_choice = instance->terms.payment_count > 0 && instance->network.schedulable;
    return (has_choice ? choice_solve : stated_solve)(instance, request, error);
}

static Result *solve_without_spread(const Instance *instance, const SolveRequest *request,
                                    bool in_full, Error *error) {
    SolveSettings settings = uncertain_first_settings(instance, request->settings, in_full);
    SolveRequest first = *request;
    first.settings = &settings;
    /* The NPVs at the stated durations are not what is aimed at. */
    first.trace = NULL;
    Instance *stated = uncertain_as_stated(instance, error);
    return stated == NULL ? NULL : solve_as_stated(stated, &first, error);
}

static Result *solve_before_hedging(const Instance *instance, const SolveRequest *request,
                                    Error *error) {
    Result *brief = solve_without_spread(instance, request, false, error);
    if (brief == NULL || brief->status != MAXNPV_STATUS_UNKNOWN || brief->interrupted) {
        return brief;
    }
    Result *result = solve_without_spread(instance, request, true, error);
    if (result != NULL) {
        result->seconds += brief->seconds;
        result->timed_out |= brief->timed_out;
    }
    result_free(brief);
    return result;
}

static Result *solve_uncertain(Instance *instance, const SolveRequest *request, Error *error) {
    Result *result = solve_before_hedging(instance, request, error);
    if (result == NULL || !chosen_add_all(instance, result->instance, error)) {
        result_free(result);
        instance_free(instance);
        return NULL;
    }
    double started = clock_thread_processor();
    instance_free(result->instance);
    result->instance = instance;
    result->settings.time_limit = request->settings->time_limit;
    Stop stop = stated_stop(result, request);
    if (!uncertain_hedge(result, request->settings, request->executor, &stop, error) ||
        !uncertain_assess(result, request->settings, request->executor, &stop, error)) {
        result_free(result);
        return NULL;
    }
    result->timed_out |= stop.timed_out;
    result->interrupted |= stop.interrupted;
    result->seconds += clock_thread_processor() - started;
    return result;
}

static Result *solve_checked(Instance *instance, const SolveRequest *request, Error *error) {
    return (instance_is_uncertain(instance) ? solve_uncertain : solve_as_stated)(instance, request,
                                                                                 error);
}

static Result *solve_traced(Instance *instance, const SolveRequest *request, Error *error) {
    Trace *trace = request->trace;
    Aim aim = (Aim)request->settings->objective;
    trace->started = request->started;
    trace->is_indirect = instance_is_uncertain(instance) || instance->terms.payment_count > 0;
    trace_focus(trace, aim == AIM_NPV ? TRACE_NPV : TRACE_WORK);
    Result *result = solve_checked(instance, request, error);
    if (result == NULL) {
        return NULL;
    }
    TracePoint last = {
        .npv = result->npv,
        .bound = result->bound,
        .objective_value =
            aim == AIM_NPV || result->schedule == NULL ? NAN : result_measure(result, aim),
        .objective_bound = result->objective_bound,
        .moves = result->moves,
        .nodes = result->nodes,
    };
    trace_finish(trace, last, aim == AIM_FINISH);
    if (trace->failed) {
        result_free(result);
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    return result;
}

Result *solve_instance(Instance *instance, const SolveRequest *request, Error *error) {
    Error refusal;
    if (!method_check(request->settings, instance, &refusal)) {
        Result *refused = result_of_error(instance->name, refusal.message, error);
        instance_free(instance);
        return refused;
    }
    return (request->trace != NULL ? solve_traced : solve_checked)(instance, request, error);
}
