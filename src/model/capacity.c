#include "model/capacity.h"

#include "base/hash.h"
#include "base/integer.h"
#include "base/settings/suggestion.h"
#include "model/site.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static int change_time(const Instance *instance, const Resource *resource, int k) {
    return terms_time_of(&instance->given, resource->changes[k].from, DAY_BEGIN);
}

void capacity_mark_demanded(const Instance *instance, bool demanded[MOST_RESOURCES]) {
    memset(demanded, 0, MOST_RESOURCES * sizeof *demanded);
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *task = &instance->activities[k];
        for (int mode = 0; mode < activity_mode_count(task); mode++) {
            Demands demands = activity_mode(task, mode).demands;
            for (int d = 0; d < demands.count; d++) {
                demanded[demands.items[d].resource] = true;
            }
        }
    }
}

static int compare_changes(const void *first, const void *second, void *terms) {
    int one = terms_time_of(terms, ((const CapacityChange *)first)->from, DAY_BEGIN);
    int other = terms_time_of(terms, ((const CapacityChange *)second)->from, DAY_BEGIN);
    return (one > other) - (one < other);
}

/* Periods and dates have an order only once the start date is final. */
static bool order_changes(Instance *instance, Resource *resource, Error *error) {
    int count = resource->change_count;
    for (int k = 0; k < count; k++) {
        Moment from = resource->changes[k].from;
        if (!terms_check_moment(&instance->given, from, "a change's from", error)) {
            return false;
        }
    }
    if (count > 1) {
        qsort_r(resource->changes, (size_t)count, sizeof *resource->changes, compare_changes,
                &instance->given);
    }
    for (int k = 1; k < count; k++) {
        char text[DATE_TEXT_SIZE];
        int time = change_time(instance, resource, k);
        if (time == change_time(instance, resource, k - 1)) {
            return FAIL(error, MAXNPV_ERROR_INPUT, "two changes are from the same time, %s",
                        terms_time_text(&instance->given, time, DAY_BEGIN, text));
        }
    }
    return true;
}

bool capacity_check_resource(Instance *instance, int number, Error *error) {
    const char *id = instance->resources.names.texts[number];
    Resource *resource = &instance->resources.items[number];
    if (instance->form == FORM_ARCS) {
        return FAIL(error, MAXNPV_ERROR_INPUT,
                    "resources are for tasks, and this instance has arcs");
    }
    if (resource->kind == RESOURCE_UNDEFINED) {
        return FAIL(error, MAXNPV_ERROR_INPUT,
                    "resource \"%.80s\" is named, but has no capacity or total", id);
    }
    return order_changes(instance, resource, error) || resource_blame(id, error);
}

static bool refuse_unknown(const Instance *instance, const Activity *task, int number,
                           Error *error) {
    const Resources *resources = &instance->resources;
    const char *id = resources->names.texts[number];
    Suggestion suggestion = {.typed = id};
    for (int other = 0; other < resources->names.count; other++) {
        if (resources->items[other].kind != RESOURCE_UNDEFINED) {
            suggestion_offer(&suggestion, resources->names.texts[other]);
        }
    }
    (void)FAIL_AT(error, instance_place(instance, task->line),
                  "task \"%.80s\" demands the unknown resource \"%.80s\": list it under "
                  "\"resources\", or give --capacity \"%.80s=AMOUNT\"",
                  task->id, id, id);
    suggestion_append(&suggestion, error);
    return false;
}

static bool check_demands(const Instance *instance, const Activity *task, Error *error) {
    for (int mode = 0; mode < activity_mode_count(task); mode++) {
        Demands demands = activity_mode(task, mode).demands;
        for (int k = 0; k < demands.count; k++) {
            int number = demands.items[k].resource;
            if (instance->resources.items[number].kind == RESOURCE_UNDEFINED) {
                return refuse_unknown(instance, task, number, error);
            }
        }
    }
    return true;
}

