#include "solve/result.h"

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
        .earliest_npv = NAN,
        .earliest_peak_debt = NAN,
        .optimum_without_financing = NAN,
        .rd = NAN,
        .runs = {.best = NAN, .mean = NAN, .worst = NAN, .cv = NAN},
    };
    return result;
}

static bool appraise_earliest_schedule(Result *result, Error *error) {
    const Instance *instance = result->instance;
    if (!instance->network.schedulable) {
        return true;
    }
    Verdict earliest;
    if (!ledger_judge(instance, instance->network.earliest, &earliest)) {
        return FAIL_MEMORY(error);
    }
    result->earliest_npv = earliest.npv;
    result->earliest_peak_debt = earliest.peak_debt;
    return true;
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
    free(result);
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

bool result_take_schedule(Result *result, const int *schedule, Error *error) {
    const Instance *instance = result->instance;
    Error why;
    result->status = MAXNPV_STATUS_INFEASIBLE;
    if (!ledger_check_times(instance, schedule, &why)) {
        return result_set_message(result, why.message, error);
    }
    size_t size = (size_t)instance->points.count * sizeof *schedule;
    result->schedule = malloc(size);
    if (result->schedule == NULL) {
        return FAIL_MEMORY(error);
    }
    memcpy(result->schedule, schedule, size);
    if (!ledger_compute(&result->ledger, instance, schedule, error)) {
        return false;
    }
    result->npv = result->ledger.npv;
    if (!ledger_check_credit(&result->ledger, instance, &why)) {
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

const char *status_name(maxnpv_status status) {
    static const char *const names[] = {"optimal", "feasible", "infeasible", "unknown", "error"};
    return names[status];
}
