#include "model/instance.h"

#include "base/integer.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

Place instance_place(const Instance *instance, long line) {
    return line > 0 ? (Place){instance->place.file, line} : instance->place;
}

int activity_longest(const Activity *activity) {
    int longest = activity->duration;
    for (int k = 0; k < activity->mode_count; k++) {
        longest = max_int(longest, activity->modes[k].duration);
    }
    return longest;
}

int instance_size(const Instance *instance) {
    int count = 0;
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *activity = &instance->activities[k];
        count += activity_longest(activity) > 0 || activity->cost > 0 || activity->value > 0;
    }
    return count;
}

Instance *instance_new(const char *name, Place place, Error *error) {
    Instance *instance = calloc(1, sizeof *instance);
    if (instance != NULL) {
        char *copy = arena_copy_text(&instance->texts, name == NULL ? "" : name);
        if (copy != NULL && !text_is_utf8(copy)) {
            /* The name may be that of a file, which can hold any bytes. */
            text_make_printable(copy, false);
        }
        instance->name = copy;
        instance->place = (Place){arena_copy_text(&instance->texts, place.file), place.line};
    }
    if (instance == NULL || instance->texts.failed) {
        instance_free(instance);
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    return instance;
}

void instance_free(Instance *instance) {
    if (instance == NULL) {
        return;
    }
    names_release(&instance->points);
    resources_release(&instance->resources);
    calendars_release(&instance->calendars);
    outline_release(&instance->outline);
    origin_release(instance->origin);
    day_list_release(&instance->payment_dates);
    network_release(&instance->network);
    arena_release(&instance->texts);
    free(instance->pays);
    free(instance->activities);
    free(instance->links);
    free(instance->factors);
    free(instance);
}

static bool check_id(const char *id, Place place, Error *error) {
    if (id == NULL || id[0] == '\0') {
        return FAIL_AT(error, place, "an id is empty");
    }
    return text_is_utf8(id) || FAIL_AT(error, place, "id \"%.80s\" is not valid UTF-8", id);
}

static bool check_amount(const char *what, double amount, double most, Place place, Error *error) {
    if (amount >= 0 && amount <= most) {
        return true;
    }
    return FAIL_AT(error, place, "%s must be between 0 and %g, not %.10g", what, most, amount);
}

static bool check_activity(const Instance *instance, Form form, const Activity *activity,
                           Error *error) {
    Place place = instance_place(instance, activity->line);
    if (instance->form != FORM_EMPTY && instance->form != form) {
        return FAIL_AT(error, place, "an instance has tasks or arcs, not both");
    }
    if (instance->activity_count == MOST_ACTIVITIES) {
        return FAIL_AT(error, place, "more than the limit of %d activities", MOST_ACTIVITIES);
    }
    return check_amount("duration", activity->duration, MOST_PERIODS, place, error) &&
           check_amount("cost", activity->cost, MOST_MONEY, place, error) &&
           check_amount("value", activity->value, MOST_MONEY, place, error);
}

/* The point of that id, which is added if it is new; -1 when out of memory. */
static int add_point(Instance *instance, const char *id) {
    int count = instance->points.count;
    if (!ARRAY_RESERVE(instance->pays, instance->pays_capacity, count + 1)) {
        return -1;
    }
    instance->pays[count] = false;
    return names_add(&instance->points, id);
}

/* Gives the activity modes and demands of its own. */
static void detach_modes(Activity *activity, Arena *arena) {
    const Mode *modes = activity->modes;
    demands_detach(&activity->demands, arena);
    activity->modes =
        activity->mode_count == 0 ? NULL : ARENA_ARRAY(arena, Mode, activity->mode_count);
    for (int k = 0; activity->modes != NULL && k < activity->mode_count; k++) {
        activity->modes[k] = modes[k];
        demands_detach(&activity->modes[k].demands, arena);
    }
}

static bool add_activity(Instance *instance, Form form, const char *from, const char *to,
                         const Activity *activity, Error *error) {
    Activity copy = *activity;
    copy.id = arena_copy_text(&instance->texts, activity->id);
    copy.name = arena_copy_text(&instance->texts, activity->name);
    detach_modes(&copy, &instance->texts);
    if (instance->texts.failed || !ARRAY_RESERVE(instance->activities, instance->activity_capacity,
                                                 instance->activity_count + 1)) {
        return FAIL_MEMORY(error);
    }
    copy.from = add_point(instance, from);
    copy.to = copy.from < 0 ? -1 : add_point(instance, to);
    if (copy.to < 0) {
        return FAIL_MEMORY(error);
    }
    instance->form = form;
    instance->has_modes |= copy.mode_count > 0;
    instance->activities[instance->activity_count++] = copy;
    return true;
}

bool instance_add_task(Instance *instance, const Activity *task, Error *error) {
    Place place = instance_place(instance, task->line);
    if (!check_id(task->id, place, error) || !check_activity(instance, FORM_TASKS, task, error)) {
        return false;
    }
    if (names_find(&instance->points, task->id) >= 0) {
        return FAIL_AT(error, place, "task id \"%.80s\" is used twice", task->id);
    }
    return add_activity(instance, FORM_TASKS, task->id, task->id, task, error);
}

bool instance_add_arc(Instance *instance, const char *from, const char *to, const Activity *arc,
                      Error *error) {
    Place place = instance_place(instance, arc->line);
    return check_id(from, place, error) && check_id(to, place, error) &&
           check_activity(instance, FORM_ARCS, arc, error) &&
           add_activity(instance, FORM_ARCS, from, to, arc, error);
}

bool instance_add_link(Instance *instance, const Link *link, Error *error) {
    Place place = instance_place(instance, link->line);
    if (instance->form != FORM_TASKS) {
        return FAIL_AT(error, place, "links join tasks; arcs need none");
    }
    if (instance->link_count == MOST_LINKS) {
        return FAIL_AT(error, place, "more than the limit of %d links", MOST_LINKS);
    }
    if (link->lag < -MOST_PERIODS || link->lag > MOST_PERIODS) {
        return FAIL_AT(error, place, "lag %d is beyond the limit of %d periods", link->lag,
                       MOST_PERIODS);
    }
    if (!ARRAY_RESERVE(instance->links, instance->link_capacity, instance->link_count + 1)) {
        return FAIL_MEMORY(error);
    }
    instance->links[instance->link_count++] = *link;
    return true;
}

bool instance_add_mode(Instance *instance, int task, int duration, double cost, Error *error) {
    Activity *activity = &instance->activities[task];
    Place place = instance_place(instance, activity->line);
    int count = activity->mode_count;
    if (count == MOST_MODES) {
        return FAIL_AT(error, place, "more than the limit of %d modes", MOST_MODES);
    }
    if (!check_amount("duration", duration, MOST_PERIODS, place, error) ||
        !check_amount("cost", cost, MOST_MONEY, place, error)) {
        return false;
    }
    Mode *modes = ARENA_ARRAY(&instance->texts, Mode, count + 1);
    if (modes == NULL) {
        return FAIL_MEMORY(error);
    }
    for (int k = 0; k < count; k++) {
        modes[k] = activity->modes[k];
    }
    modes[count] = (Mode){.duration = duration, .cost = cost};
    if (count == 0 || duration < activity->duration) {
        activity->duration = duration;
        activity->cost = cost;
    }
    activity->demands = (Demands){0};
    activity->modes = modes;
    activity->mode_count++;
    instance->has_modes = true;
    return true;
}

bool instance_set_demand(Instance *instance, int task, const char *resource, double amount,
                         Error *error) {
    Activity *activity = &instance->activities[task];
    int last = activity->mode_count - 1;
    Demand demand = {resources_number(&instance->resources, resource, error), amount};
    return demand.resource >= 0 &&
           demands_set(last < 0 ? &activity->demands : &activity->modes[last].demands, demand,
                       &instance->texts, error);
}

void instance_drop_resources(Instance *instance) {
    resources_release(&instance->resources);
    instance->resources = (Resources){0};
    for (int k = 0; k < instance->activity_count; k++) {
        Activity *activity = &instance->activities[k];
        activity->demands.count = 0;
        for (int mode = 0; mode < activity->mode_count; mode++) {
            activity->modes[mode].demands.count = 0;
        }
    }
}

bool instance_add_factor(Instance *instance, const char *name, const char *level, Error *error) {
    Factor factor = {arena_copy_text(&instance->texts, name),
                     arena_copy_text(&instance->texts, level)};
    if (instance->texts.failed ||
        !ARRAY_RESERVE(instance->factors, instance->factor_capacity, instance->factor_count + 1)) {
        return FAIL_MEMORY(error);
    }
    instance->factors[instance->factor_count++] = factor;
    return true;
}

int instance_find(const Instance *instance, const char *id, const char *role, long line,
                  Error *error) {
    int point = names_find(&instance->points, id);
    if (point < 0) {
        (void)FAIL_AT(error, instance_place(instance, line),
                      "unknown %s \"%.80s\": no %s has that id", role, id,
                      instance->form == FORM_ARCS ? "event" : "task");
        error_append(error, "%s",
                     instance->origin == NULL ? ""
                                              : "; finished activities and summaries are no tasks");
    }
    return point;
}

bool instance_add_payment(Instance *instance, const char *id, Error *error) {
    int point = instance_find(instance, id, "payment event", 0, error);
    if (point >= 0) {
        instance->pays[point] = true;
    }
    return point >= 0;
}

static bool copy_parts(Instance *copy, const Instance *instance, Error *error) {
    const char **ids = instance->points.texts;
    bool ok = true;
    for (int k = 0; ok && k < instance->activity_count; k++) {
        const Activity *activity = &instance->activities[k];
        ok = add_activity(copy, instance->form, ids[activity->from], ids[activity->to], activity,
                          error);
    }
    for (int k = 0; ok && k < instance->link_count; k++) {
        ok = instance_add_link(copy, &instance->links[k], error);
    }
    for (int k = 0; ok && k < instance->factor_count; k++) {
        const Factor *factor = &instance->factors[k];
        ok = instance_add_factor(copy, factor->name, factor->level, error);
    }
    for (int point = 0; ok && point < copy->points.count; point++) {
        copy->pays[point] = instance->pays[point];
    }
    copy->given = instance->given;
    copy->calendar = instance->calendar;
    copy->origin = origin_share(instance->origin);
    return ok && resources_copy(&copy->resources, &instance->resources, error) &&
           outline_copy(&copy->outline, &instance->outline, error) &&
           calendars_copy(&copy->calendars, &instance->calendars, error) &&
           (day_list_copy(&copy->payment_dates, &instance->payment_dates) || FAIL_MEMORY(error));
}

Instance *instance_copy(const Instance *instance, Error *error) {
    Instance *copy = instance_new(instance->name, instance->place, error);
    if (copy != NULL && !copy_parts(copy, instance, error)) {
        instance_free(copy);
        return NULL;
    }
    return copy;
}

const char *link_type_name(LinkType type) {
    static const char *const names[LINK_TYPE_COUNT] = {"FS", "SS", "FF", "SF"};
    return names[type];
}

LinkType link_type_find(const char *name) {
    LinkType type = 0;
    while (type < LINK_TYPE_COUNT && strcasecmp(link_type_name(type), name) != 0) {
        type++;
    }
    return type;
}
