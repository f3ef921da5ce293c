/* Resources and modes of an instance that a host builds. */
#include "api/instance/task.h"
#include "api/options.h"
#include "base/text.h"

static maxnpv_code add_resource(Instance *instance, const char *id, ResourceKind kind, double limit,
                                Error *error) {
    return code_of(resources_define(&instance->resources, id, kind, limit, error) != NULL, error);
}

maxnpv_code maxnpv_instance_add_capacity(maxnpv_instance *instance, const char *resource,
                                         double capacity, maxnpv_error *error) {
    return add_resource(instance, resource, RESOURCE_CAPACITY, capacity, error);
}

maxnpv_code maxnpv_instance_add_total(maxnpv_instance *instance, const char *resource, double total,
                                      maxnpv_error *error) {
    return add_resource(instance, resource, RESOURCE_TOTAL, total, error);
}

static bool add_change(Resources *resources, const char *id, const char *from, double capacity,
                       Error *error) {
    int number = names_find(&resources->names, id);
    if (number < 0) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "unknown resource \"%.80s\": add its capacity first",
                    id);
    }
    CapacityChange change = {.capacity = capacity};
    return capacity_change_parse_from(&change, from, error) &&
           resource_add_change(&resources->items[number], change, error);
}

maxnpv_code maxnpv_instance_add_capacity_change(maxnpv_instance *instance, const char *resource,
                                                const char *from, double capacity,
                                                maxnpv_error *error) {
    locale_t locale = c_locale_enter();
    bool ok = add_change(&instance->resources, resource, from, capacity, error);
    c_locale_leave(locale);
    return code_of(ok, error);
}

maxnpv_code maxnpv_instance_add_mode(maxnpv_instance *instance, const char *id, int duration,
                                     double cost, maxnpv_error *error) {
    const Activity *task = task_find(instance, id, "a mode", error);
    return code_of(task != NULL && instance_add_mode(instance, task->from, duration, cost, error),
                   error);
}

/* The amount is checked first, so that a bad one does not leave its resource named. */
maxnpv_code maxnpv_instance_set_demand(maxnpv_instance *instance, const char *id,
                                       const char *resource, double amount, maxnpv_error *error) {
    const Activity *task = task_find(instance, id, "a demand", error);
    bool ok = task != NULL && demand_check(amount, error) &&
              instance_set_demand(instance, task->from, resource, amount, error);
    return code_of(ok, error);
}
