/* Calendars, constraints, spreads and names of an instance that a host builds. */
#include "model/site.h"
#include "api/instance/task.h"
#include "api/options.h"
#include "base/settings/suggestion.h"
#include "base/text.h"
#include "model/spread.h"

#include <string.h>

/* Builds it aside, so that bad text leaves the instance as it was. */
static bool add_calendar(Instance *instance, const char *name,
                         const char *const parts[CALENDAR_PARTS], Error *error) {
    Calendar built = {.defined = true, .weekdays = parts[CALENDAR_WEEKDAYS] ? 0 : EVERY_WEEKDAY};
    bool ok = true;
    for (CalendarPart part = 0; ok && part < CALENDAR_PARTS; part++) {
        ok = parts[part] == NULL || calendar_add(&built, part, parts[part], error);
    }
    Calendar *calendar = ok ? site_define_calendar(instance, name, error) : NULL;
    if (calendar == NULL) {
        calendar_release(&built);
        return false;
    }
    *calendar = built;
    return true;
}

maxnpv_code maxnpv_instance_add_calendar(maxnpv_instance *instance, const char *name,
                                         const char *weekdays, const char *holidays,
                                         const char *workdays, maxnpv_error *error) {
    const char *const parts[CALENDAR_PARTS] = {weekdays, holidays, workdays};
    return code_of(add_calendar(instance, name, parts, error), error);
}

static bool set_name(Instance *instance, Activity *task, const char *name, Error *error) {
    if (!text_is_utf8(name)) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "the name of task \"%.80s\" is not valid UTF-8",
                    task->id);
    }
    task->name = arena_copy_text(&instance->texts, name);
    return task->name != NULL || FAIL_MEMORY(error);
}

static bool set_task(Instance *instance, Activity *task, const char *name, const char *value,
                     Error *error) {
    static const char calendar[] = "calendar";
    static const char spread[] = "spread";
    if (strcmp(name, "name") == 0) {
        return set_name(instance, task, value, error);
    }
    if (strcmp(name, calendar) == 0) {
        return site_name_calendar(instance, value, &task->calendar, error);
    }
    if (strcmp(name, spread) == 0) {
        return spread_parse(&task->spread, value, error);
    }
    if (constraint_find(name) != CONSTRAINT_COUNT) {
        return constraint_parse(task, constraint_find(name), value, error);
    }
    Suggestion suggestion = {.typed = name};
    suggestion_offer(&suggestion, "name");
    suggestion_offer(&suggestion, calendar);
    suggestion_offer(&suggestion, spread);
    for (ConstraintKind kind = 0; kind < CONSTRAINT_COUNT; kind++) {
        suggestion_offer(&suggestion, constraint_name(kind));
    }
    error_set(error, MAXNPV_ERROR_USAGE, "a task has no \"%.80s\" to set", name);
    suggestion_append(&suggestion, error);
    return false;
}

maxnpv_code maxnpv_instance_set_task(maxnpv_instance *instance, const char *id, const char *name,
                                     const char *value, maxnpv_error *error) {
    locale_t locale = c_locale_enter();
    Activity *task = task_find(instance, id, name, error);
    bool ok = task != NULL && set_task(instance, task, name, value, error);
    c_locale_leave(locale);
    return code_of(ok, error);
}

static Link *find_last_link(Instance *instance, const char *predecessor, const char *successor,
                            Error *error) {
    int from = names_find(&instance->points, predecessor);
    int to = names_find(&instance->points, successor);
    for (int k = instance->link_count - 1; k >= 0; k--) {
        if (instance->links[k].predecessor == from && instance->links[k].successor == to) {
            return &instance->links[k];
        }
    }
    error_set(error, MAXNPV_ERROR_INPUT, "there is no link from \"%.80s\" to \"%.80s\"",
              predecessor, successor);
    return NULL;
}

maxnpv_code maxnpv_instance_set_link_calendar(maxnpv_instance *instance, const char *predecessor,
                                              const char *successor, const char *calendar,
                                              maxnpv_error *error) {
    Link *link = find_last_link(instance, predecessor, successor, error);
    return code_of(link != NULL && site_name_calendar(instance, calendar, &link->calendar, error),
                   error);
}
