#include "record/plan/loads.h"

#include "base/integer.h"
#include "model/capacity.h"
#include "record/plan/earliest.h"

#include <math.h>

/* Of one resource at a time, by period. */
typedef struct {
    int periods;
    int stretch_count; /* at most */
    double *capacity;
    double *load;
    double *earliest_load;
} Profile;

static LoadStretch stretch_of(const Profile *profile, int begin, int end) {
    LoadStretch stretch = {.begin = begin, .end = end};
    for (int time = begin; time < end; time++) {
        double capacity = profile->capacity[time];
        double load = profile->load[time];
        stretch.capacity = fmax(stretch.capacity, capacity);
        stretch.load = fmax(stretch.load, load);
        stretch.earliest_load = fmax(stretch.earliest_load, profile->earliest_load[time]);
        if (load <= resource_ceiling(capacity)) {
            continue;
        }
        stretch.overloaded++;
        if (load - capacity > stretch.worst_load - stretch.worst_capacity) {
            stretch.worst_period = time;
            stretch.worst_load = load;
            stretch.worst_capacity = capacity;
        }
    }
    return stretch;
}

static void sum_up(ResourceLoad *item, const Profile *profile, int stride) {
    item->least_limit = profile->capacity[0];
    item->most_limit = profile->capacity[0];
    for (int time = 1; time < profile->periods; time++) {
        item->least_limit = fmin(item->least_limit, profile->capacity[time]);
        item->most_limit = fmax(item->most_limit, profile->capacity[time]);
    }
    for (int begin = 0; begin < profile->periods; begin += stride) {
        LoadStretch stretch = stretch_of(profile, begin, min_int(begin + stride, profile->periods));
        item->stretches[item->stretch_count++] = stretch;
        item->overloaded += stretch.overloaded;
    }
}

static bool add_resource(Loads *loads, const Result *result, const Profile *profile, int number) {
    const Instance *instance = result->instance;
    const Resource *resource = &instance->resources.items[number];
    int periods = profile->periods;
    ResourceLoad *item = &loads->items[loads->count++];
    *item = (ResourceLoad){
        .id = instance->resources.names.texts[number],
        .is_total = resource->kind == RESOURCE_TOTAL,
        .least_limit = resource->limit,
        .most_limit = resource->limit,
        .use = ledger_load(instance, result->schedule, number, profile->load, periods),
        .earliest_use = result->earliest == NULL ? NAN
                                                 : ledger_load(instance, result->earliest, number,
                                                               profile->earliest_load, periods),
    };
    if (item->is_total) {
        item->overloaded = item->use > resource_ceiling(resource->limit);
        return true;
    }
    item->stretches = ARENA_ARRAY(&loads->arena, LoadStretch, profile->stretch_count);
    if (item->stretches == NULL) {
        return false;
    }
    capacity_by_period(instance, number, profile->capacity, periods);
    sum_up(item, profile, loads->stride);
    return true;
}

bool loads_init(Loads *loads, const Result *result, int most_stretches, Error *error) {
    int count = result->instance->resources.names.count;
    *loads = (Loads){0};
    if (count == 0) {
        return true;
    }
    Arena *arena = &loads->arena;
    int periods = periods_with_earliest(result);
    Profile profile = {periods, min_int(periods, most_stretches),
                       ARENA_ARRAY(arena, double, periods), ARENA_ARRAY(arena, double, periods),
                       ARENA_ARRAY(arena, double, periods)};
    loads->items = ARENA_ARRAY(arena, ResourceLoad, count);
    loads->stride = round_up(periods, most_stretches) / most_stretches;
    bool ok = !arena->failed;
    for (int number = 0; ok && number < count; number++) {
        ok = add_resource(loads, result, &profile, number);
    }
    return ok || FAIL_MEMORY(error);
}

void loads_release(Loads *loads) {
    arena_release(&loads->arena);
}
