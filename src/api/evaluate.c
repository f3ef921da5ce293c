#include "api/options.h"
#include "base/text.h"
#include "formats/schedule.h"
#include "solve/result.h"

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

static bool read_schedule(int *schedule, const Instance *instance, const GivenSchedule *given,
                          const Options *options, Error *error) {
    if (given->path != NULL) {
        return schedule_from_file(schedule, instance, given->path, &options->read,
                                  &options->callbacks, error);
    }
    return (given->modes != NULL || check_single_modes(instance, error)) &&
           schedule_from_list(schedule, instance, given->ids, given->times, given->modes,
                              given->count, error);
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
        result = result_of_schedule(prepared, schedule, error);
    } else {
        instance_free(prepared);
    }
    free(schedule);
    return result;
}

static maxnpv_code evaluate(const Instance *instance, const Options *options,
                            const GivenSchedule *given, Result **result, Error *error) {
    Options defaults;
    locale_t locale = c_locale_enter();
    *result = appraise_given(instance, options_or_defaults(options, &defaults), given, error);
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
