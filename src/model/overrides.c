#include "model/overrides.h"

#include "base/settings/suggestion.h"
#include "model/capacity.h"
#include "model/resource_text.h"
#include "model/site.h"

#include <string.h>

#define LIST(name, kind, argument, help)                                                           \
    { #name, kind, offsetof(Overrides, name), 0, 0, NULL, argument, help }

static const Param rows[LIST_COUNT] = {
    [LIST_PAYMENT_EVENTS] =
        LIST(payment_events, PARAM_TEXT, "ID,ID",
             "events, or tasks at whose finish, the client pays; the end always is one"),
    [LIST_PAYMENT_DATES] = LIST(payment_dates, PARAM_LIST, "TIME,TIME",
                                "further periods or dates at which the client pays; repeatable"),
    [LIST_CALENDAR] =
        LIST(calendar, PARAM_TEXT, "NAME", "which of the calendars is for tasks without their own"),
    [LIST_WEEKDAYS] = LIST(weekdays, PARAM_TEXT, "DAY-DAY",
                           "that calendar's working week, as mon-fri (default: every day)"),
    [LIST_HOLIDAYS] = LIST(holidays, PARAM_LIST, "DATE,DATE",
                           "further days off in that calendar, also as FIRST..LAST; repeatable"),
    [LIST_WORKDAYS] = LIST(workdays, PARAM_LIST, "DATE,DATE",
                           "further days that it works, whatever else says; repeatable"),
    [LIST_CAPACITY] =
        LIST(capacity, PARAM_LIST, "ID=AMOUNT",
             "of a resource in each period; with changes as in 'crew=8; 5 from 20'; repeatable"),
    [LIST_TOTAL] = LIST(total, PARAM_LIST, "ID=AMOUNT",
                        "of a resource that is used up, for the whole project; repeatable"),
};

const ParamTable list_table = {"terms", rows, LIST_COUNT};
const ParamTable file_list_table = {"terms", rows, FILE_LIST_COUNT};

ListId list_find(const char *name) {
    const Param *row = params_find(&list_table, name);
    return row == NULL ? LIST_COUNT : (ListId)(row - rows);
}

bool instance_open_list(Instance *instance, ListId list, Error *error) {
    if (list == LIST_PAYMENT_EVENTS) {
        for (int point = 0; point < instance->points.count; point++) {
            instance->pays[point] = false;
        }
    } else if (list == LIST_PAYMENT_DATES) {
        instance->payment_dates.count = 0;
    } else if (list == LIST_WEEKDAYS) {
        Calendar *calendar = site_own_calendar(instance, error);
        if (calendar == NULL) {
            return false;
        }
        calendar->defined = true;
        calendar->weekdays = 0;
    }
    return true;
}

static bool add_payment_events(Instance *instance, const char *ids, Error *error) {
    char *rest = arena_copy_text(&instance->texts, ids);
    if (rest == NULL) {
        return FAIL_MEMORY(error);
    }
    bool ok = true;
    for (char *id = strsep(&rest, ","); ok && id != NULL; id = strsep(&rest, ",")) {
        id += strspn(id, " ");
        ok = id[0] == '\0' || instance_add_payment(instance, id, error);
    }
    return ok;
}

bool instance_add_to_list(Instance *instance, ListId list, const char *text, Error *error) {
    if (list == LIST_CAPACITY || list == LIST_TOTAL) {
        ResourceKind kind = list == LIST_TOTAL ? RESOURCE_TOTAL : RESOURCE_CAPACITY;
        return resources_define_from_text(&instance->resources, kind, text, error) >= 0;
    }
    if (list == LIST_PAYMENT_EVENTS) {
        return add_payment_events(instance, text, error);
    }
    if (list == LIST_PAYMENT_DATES) {
        return site_add_payment_dates(&instance->payment_dates, text, error);
    }
    if (list == LIST_CALENDAR) {
        return site_name_calendar(instance, text, &instance->calendar, error);
    }
    Calendar *calendar = site_own_calendar(instance, error);
    return calendar != NULL &&
           calendar_add(calendar, (CalendarPart)(list - LIST_WEEKDAYS), text, error);
}

bool instance_set_list(Instance *instance, ListId list, const char *text, Error *error) {
    return instance_open_list(instance, list, error) &&
           instance_add_to_list(instance, list, text, error);
}

bool list_check(ListId list, const char *text, Error *error) {
    if (list == LIST_PAYMENT_EVENTS) {
        return true;
    }
    Instance *scratch = instance_new(NULL, (Place){0}, error);
    bool ok = scratch != NULL && instance_add_to_list(scratch, list, text, error);
    instance_free(scratch);
    return ok;
}

static bool override_list(Instance *instance, ListId list, const Overrides *overrides,
                          Error *error) {
    const void *field = (const char *)overrides + rows[list].offset;
    char *const *texts = field;
    size_t count = 0;
    if (rows[list].kind == PARAM_LIST) {
        texts = ((const TextList *)field)->items;
        count = ((const TextList *)field)->count;
    } else {
        count = *texts != NULL;
    }
    bool ok = count == 0 || instance_open_list(instance, list, error);
    for (size_t k = 0; ok && k < count; k++) {
        ok = instance_add_to_list(instance, list, texts[k], error);
    }
    return ok;
}

static bool refuse_idle(const Instance *instance, int number, const bool *demanded, Error *error) {
    const Resources *resources = &instance->resources;
    Suggestion suggestion = {.typed = resources->names.texts[number]};
    for (int other = 0; other < resources->names.count; other++) {
        if (demanded[other]) {
            suggestion_offer(&suggestion, resources->names.texts[other]);
        }
    }
    (void)FAIL_AT(error, instance->place,
                  "--%s names the resource \"%.80s\", which no task demands",
                  resource_kind_name(resources->items[number].kind), suggestion.typed);
    suggestion_append(&suggestion, error);
    return false;
}

/* `given` holds, by resource, the kind that an option has given it so far. */
static bool override_limits(Instance *instance, ResourceKind kind, const TextList *texts,
                            ResourceKind *given, Error *error) {
    bool demanded[MOST_RESOURCES];
    if (texts->count > 0) {
        capacity_mark_demanded(instance, demanded);
    }
    for (size_t k = 0; k < texts->count; k++) {
        int number = resources_define_from_text(&instance->resources, kind, texts->items[k], error);
        if (number < 0) {
            return false;
        }
        if (!demanded[number]) {
            return refuse_idle(instance, number, demanded, error);
        }
        if (given[number] != RESOURCE_UNDEFINED && given[number] != kind) {
            return FAIL(error, MAXNPV_ERROR_USAGE, "give \"%.80s\" a capacity or a total, not both",
                        instance->resources.names.texts[number]);
        }
        given[number] = kind;
    }
    return true;
}

bool instance_override_lists(Instance *instance, const Overrides *overrides, Error *error) {
    bool ok = true;
    for (ListId list = 0; ok && list < FILE_LIST_COUNT; list++) {
        ok = override_list(instance, list, overrides, error);
    }
    ResourceKind given[MOST_RESOURCES] = {RESOURCE_UNDEFINED};
    return ok && override_limits(instance, RESOURCE_CAPACITY, &overrides->capacity, given, error) &&
           override_limits(instance, RESOURCE_TOTAL, &overrides->total, given, error);
}
