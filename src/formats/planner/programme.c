#include "formats/planner/programme.h"

#include "formats/input/limits.h"
#include "model/site.h"

#include <math.h>
#include <stdlib.h>

void programme_release(Programme *programme) {
    for (int k = 0; k < programme->calendar_count; k++) {
        shifts_release(programme->calendars[k]);
    }
    resources_release(&programme->resources);
    free(programme->items);
    free(programme->ties);
    arena_release(&programme->arena);
}

bool programme_add_item(Programme *programme, const Item *item, Error *error) {
    if (programme->item_count == MOST_ACTIVITIES) {
        return FAIL_AT(error, programme_place(programme, item->line),
                       "more than the limit of %d activities and summaries", MOST_ACTIVITIES);
    }
    if (programme->arena.failed ||
        !ARRAY_RESERVE(programme->items, programme->item_capacity, programme->item_count + 1)) {
        return FAIL_MEMORY(error);
    }
    programme->items[programme->item_count++] = *item;
    return true;
}

bool programme_add_tie(Programme *programme, const Tie *tie, Error *error) {
    if (programme->tie_count == MOST_LINKS) {
        return FAIL_AT(error, programme_place(programme, tie->link.line),
                       "more than the limit of %d links", MOST_LINKS);
    }
    if (!ARRAY_RESERVE(programme->ties, programme->tie_capacity, programme->tie_count + 1)) {
        return FAIL_MEMORY(error);
    }
    programme->ties[programme->tie_count++] = *tie;
    return true;
}

Shifts *programme_add_calendar(Programme *programme, const char *name, long line, Error *error) {
    if (programme->calendar_count == MOST_CALENDARS) {
        (void)FAIL_AT(error, programme_place(programme, line),
                      "more than the limit of %d calendars are in use", MOST_CALENDARS);
        return NULL;
    }
    Shifts *shifts = ARENA_ARRAY(&programme->arena, Shifts, 1);
    if (programme->arena.failed) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    *shifts = (Shifts){.name = name, .line = line, .number = programme->calendar_count};
    programme->calendars[programme->calendar_count++] = shifts;
    return shifts;
}

bool programme_add_exception(Programme *programme, Shifts *shifts, Date date, Workday day,
                             Error *error) {
    if (date < FIRST_DATE || date > LAST_DATE) {
        return true;
    }
    if (programme->exception_count++ == MOST_EXCEPTIONS) {
        return FAIL_AT(error, programme_place(programme, shifts->line),
                       "the calendars in use have more than the limit of %d exceptional days",
                       MOST_EXCEPTIONS);
    }
    return shifts_add_exception(shifts, date, day) || FAIL_MEMORY(error);
}

bool programme_inherit_exceptions(Programme *programme, Shifts *shifts, const Shifts *base,
                                  Error *error) {
    bool ok = true;
    for (int k = 0; ok && k < base->exception_count; k++) {
        const Exception *exception = &base->exceptions[k];
        ok = programme_add_exception(programme, shifts, exception->date, exception->day, error);
    }
    return ok;
}

const Shifts *programme_all_hours(Programme *programme, Error *error) {
    if (programme->all_hours != NULL) {
        return programme->all_hours;
    }
    Shifts *shifts = programme_add_calendar(programme, "every day", 0, error);
    if (shifts != NULL) {
        shifts_set_all_hours(shifts);
        shifts_complete(shifts);
    }
    programme->all_hours = shifts;
    return shifts;
}

const Shifts *programme_usual_calendar(Programme *programme, const char *name, long line,
                                       Error *error) {
    Shifts *shifts = programme_add_calendar(programme, name, line, error);
    if (shifts != NULL) {
        shifts_set_usual_week(shifts);
        shifts_complete(shifts);
        doubts_add(&programme->doubts, DOUBT_EMPTY_CALENDAR, name, line);
    }
    return shifts;
}

bool programme_check_length(const Programme *programme, double seconds, const char *what, long line,
                            Error *error) {
    return fabs(seconds) <= (double)MOST_PERIODS * DAY_SECONDS ||
           FAIL_AT(error, programme_place(programme, line), "%s is beyond the limit of %d days",
                   what, MOST_PERIODS);
}

void item_bound(Item *item, ConstraintKind kind, Instant instant) {
    item->bounds[kind] =
        (constraint_is_lower(kind) ? instant_later : instant_sooner)(item->bounds[kind], instant);
}
