/* A calendar of shifts as one of whole days: a day with any shift is worked. */
#include "base/integer.h"
#include "formats/planner/lowering.h"
#include "model/site.h"

#include <string.h>

/* Names need not be unique in a file. */
static const char *free_name(const Instance *instance, const Shifts *shifts, char *text,
                             size_t size) {
    const char *name = shifts->name[0] == '\0' ? "calendar" : shifts->name;
    const char *candidate = name;
    for (int copy = 2; names_find(&instance->calendars.names, candidate) >= 0; copy++) {
        snprintf(text, size, "%s (%d)", strlen(name) < size / 2 ? name : "calendar", copy);
        candidate = text;
    }
    return candidate;
}

static bool fill_calendar(const Lowering *lowering, const Shifts *shifts, Calendar *calendar,
                          Error *error) {
    calendar->weekdays = 0;
    for (int weekday = 0; weekday < DAYS_IN_WEEK; weekday++) {
        calendar->weekdays |= shifts->week[weekday].seconds > 0 ? 1U << weekday : 0;
    }
    bool ok = true;
    for (int k = 0; ok && k < shifts->exception_count; k++) {
        Date date = shifts->exceptions[k].date;
        bool works = shifts->exceptions[k].day.seconds > 0;
        char text[DATE_TEXT_SIZE];
        if (date >= lowering->start_date &&
            works != (shifts->week[date_weekday(date)].seconds > 0)) {
            ok = calendar_add(calendar, works ? CALENDAR_WORKDAYS : CALENDAR_HOLIDAYS,
                              date_to_text(date, text), error);
        }
    }
    return ok;
}

static bool has_unequal_days(const Shifts *shifts) {
    int longest = 0;
    int shortest = DAY_SECONDS;
    for (int weekday = 0; weekday < DAYS_IN_WEEK; weekday++) {
        int seconds = shifts->week[weekday].seconds;
        longest = max_int(longest, seconds);
        shortest = seconds > 0 ? min_int(shortest, seconds) : shortest;
    }
    return shortest < longest;
}

static bool define_calendar(Lowering *lowering, const Shifts *shifts, Error *error) {
    enum { NAME_SIZE = 512 };
    char text[NAME_SIZE];
    Instance *instance = lowering->instance;
    const char *name = free_name(instance, shifts, text, sizeof text);
    int number = site_ensure_calendar(instance, name, error);
    if (number == NO_CALENDAR ||
        !fill_calendar(lowering, shifts, calendars_at(&instance->calendars, number), error)) {
        error->code = error_is_transient(error) ? error->code : MAXNPV_ERROR_INPUT;
        error_locate(error, programme_place(lowering->programme, shifts->line));
        return false;
    }
    if (has_unequal_days(shifts)) {
        doubts_add(&lowering->programme->doubts, DOUBT_UNEQUAL_DAYS, shifts->name, shifts->line);
    }
    lowering->calendars[shifts->number] = number;
    return true;
}

bool lower_calendar(Lowering *lowering, const Shifts *shifts, const Shifts *fallback, int *number,
                    Error *error) {
    bool is_new = shifts != fallback && lowering->calendars[shifts->number] == NO_CALENDAR;
    if (is_new && !define_calendar(lowering, shifts, error)) {
        return false;
    }
    *number = shifts == fallback ? NO_CALENDAR : lowering->calendars[shifts->number];
    return true;
}
