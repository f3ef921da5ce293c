#include "api/options.h"
#include "base/text.h"
#include "formats/schedule.h"
#include "model/chosen.h"
#include "model/spread.h"
#include "parallel/pool.h"
#include "solve/instance/uncertain.h"
#include "solve/result.h"
#include "solve/search/methods.h"

#include <stdlib.h>

/* A file unless `path` is NULL, and then a list. */
typedef struct {
    const char *path;
    const char *const *ids;
    const int *times;
    const int *modes; /* may be NULL */
    size_t count;
} GivenSchedule;

static bool check_single_modes(const Instance *instance, Error *error) {
    for (int k = 0; k < instance->activity_count; k++) {
        if (instance->activities[k].mode_count > 1) {
            return FAIL(error, MAXNPV_ERROR_USAGE,
                        "task \"%.80s\" has several modes; give them to maxnpv_evaluate_modes",
                        instance->activities[k].id);
        }
    }
    return true;
}

static bool read_schedule(int *schedule, Instance *instance, const GivenSchedule *given,
                          const Options *options, Error *error) {
    if (given->path != NULL) {
        return schedule_from_file(schedule, instance, given->path, &options->read,
                                  &options->callbacks, error);
    }
    return (given->modes != NULL || check_single_modes(instance, error)) &&
           schedule_from_list(schedule, instance, given->ids, given->times, given->modes,
                              given->count, error);
}

static void doubt_count(const Instance *instance, const GivenSchedule *given,
                        const Callbacks *callbacks) {
    if (instance->terms.payment_count > 0 && chosen_count(instance) == 0) {
        callbacks_warn(callbacks, (Place){given->path, 0},
                       "the schedule names no chosen payments, so payment_count adds none");
    }
}

static Result *appraise_given(const Instance *instance, const Options *options,
                              const GivenSchedule *given, Error *error) {
    Instance *prepared = instance_prepared_copy(instance, &options->overrides, error);
    if (prepared == NULL) {
        return NULL;
    }
    Result *result = NULL;
    int *schedule = calloc((size_t)schedule_width(prepared), sizeof *schedule);
    if ((schedule != NULL || FAIL_MEMORY(error)) &&
        read_schedule(schedule, prepared, given, options, error)) {
        doubt_count(prepared, given, &options->callbacks);
        result = result_of_schedule(prepared, schedule, error);
    } else {
        instance_free(prepared);
    }
    free(schedule);
    return result;
}

typedef struct {
    Result *result;
    const SolveSettings *settings;
    const Callbacks *callbacks;
} Sampling;

static bool sample(void *context, Executor *executor, Error *error) {
    const Sampling *sampling = context;
    Stop stop = stop_new(sampling->callbacks, sampling->result->name, clock_wall(), INFINITY);
    return uncertain_assess(sampling->result, sampling->settings, executor, &stop, error);
}

/* Only samples need the pool. */
static bool add_risk(Result *result, const Options *options, Error *error) {
    if (!instance_is_uncertain(result->instance)) {
        return method_check_samples(&options->solve, result->instance, error);
    }
    Pool pool;
    bool ok = pool_open(&pool, &options->pool, &options->callbacks, error) &&
              solve_settings_check(&options->solve, error);
    Sampling sampling = {result, &options->solve, pool_callbacks(&pool)};
    ok = ok && pool_run_single(&pool, sample, &sampling, error);
    pool_close(&pool);
    return ok;
}

static maxnpv_code evaluate(const Instance *instance, const Options *options,
                            const GivenSchedule *given, Result **result, Error *error) {
    Options defaults;
    locale_t locale = c_locale_enter();
    options = options_or_defaults(options, &defaults);
    *result = appraise_given(instance, options, given, error);
    if (*result != NULL && !add_risk(*result, options, error)) {
        result_free(*result);
        *result = NULL;
    }
    c_locale_leave(locale);
    return code_of(*result != NULL, error);
}

maxnpv_code maxnpv_evaluate(const maxnpv_instance *instance, const maxnpv_options *options,
                            const char *const *ids, const int *times, size_t count,
                            maxnpv_result **result, maxnpv_error *error) {
    return maxnpv_evaluate_modes(instance, options, ids, times, NULL, count, result, error);
}

maxnpv_code maxnpv_evaluate_modes(const maxnpv_instance *instance, const maxnpv_options *options,
                                  const char *const *ids, const int *times, const int *modes,
                                  size_t count, maxnpv_result **result, maxnpv_error *error) {
    GivenSchedule given = {.ids = ids, .times = times, .modes = modes, .count = count};
    return evaluate(instance, options, &given, result, error);
}

maxnpv_code maxnpv_evaluate_file(const maxnpv_instance *instance, const maxnpv_options *options,
                                 const char *path, maxnpv_result **result, maxnpv_error *error) {
    GivenSchedule given = {.path = path};
    return evaluate(instance, options, &given, result, error);
}