bool capacity_check(Instance *instance, Error *error) {
    for (int k = 0; instance_has_resources(instance) && k < instance->activity_count; k++) {
        if (!check_demands(instance, &instance->activities[k], error)) {
            return false;
        }
    }
    for (int number = 0; number < instance->resources.names.count; number++) {
        if (!capacity_check_resource(instance, number, error)) {
            error_locate(error, instance_place(instance, instance->resources.items[number].line));
            return false;
        }
    }
    return true;
}

void capacity_by_period(const Instance *instance, int resource, double *capacity, int count) {
    const Resource *given = &instance->resources.items[resource];
    int passed = 0;
    for (int time = 0; time < count; time++) {
        while (passed < given->change_count && change_time(instance, given, passed) <= time) {
            passed++;
        }
        capacity[time] = passed == 0 ? given->limit : given->changes[passed - 1].capacity;
    }
}

double capacity_highest(const Instance *instance, int resource) {
    const Resource *given = &instance->resources.items[resource];
    double highest = given->limit;
    for (int k = 0; k < given->change_count; k++) {
        double capacity = given->changes[k].capacity;
        highest = change_time(instance, given, k) <= 0 ? capacity : fmax(highest, capacity);
    }
    return highest;
}

int capacity_exceeded_by(const Instance *instance, const Mode *mode) {
    for (int k = 0; k < mode->demands.count; k++) {
        Demand demand = mode->demands.items[k];
        bool counts =
            mode->duration > 0 || instance->resources.items[demand.resource].kind == RESOURCE_TOTAL;
        if (counts &&
            demand.amount > resource_ceiling(capacity_highest(instance, demand.resource))) {
            return demand.resource;
        }
    }
    return -1;
}

double capacity_least_use(const Instance *instance, int resource) {
    double use = 0;
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *task = &instance->activities[k];
        double least = INFINITY;
        for (int number = 0; number < activity_mode_count(task); number++) {
            Mode mode = activity_mode(task, number);
            if (capacity_exceeded_by(instance, &mode) < 0) {
                least = fmin(least, demands_of(&mode.demands, resource));
            }
        }
        use += least;
    }
    return use;
}

int capacity_exhausted(const Instance *instance) {
    for (int number = 0; number < instance->resources.names.count; number++) {
        const Resource *resource = &instance->resources.items[number];
        if (resource->kind == RESOURCE_TOTAL &&
            capacity_least_use(instance, number) > resource_ceiling(resource->limit)) {
            return number;
        }
    }
    return -1;
}

/* The most days that so many working days can take, holidays apart. */
static double days_taken(const Instance *instance, int number, int days) {
    if (number == NO_CALENDAR || days <= 0) {
        return fmax(0, days);
    }
    int in_week = __builtin_popcount(calendars_at(&instance->calendars, number)->weekdays);
    return in_week == 0 ? 0 : days + ceil((double)days / in_week) * (DAYS_IN_WEEK - in_week);
}

/* From then on nothing changes but the day of the week, and the holidays. */
static int last_change(const Instance *instance) {
    int last = 0;
    for (int number = 0; number < instance->resources.names.count; number++) {
        const Resource *resource = &instance->resources.items[number];
        int count = resource->change_count;
        last = count == 0 ? last : max_int(last, change_time(instance, resource, count - 1));
    }
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *task = &instance->activities[k];
        for (ConstraintKind kind = START_AFTER; kind <= FINISH_AFTER; kind++) {
            last = task->constraints[kind].given
                       ? max_int(last, constraint_time(instance, task, kind))
                       : last;
        }
    }
    for (int number = 1; number <= instance->calendars.names.count; number++) {
        const Calendar *calendar = calendars_at(&instance->calendars, number);
        const DayList *days = &calendar->workdays;
        if (calendar->weekdays == 0 && days->count > 0) {
            last = max_int(last,
                           terms_time_of(&instance->given, days->items[days->count - 1], DAY_END));
        }
    }
    return last;
}

