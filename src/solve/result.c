#include "solve/result.h"

#include "anneal/place/earliest.h"
#include "model/capacity.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static Result *result_named(const char *name, maxnpv_status status, Error *error) {
    Result *result = malloc(sizeof *result);
    char *copy = strdup(name);
    if (result == NULL || copy == NULL) {
        free(result);
        free(copy);
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    *result = (Result){
        .name = copy,
        .status = status,
        .npv = NAN,
        .bound = NAN,
        .lowest_peak_debt = NAN,
        .objective_bound = NAN,
        .cap = NO_CAP,
        .earliest_finish_found = NAN,
        .earliest_npv = NAN,
        .earliest_peak_debt = NAN,
        .optimum_without_financing = NAN,
        .rd = NAN,
        .runs = {.best = NAN, .mean = NAN, .worst = NAN, .cv = NAN},
    };
    return result;
}

/* `times` has room for it. */
static bool take_earliest_schedule(Result *result, int *times) {
    const Instance *instance = result->instance;
    const Network *network = &instance->network;
    bool found = true;
    if (!instance_has_choices(instance)) {
        memcpy(times, network->earliest, (size_t)network->count * sizeof *times);
    } else if (!earliest_times(instance, times, &found)) {
        return false;
    }
    if (!found) {
        return true;
    }
    Verdict verdict;
    result->earliest = malloc((size_t)schedule_width(instance) * sizeof *times);
    if (result->earliest == NULL || !ledger_judge(instance, times, &verdict)) {
        return false;
    }
    network_to_schedule(network, times, result->earliest);
    result->earliest_npv = verdict.npv;
    result->earliest_peak_debt = verdict.peak_debt;
    return true;
}

static bool appraise_earliest_schedule(Result *result, Error *error) {
    const Network *network = &result->instance->network;
    if (!network->schedulable) {
        return true;
    }
    int *times = malloc((size_t)network->width * sizeof *times);
    bool ok = times != NULL && take_earliest_schedule(result, times);
    free(times);
    return ok || FAIL_MEMORY(error);
}

Result *result_new(Instance *instance, Error *error) {
    Result *result = result_named(instance->name, MAXNPV_STATUS_UNKNOWN, error);
    if (result == NULL) {
        instance_free(instance);
        return NULL;
    }
    result->instance = instance;
    if (!appraise_earliest_schedule(result, error)) {
        result_free(result);
        return NULL;
    }
    return result;
}

Result *result_of_error(const char *name, const char *message, Error *error) {
    Result *result = result_named(name, MAXNPV_STATUS_ERROR, error);
    if (result != NULL && !result_set_message(result, message, error)) {
        result_free(result);
        return NULL;
    }
    return result;
}

void result_free(Result *result) {
    if (result == NULL) {
        return;
    }
    instance_free(result->instance);
    ledger_release(&result->ledger);
    free(result->name);
    free(result->message);
    free(result->schedule);
    free(result->earliest);
    free(result->risk);
    free(result);
}

void result_let_go(Result *result) {
    if (result != NULL && result->keepers-- == 0) {
        result_free(result);
    }
}

bool result_set_message(Result *result, const char *message, Error *error) {
    char *copy = strdup(message);
    if (copy == NULL) {
        return FAIL_MEMORY(error);
    }
    free(result->message);
    result->message = copy;
    return true;
}

bool result_blame_credit(Result *result, double lowest_peak_debt, Error *error) {
    Error why;
    error_set(&why, MAXNPV_OK,
              "no schedule %s to the credit limit of %.10g; the lowest peak debt found is %.10g",
              result->status == MAXNPV_STATUS_INFEASIBLE ? "keeps" : "was found that keeps",
              fmin(result->cap.peak_debt, result->instance->terms.credit_limit), lowest_peak_debt);
    result->lowest_peak_debt = lowest_peak_debt;
    return result_set_message(result, why.message, error);
}

bool result_take_schedule(Result *result, const int *schedule, Error *error) {
    const Instance *instance = result->instance;
    Error why;
    result->status = MAXNPV_STATUS_INFEASIBLE;
    if (!ledger_check_times(instance, schedule, &why)) {
        return result_set_message(result, why.message, error);
    }
    size_t size = (size_t)schedule_width(instance) * sizeof *schedule;
    result->schedule = malloc(size);
    if (result->schedule == NULL) {
        return FAIL_MEMORY(error);
    }
    memcpy(result->schedule, schedule, size);
    if (!ledger_compute(&result->ledger, instance, schedule, error)) {
        return false;
    }
    result->npv = result->ledger.npv;
    bool fits = true;
    if (!ledger_check_loads(instance, schedule, &fits, &why)) {
        return FAIL_MEMORY(error);
    }
    if (!fits || !ledger_check_credit(&result->ledger, instance, &why)) {
        return result_set_message(result, why.message, error);
    }
    result->status = MAXNPV_STATUS_FEASIBLE;
    return true;
}

Result *result_of_schedule(Instance *instance, const int *schedule, Error *error) {
    Result *result = result_new(instance, error);
    if (result != NULL && !result_take_schedule(result, schedule, error)) {
        result_free(result);
        return NULL;
    }
    return result;
}

double result_measure(const Result *result, Aim aim) {
    if (aim == AIM_NPV) {
        return 0;
    }
    return aim == AIM_FINISH ? result->ledger.finish : result->ledger.peak_debt;
}

void result_set_yardstick(Result *result, double optimum_without_financing) {
    result->optimum_without_financing = optimum_without_financing;
    result->rd = result->npv > 0 ? (optimum_without_financing - result->npv) / result->npv : NAN;
}

void result_add_costs(Result *result, const Result *other) {
    result->moves += other->moves;
    result->nodes += other->nodes;
    result->work += other->work;
    result->seconds += other->seconds;
    result->timed_out |= other->timed_out;
    result->interrupted |= other->interrupted;
}

const char *status_name(maxnpv_status status) {
    static const char *const names[] = {"optimal", "feasible", "infeasible", "unknown", "error"};
    return names[status];
}
