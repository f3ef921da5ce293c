#include "model/overrides.h"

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
};

const ParamTable list_table = {"terms", rows, LIST_COUNT};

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

bool instance_override_lists(Instance *instance, const Overrides *overrides, Error *error) {
    bool ok = true;
    for (ListId list = 0; ok && list < LIST_COUNT; list++) {
        ok = override_list(instance, list, overrides, error);
    }
    return ok;
}