/* Each holiday that the work meets can cost it a week. */
static double add_holidays(const Instance *instance, double horizon) {
    for (double counted = -1; counted < horizon && horizon < MOST_PERIODS;) {
        double until = horizon;
        for (int number = 1; number <= instance->calendars.names.count; number++) {
            const DayList *holidays = &calendars_at(&instance->calendars, number)->holidays;
            for (int k = 0; k < holidays->count; k++) {
                int time = terms_time_of(&instance->given, holidays->items[k], DAY_BEGIN);
                horizon += time > counted && time <= until ? days_taken(instance, number, 1) : 0;
            }
        }
        counted = until;
    }
    return horizon;
}

enum { LONGEST_MONTH = 31 };

/* The longest wait for a recurring payment; 0 without any. */
static int payment_cycle(const Terms *terms) {
    int interval = terms->payment_interval;
    if (terms->payment_day == 0) {
        return interval;
    }
    return interval > 0 ? min_int(interval, LONGEST_MONTH) : LONGEST_MONTH;
}

int capacity_margin(const Instance *instance) {
    const Terms *terms = &instance->given;
    int week = instance->calendars.names.count > 0 ? DAYS_IN_WEEK : 1;
    int month = terms->payment_day > 0 ? LONGEST_MONTH : 0;
    return terms->discount_rate == 0 ? 0 : max_int(week, max_int(month, terms->payment_interval));
}

/* Waiting for a payment lowers the debt. The horizon allows for that whether or not debt costs
 * anything, since the lowest one may be asked for. */
static double time_to_wait(const Instance *instance) {
    const Terms *terms = &instance->given;
    const DayList *dates = &instance->payment_dates;
    int last_date = 0;
    for (int k = 0; k < dates->count; k++) {
        last_date = max_int(last_date, terms_time_of(terms, dates->items[k], DAY_END));
    }
    int cycle = payment_cycle(terms);
    int tasks = instance_size(instance);
    int payments = cycle > 0 ? tasks : dates->count + terms->payment_count;
    for (int point = 0; point < instance->points.count; point++) {
        payments += instance->pays[point];
    }
    return last_date + (double)clamp_int(tasks - 1, 0, payments) * (cycle + terms->payment_delay);
}

int capacity_horizon(const Instance *instance, bool waits) {
    double horizon = last_change(instance);
    horizon += waits ? time_to_wait(instance) + capacity_margin(instance) : 0;
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *task = &instance->activities[k];
        horizon += days_taken(instance, site_task_calendar(instance, task), activity_longest(task));
    }
    for (int k = 0; k < instance->link_count; k++) {
        const Link *link = &instance->links[k];
        horizon += days_taken(instance, site_link_calendar(instance, link), link->lag);
    }
    return (int)fmin(add_holidays(instance, horizon), MOST_PERIODS);
}

/* By its figures, and not by its id or number; two that are alike differ by their tasks. */
static uint64_t resource_hash(const Instance *instance, int number) {
    const Resource *resource = &instance->resources.items[number];
    uint64_t hash = hash_number(hash_word(0, resource->kind), resource->limit);
    for (int k = 0; k < resource->change_count; k++) {
        hash = hash_number(hash, change_time(instance, resource, k));
        hash = hash_number(hash, resource->changes[k].capacity);
    }
    return hash;
}

uint64_t capacity_hash(const Instance *instance, uint64_t hash) {
    if (!instance_has_choices(instance)) {
        return hash;
    }
    uint64_t hashes[MOST_RESOURCES];
    for (int number = 0; number < instance->resources.names.count; number++) {
        hashes[number] = resource_hash(instance, number);
    }
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *task = &instance->activities[k];
        for (int number = 0; number < activity_mode_count(task); number++) {
            Mode mode = activity_mode(task, number);
            uint64_t way = hash_word(hash_word(0, (uint64_t)k), (uint64_t)number);
            hash = hash_number(hash_word(hash ^ way, (uint64_t)mode.duration), mode.cost);
            for (int d = 0; d < mode.demands.count; d++) {
                Demand demand = mode.demands.items[d];
                hashes[demand.resource] = hash_number(hashes[demand.resource] ^ way, demand.amount);
            }
        }
    }
    uint64_t sum = 0;
    for (int number = 0; number < instance->resources.names.count; number++) {
        sum += hashes[number];
    }
    return hash_word(hash, sum);
}
