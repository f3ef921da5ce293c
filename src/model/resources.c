#include "model/resources.h"

#include "base/settings/param.h"
#include "base/text.h"
#include "model/limits.h"

#include <stdlib.h>

static bool check_amount(const char *what, double amount, Error *error) {
    return (amount >= 0 && amount <= MOST_AMOUNT) ||
           FAIL(error, MAXNPV_ERROR_INPUT, "%s must be between 0 and %g, not %.10g", what,
                MOST_AMOUNT, amount);
}

int resources_number(Resources *resources, const char *id, Error *error) {
    int count = resources->names.count;
    int known = names_find(&resources->names, id);
    if (known >= 0) {
        return known;
    }
    if (id[0] == '\0' || !text_is_utf8(id)) {
        error_set(error, MAXNPV_ERROR_INPUT, "a resource's id is empty, or not valid UTF-8");
    } else if (count == MOST_RESOURCES) {
        error_set(error, MAXNPV_ERROR_INPUT, "more than the limit of %d resources", MOST_RESOURCES);
    } else if (!ARRAY_RESERVE(resources->items, resources->capacity, count + 1) ||
               names_add(&resources->names, id) < 0) {
        (void)FAIL_MEMORY(error);
    } else {
        resources->items[count] = (Resource){0};
        return count;
    }
    return -1;
}

Resource *resources_define(Resources *resources, const char *id, ResourceKind kind, double limit,
                           Error *error) {
    bool ok = check_amount(resource_kind_name(kind), limit, error);
    int number = ok ? resources_number(resources, id, error) : -1;
    if (number < 0) {
        return NULL;
    }
    Resource *resource = &resources->items[number];
    free(resource->changes);
    *resource = (Resource){.kind = kind, .limit = limit};
    return resource;
}

bool resource_add_change(Resource *resource, CapacityChange change, Error *error) {
    if (resource->kind != RESOURCE_CAPACITY) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "only a resource with a capacity can have changes");
    }
    if (resource->change_count == MOST_CAPACITY_CHANGES) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "more than the limit of %d changes of a capacity",
                    MOST_CAPACITY_CHANGES);
    }
    if (!check_amount("capacity", change.capacity, error)) {
        return false;
    }
    if (!ARRAY_RESERVE(resource->changes, resource->change_capacity, resource->change_count + 1)) {
        return FAIL_MEMORY(error);
    }
    resource->changes[resource->change_count++] = change;
    return true;
}

bool capacity_change_parse_from(CapacityChange *change, const char *text, Error *error) {
    static const Param from = {.name = "from", .kind = PARAM_MOMENT, .most = MOST_PERIODS};
    return param_parse(&from, &change->from, text, error);
}

const char *resource_kind_name(ResourceKind kind) {
    return kind == RESOURCE_TOTAL ? "total" : "capacity";
}

bool resource_blame(const char *id, Error *error) {
    Error cause = *error;
    return FAIL(error, cause.code, "resource \"%.80s\": %s", id, cause.message);
}

bool resources_copy(Resources *copy, const Resources *resources, Error *error) {
    bool ok = true;
    for (int number = 0; ok && number < resources->names.count; number++) {
        const Resource *from = &resources->items[number];
        Resource *to =
            resources_define(copy, resources->names.texts[number], from->kind, from->limit, error);
        ok = to != NULL;
        for (int k = 0; ok && k < from->change_count; k++) {
            ok = resource_add_change(to, from->changes[k], error);
        }
        if (ok) {
            to->line = from->line;
        }
    }
    return ok;
}

void resources_release(Resources *resources) {
    for (int number = 0; number < resources->names.count; number++) {
        free(resources->items[number].changes);
    }
    names_release(&resources->names);
    free(resources->items);
}

/* A list has room for the next power of two, and for one cache line at least. */
static int room_for(int count) {
    int room = 4;
    while (room < count) {
        room *= 2;
    }
    return room;
}

static bool move_demands(Demands *demands, int count, Arena *arena) {
    Demand *items = ARENA_ARRAY(arena, Demand, room_for(count));
    if (items == NULL) {
        return false;
    }
    for (int k = 0; k < demands->count; k++) {
        items[k] = demands->items[k];
    }
    demands->items = items;
    return true;
}

bool demands_detach(Demands *demands, Arena *arena) {
    demands->items = demands->count == 0 ? NULL : demands->items;
    return demands->count == 0 || move_demands(demands, demands->count, arena);
}

bool demand_check(double amount, Error *error) {
    return check_amount("a demand", amount, error);
}

bool demands_set(Demands *demands, Demand demand, Arena *arena, Error *error) {
    if (!demand_check(demand.amount, error)) {
        return false;
    }
    int at = 0;
    while (at < demands->count && demands->items[at].resource != demand.resource) {
        at++;
    }
    if (demand.amount == 0) {
        if (at < demands->count) {
            demands->items[at] = demands->items[--demands->count];
        }
        return true;
    }
    bool is_full = at == demands->count && (at == 0 || at == room_for(at));
    if (is_full && !move_demands(demands, at + 1, arena)) {
        return FAIL_MEMORY(error);
    }
    demands->items[at] = demand;
    demands->count += at == demands->count;
    return true;
}

double demands_of(const Demands *demands, int resource) {
    for (int k = 0; k < demands->count; k++) {
        if (demands->items[k].resource == resource) {
            return demands->items[k].amount;
        }
    }
    return 0;
}
