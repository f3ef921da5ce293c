/* The resources of a programme. */
#include "base/integer.h"
#include "formats/planner/programme.h"

const char *programme_resource_id(const Programme *programme, const char *name, const char *key) {
    return name[0] != '\0' && names_find(&programme->resources.names, name) < 0 ? name : key;
}

static bool locate(const Programme *programme, const char *resource, long line, Error *error) {
    if (!error_is_transient(error)) {
        resource_blame(resource, error);
        error_locate(error, programme_place(programme, line));
    }
    return false;
}

bool programme_add_demand(Programme *programme, Item *item, const char *resource, double amount,
                          long line, Error *error) {
    if (programme->arena.failed) {
        return FAIL_MEMORY(error);
    }
    int number = resources_number(&programme->resources, resource, error);
    Demand demand = {number, amount + demands_of(&item->demands, number)};
    return (number >= 0 && demand_check(amount, error) &&
            demands_set(&item->demands, demand, &programme->arena, error)) ||
           locate(programme, resource, line, error);
}

/* Of two for one day the later holds. */
static bool set_change(Resource *resource, CapacityChange change, Error *error) {
    if (!resource_add_change(resource, change, error)) {
        return false;
    }
    bool is_earliest = true;
    for (int k = resource->change_count - 2; k >= 0; k--) {
        is_earliest &= change.from <= resource->changes[k].from;
        if (resource->changes[k].from == change.from) {
            resource->changes[k] = resource->changes[--resource->change_count];
        }
    }
    resource->limit = is_earliest ? change.capacity : resource->limit;
    return true;
}

bool programme_set_limit(Programme *programme, const char *resource, Instant from, double capacity,
                         long line, Error *error) {
    Resources *resources = &programme->resources;
    int number = resources_number(resources, resource, error);
    if (number < 0) {
        return locate(programme, resource, line, error);
    }
    Date date = instant_date(from);
    resources->items[number].kind = RESOURCE_CAPACITY;
    resources->items[number].line = line;
    return set_change(&resources->items[number],
                      (CapacityChange){clamp_int(date, FIRST_DATE, LAST_DATE), capacity}, error) ||
           locate(programme, resource, line, error);
}

void programme_drop_past_limits(Programme *programme, Date first) {
    for (int number = 0; number < programme->resources.names.count; number++) {
        Resource *resource = &programme->resources.items[number];
        Date latest = 0;
        int kept = 0;
        for (int k = 0; k < resource->change_count; k++) {
            CapacityChange change = resource->changes[k];
            if (change.from > first) {
                resource->changes[kept++] = change;
            } else if (change.from > latest) {
                latest = change.from;
                resource->limit = change.capacity;
            }
        }
        resource->change_count = kept;
    }
}
