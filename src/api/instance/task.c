#include "api/instance/task.h"

Activity *task_find(Instance *instance, const char *id, const char *what, Error *error) {
    if (instance->form == FORM_ARCS) {
        error_set(error, MAXNPV_ERROR_INPUT, "%.80s is for tasks, and this instance has arcs",
                  what);
        return NULL;
    }
    int point = instance_find(instance, id, "task", 0, error);
    return point < 0 ? NULL : &instance->activities[point];
}
