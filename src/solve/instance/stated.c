#include "solve/instance/stated.h"

#include "model/capacity.h"
#include "model/compile/conflict.h"
#include "model/compile/network_build.h"
#include "solve/search/campaign.h"
#include "solve/search/idle.h"
#include "solve/search/methods.h"
#include "solve/tuning.h"

static void explain_finish(const Instance *instance, const Campaign *campaign, Error *why) {
    const Terms *terms = &instance->terms;
    EarliestFinish finish = campaign->finish;
    char text[DATE_TEXT_SIZE];
    error_append(why, "the %s", instance_has_resources(instance) ? "resource limits" : "modes");
    if (finish.found == NO_FINISH || finish.found <= terms->deadline) {
        error_append(
            why, " and to all links and constraints, up to %s",
            terms_time_text(terms, finish.bound == NO_FINISH ? instance->horizon : terms->deadline,
                            DAY_END, text));
        return;
    }
    error_append(why, " and to the deadline of %s",
                 terms_time_text(terms, terms->deadline, DAY_END, text));
    error_append(why, "; the earliest finish %s %s",
                 finish.bound == finish.found ? "is" : "found is",
                 terms_time_text(terms, finish.found, DAY_END, text));
}

static bool report_no_schedule(Result *result, const Campaign *campaign, Error *error) {
    const Search *search = &campaign->search;
    result->status = search->proven ? MAXNPV_STATUS_INFEASIBLE : MAXNPV_STATUS_UNKNOWN;
    result->bound = search->proven ? NAN : search->proof.bound + search_rounding(search);
    if (isfinite(search->lowest_peak_debt)) {
        result->is_lowest_debt_proven = campaign->debt.is_proven;
        return result_blame_credit(result, search->lowest_peak_debt, error);
    }
    Error why;
    error_set(&why, MAXNPV_OK, "%s ",
              search->proven ? "no schedule keeps to" : "no schedule was found that keeps to");
    explain_finish(result->instance, campaign, &why);
    return result_set_message(result, why.message, error);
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

/* Without a deadline the search still ends at the horizon. A best schedule that lies against it
 * would gain by going on, as a project that loses money does. */
static void doubt_horizon(Result *result, const Search *search) {
    const Instance *instance = result->instance;
    if (terms_has(&instance->terms, TERM_DEADLINE) || result->settings.objective != AIM_NPV ||
        result->ledger.finish <= instance->horizon - capacity_margin(instance)) {
        return;
    }
    result->status = MAXNPV_STATUS_FEASIBLE;
    result->bound = NAN;
    callbacks_warn(
        search->stop->callbacks, instance->place,
        "the NPV rises the longer this project is put off, so without a deadline no plan "
        "is the best; give --deadline or --slack");
}

/* The ledger has the last word: a schedule that it refuses or values otherwise is not reported. */
static bool report_schedule(Result *result, Search *search, Error *error) {
    const Instance *instance = result->instance;
    int *schedule = ARENA_ARRAY(&search->arena, int, schedule_width(instance));
    if (schedule == NULL || !idle_tasks_advance(search)) {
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
    doubt_horizon(result, search);
    return true;
}

/* The bound on the finish or on the peak debt. */
typedef struct {
    const char *name;
    double bound;
    double rounding;
    bool is_proven;
} ObjectiveClaim;

static ObjectiveClaim objective_claim(const Result *result, const Campaign *campaign) {
    const LowestDebt *debt = &campaign->debt;
    if (result->settings.objective == AIM_PEAK_DEBT) {
        return (ObjectiveClaim){"peak debt", debt->bound, debt->rounding, debt->is_proven};
    }
    return (ObjectiveClaim){"finish", campaign->finish_bound, 0,
                            result->ledger.finish == campaign->finish_bound};
}

/* A result is optimal only if its objective is too. As a bound on the NPV is, this one is checked
 * against the ledger. */
static void report_objective(Result *result, const Campaign *campaign) {
    ObjectiveClaim claim = objective_claim(result, campaign);
    result->objective_bound = claim.bound;
    if (result->schedule == NULL) {
        return;
    }
    double reached = result_measure(result, (Aim)result->settings.objective);
    bool holds = claim.bound <= reached + claim.rounding;
    if (!holds) {
        callbacks_warn(campaign->search.stop->callbacks, result->instance->place,
                       "internal error: the bound on the %s, %.17g, is above the %.17g of the "
                       "schedule, so it is withdrawn; please report this",
                       claim.name, claim.bound, reached);
    }
    result->is_lowest_debt_proven = holds && campaign->debt.is_proven;
    result->objective_bound = holds ? fmin(claim.bound, reached) : NAN;
    result->status = holds && claim.is_proven ? result->status : MAXNPV_STATUS_FEASIBLE;
}

static bool report(Result *result, Campaign *campaign, Error *error) {
    Search *search = &campaign->search;
    result->runs = campaign->runs;
    result->moves = campaign->moves + search_moves(search);
    result->nodes = campaign->nodes + search->proof.nodes;
    bool ok = search_has_schedule(search) ? report_schedule(result, search, error)
                                          : report_no_schedule(result, campaign, error);
    if (campaign->finish.found < NO_FINISH) {
        result->earliest_finish_found = campaign->finish.found;
    }
    if (result->settings.objective != AIM_NPV && result->status != MAXNPV_STATUS_INFEASIBLE) {
        report_objective(result, campaign);
    }
    return ok;
}

static bool measure_yardstick(Result *result, Search *search, Error *error) {
    if (!result->settings.yardstick || result->schedule == NULL) {
        return true;
    }
    double optimum = NAN;
    if (!question_without_financing(search, &optimum, error)) {
        return false;
    }
    result_set_yardstick(result, optimum);
    return true;
}

Stop stated_stop(const Result *result, const SolveRequest *request) {
    const Instance *instance = result->instance;
    double limit = result->settings.time_limit;
    double reserve = output_seconds_per_node * instance->network.count +
                     output_seconds_per_period * instance->terms.deadline;
    Stop stop = stop_new(request->callbacks, result->name, request->started,
                         limit > 0 ? request->started + limit - reserve : INFINITY);
    stop.trace = request->trace;
    return stop;
}

static bool search_instance(Result *result, const SolveRequest *request, Stop *stop, Error *error) {
    Campaign campaign;
    bool ok = campaign_run(&campaign, result->instance, request, stop, error) &&
              report(result, &campaign, error) &&
              measure_yardstick(result, &campaign.search, error);
    result->work = campaign.work + search_work(&campaign.search);
    result->seconds = campaign.borrowed_seconds + campaign.search.borrowed_seconds;
    search_release(&campaign.search);
    return ok;
}

/* Under resources, the links alone do not tell which deadline would do. */
static bool report_conflict(Result *result, const SolveRequest *request, Stop *stop, Error *error) {
    const Instance *instance = result->instance;
    Error why;
    int finish = NO_FINISH;
    result->status = MAXNPV_STATUS_INFEASIBLE;
    if (!(conflict_describe(instance, &why) || FAIL_MEMORY(error)) ||
        !campaign_find_finish(instance, request->settings, request->executor, stop, &finish,
                              error)) {
        return false;
    }
    if (finish < NO_FINISH) {
        char text[DATE_TEXT_SIZE];
        result->earliest_finish_found = finish;
        error_append(&why, "; within the resource limits, the earliest finish found is %s",
                     terms_time_text(&instance->terms, finish, DAY_END, text));
    }
    return result_set_message(result, why.message, error);
}

Result *stated_solve(Instance *instance, const SolveRequest *request, Error *error) {
    double started = clock_thread_processor();
    Result *result = result_new(instance, error);
    if (result == NULL) {
        return NULL;
    }
    result->searched = true;
    result->settings = method_settings(request->settings, instance);
    result->cap = request_cap(request);
    SolveRequest settled = *request;
    settled.settings = &result->settings;
    Stop stop = stated_stop(result, request);
    bool ok = (instance->network.schedulable ? search_instance : report_conflict)(result, &settled,
                                                                                  &stop, error);
    result->timed_out = stop.timed_out;
    result->interrupted = stop.interrupted;
    if (!ok) {
        result_free(result);
        return NULL;
    }
    result->seconds += clock_thread_processor() - started;
    return result;
}
