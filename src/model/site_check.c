/* The checks that must wait until an instance has all its terms. */
#include "model/site.h"
#include "model/spread.h"

#include <stdlib.h>

static bool check_arcs(const Instance *instance, const char **key, Error *error) {
    const Terms *terms = &instance->given;
    const char *name = NULL;
    if (terms_has(terms, TERM_START_DATE)) {
        name = *key = "start_date";
    } else if (terms->payment_day > 0) {
        name = *key = "payment_day";
    } else if (terms->accrual == ACCRUAL_EVEN) {
        *key = "accrual";
        name = "accrual \"even\"";
    } else if (instance_is_uncertain(instance)) {
        name = *key = "spread";
    } else if (instance->calendars.names.count > 0) {
        *key = "calendar";
        name = "a calendar";
    }
    return name == NULL ||
           FAIL(error, MAXNPV_ERROR_INPUT, "%s is for tasks, and this instance has arcs", name);
}

static bool check_has_start(const Terms *terms, const char *what, Error *error) {
    return terms_has(terms, TERM_START_DATE) ||
           FAIL(error, MAXNPV_ERROR_INPUT, "%s needs a start_date; add --start-date", what);
}

static bool check_calendar(const Instance *instance, int number, Error *error) {
    return number == NO_CALENDAR ||
           (check_has_start(&instance->given, "a calendar", error) &&
            calendars_check(&instance->calendars, number, instance->given.start_date, error));
}

/* The terms that need a start date. */
static bool check_dates(const Instance *instance, const char **key, Error *error) {
    const Terms *terms = &instance->given;
    const DayList *dates = &instance->payment_dates;
    const struct {
        const char *key;
        const char *what;
        Moment moment;
    } moments[] = {
        {"deadline", "deadline", terms_has(terms, TERM_DEADLINE) ? terms->deadline : 0},
        {"due", "due", terms->due},
        {"payment_dates", "one of payment_dates",
         dates->count > 0 ? dates->items[dates->count - 1] : 0},
    };
    for (size_t k = 0; k < COUNT_OF(moments); k++) {
        *key = moments[k].key;
        if (!terms_check_moment(terms, moments[k].moment, moments[k].what, error)) {
            return false;
        }
    }
    *key = "payment_day";
    return terms->payment_day == 0 || check_has_start(terms, *key, error);
}

bool site_check_terms(const Instance *instance, const char **key, Error *error) {
    if ((instance->form == FORM_ARCS && !check_arcs(instance, key, error)) ||
        !check_dates(instance, key, error)) {
        return false;
    }
    *key = "confidence";
    if (!spread_check(instance, error)) {
        return false;
    }
    *key = "calendar";
    bool ok = check_calendar(instance, instance->calendar, error);
    /* One that is not in use may be meant for other dates, but not for none. */
    for (int number = 1; ok && number <= instance->calendars.names.count; number++) {
        ok = !calendars_at(&instance->calendars, number)->defined ||
             calendars_check(&instance->calendars, number, FIRST_DATE, error);
    }
    return ok;
}

static bool check_task(const Instance *instance, const Activity *task, Error *error) {
    bool ok = check_calendar(instance, task->calendar, error);
    for (ConstraintKind kind = 0; ok && kind < CONSTRAINT_COUNT; kind++) {
        const Constraint *constraint = &task->constraints[kind];
        ok = !constraint->given ||
             terms_check_moment(&instance->given, constraint->moment, constraint_name(kind), error);
    }
    return ok;
}

static bool refuse_task(const Instance *instance, const Activity *task, long line, Error *error) {
    Error cause = *error;
    return FAIL_AT(error, instance_place(instance, line), "task \"%.80s\": %s", task->id,
                   cause.message);
}

static bool check_walked_days(const Instance *instance, Error *error) {
    int64_t days = 0;
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *task = &instance->activities[k];
        bool is_walked = instance->given.accrual == ACCRUAL_EVEN ||
                         instance->resources.names.count > 0 ||
                         site_task_calendar(instance, task) != NO_CALENDAR;
        days += is_walked ? activity_longest(task) : 0;
    }
    for (int k = 0; k < instance->link_count; k++) {
        const Link *link = &instance->links[k];
        days += site_link_calendar(instance, link) != NO_CALENDAR ? abs(link->lag) : 0;
    }
    return days <= MOST_WALKED_DAYS || FAIL_AT(error, instance->place,
                                               "with calendars, resources or even accrual, "
                                               "durations and lags must add up to no more than "
                                               "the limit of %d periods",
                                               MOST_WALKED_DAYS);
}

bool site_check(const Instance *instance, Error *error) {
    const char *key = NULL;
    if (!site_check_terms(instance, &key, error)) {
        error_locate(error, instance->place);
        return false;
    }
    if (instance->form == FORM_ARCS) {
        return true;
    }
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *task = &instance->activities[k];
        if (!check_task(instance, task, error)) {
            return refuse_task(instance, task, task->line, error);
        }
    }
    for (int k = 0; k < instance->link_count; k++) {
        const Link *link = &instance->links[k];
        if (!check_calendar(instance, link->calendar, error)) {
            return refuse_task(instance, &instance->activities[link->successor], link->line, error);
        }
    }
    return check_walked_days(instance, error);
}
