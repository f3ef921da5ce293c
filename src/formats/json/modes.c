#include "formats/json/modes.h"

#include "formats/json/value.h"

enum { KEY_DURATION, KEY_COST, KEY_DEMANDS, KEY_COUNT };
static const char *const mode_keys[] = {"duration", "cost", "demands", NULL};

/* What a mode has unless it says otherwise. */
typedef struct {
    double cost;
    const json_t *demands;
} Defaults;

static bool read_demands(Instance *instance, const json_t *demands, Error *error) {
    if (!json_value_is_given(demands)) {
        return true;
    }
    if (!json_is_object(demands)) {
        json_value_refuse(demands, "demands", "an object of amounts by resource", error);
        return false;
    }
    const char *id = NULL;
    json_t *value = NULL;
    json_object_foreach((json_t *)demands, id, value) {
        double amount = 0;
        if (!json_value_number(value, "a demand", &amount, error) ||
            !instance_set_demand(instance, instance->activity_count - 1, id, amount, error)) {
            return resource_blame(id, error);
        }
    }
    return true;
}

static bool read_mode(Instance *instance, json_t *object, Defaults defaults, Error *error) {
    const json_t *fields[KEY_COUNT] = {0};
    int duration = 0;
    double cost = defaults.cost;
    if (!json_value_fields(object, mode_keys, fields, error) ||
        !json_value_whole(fields[KEY_DURATION], "duration", &duration, error) ||
        (json_value_is_given(fields[KEY_COST]) &&
         !json_value_number(fields[KEY_COST], "cost", &cost, error))) {
        return false;
    }
    bool has_demands = json_value_is_given(fields[KEY_DEMANDS]);
    return instance_add_mode(instance, instance->activity_count - 1, duration, cost, error) &&
           read_demands(instance, has_demands ? fields[KEY_DEMANDS] : defaults.demands, error);
}

bool json_modes_read(Instance *instance, const json_t *demands, const json_t *modes, Error *error) {
    if (!read_demands(instance, demands, error)) {
        return false;
    }
    if (!json_value_is_given(modes)) {
        return true;
    }
    if (!json_is_array(modes)) {
        json_value_refuse(modes, "modes", "an array", error);
        return false;
    }
    if (json_array_size(modes) == 0) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "modes is empty; list a mode, or give a duration");
    }
    Defaults defaults = {instance->activities[instance->activity_count - 1].cost, demands};
    for (size_t k = 0; k < json_array_size(modes); k++) {
        if (!read_mode(instance, json_array_get(modes, k), defaults, error)) {
            return json_value_blame_item("modes", k, error);
        }
    }
    return true;
}
