#include "formats/schedule_modes.h"

enum { NO_MODE = -1 };

static int count_modes(const Instance *instance, int task) {
    return instance->has_modes ? activity_mode_count(&instance->activities[task]) : 1;
}

void schedule_clear_modes(int *schedule, const Instance *instance) {
    for (int task = 0; instance->has_modes && task < instance->points.count; task++) {
        schedule[instance->points.count + task] = count_modes(instance, task) > 1 ? NO_MODE : 0;
    }
}

bool schedule_set_mode(int *schedule, const Instance *instance, int task, int number,
                       Error *error) {
    const char *id = instance->points.texts[task];
    int count = count_modes(instance, task);
    if (count == 1 && number != 1) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "\"%.80s\" has no mode %d, only mode 1", id, number);
    }
    if (number < 1 || number > count) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "\"%.80s\" has no mode %d, only modes 1 to %d", id,
                    number, count);
    }
    if (instance->has_modes) {
        schedule[instance->points.count + task] = number - 1;
    }
    return true;
}

bool schedule_check_mode(const int *schedule, const Instance *instance, int task, Error *error) {
    return !instance->has_modes || schedule[instance->points.count + task] != NO_MODE ||
           FAIL(error, MAXNPV_ERROR_INPUT,
                "the schedule is missing the mode of task \"%.80s\", which has %d",
                instance->points.texts[task], count_modes(instance, task));
}
