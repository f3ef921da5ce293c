/* Calendars: a week, weeks for stretches of time, and exceptions, each over those before it and all
 * over those of a base calendar. */
#include "base/integer.h"
#include "formats/input/limits.h"
#include "formats/planner/mspdi/codes.h"
#include "formats/planner/mspdi/mspdi.h"
#include "formats/planner/mspdi/recurrence.h"

#include <string.h>

enum { MOST_DAYS_TRIED = 20 * MOST_EXCEPTIONS };

/* A working day that gives no times has the usual ones. */
static bool read_day(Mspdi *mspdi, const Element *element, Workday *day, Error *error) {
    ShiftList list = {0};
    for (const Element *time = element_listed(element, "WorkingTimes", "WorkingTime"); time != NULL;
         time = element_next(time, "WorkingTime")) {
        int from = -1;
        int to = -1;
        if (!mspdi_clock(mspdi, time, "FromTime", &from, error) ||
            !mspdi_clock(mspdi, time, "ToTime", &to, error)) {
            return false;
        }
        if (from >= 0 && to >= 0 && !shift_list_add(&list, from, to)) {
            return FAIL_AT(error, mspdi_place(mspdi, time),
                           "more than the limit of %d shifts in a day", MOST_SHIFTS);
        }
    }
    *day = list.count == 0 ? workday_usual() : workday_of(&list, &mspdi->programme->arena);
    *day = mspdi_is_on(element, "DayWorking") ? *day : (Workday){0};
    return true;
}

/* Adds the day on each date of the element's TimePeriod that the rule falls on. */
static bool add_days(Mspdi *mspdi, Shifts *shifts, const Element *element, Recurrence rule,
                     Workday day, Error *error) {
    const Element *period = element_child(element, "TimePeriod");
    Span span = {NO_INSTANT, NO_INSTANT};
    if (!mspdi_instant(mspdi, period, "FromDate", &span.start, error) ||
        !mspdi_instant(mspdi, period, "ToDate", &span.finish, error)) {
        return false;
    }
    if (span.start == NO_INSTANT || span.finish == NO_INSTANT) {
        return FAIL_AT(error, mspdi_place(mspdi, element),
                       "the %s has no TimePeriod with a FromDate and a ToDate", element->name);
    }
    rule.first = instant_date(span.start);
    mspdi->days_tried += max_int(0, instant_date(span.finish) - rule.first);
    bool ok = mspdi->days_tried <= MOST_DAYS_TRIED ||
              FAIL_AT(error, mspdi_place(mspdi, element),
                      "the exceptions of the calendars span more than the limit of %d days",
                      MOST_DAYS_TRIED);
    for (Date date = rule.first; ok && date <= instant_date(span.finish); date++) {
        ok = !recurrence_falls_on(&rule, date) ||
             programme_add_exception(mspdi->programme, shifts, date, day, error);
    }
    return ok;
}

/* Of DayType 0, it is an exception in the manner of Project 2003. */
static bool read_weekday(Mspdi *mspdi, Shifts *shifts, const Element *element,
                         const Element *work_week, Error *error) {
    int code = 0;
    Workday day;
    if (!mspdi_whole(mspdi, element, "DayType", DAYS_IN_WEEK, &code, error) ||
        !read_day(mspdi, element, &day, error)) {
        return false;
    }
    if (code == 0) {
        return add_days(mspdi, shifts, element, (Recurrence){.type = NO_RECURRENCE}, day, error);
    }
    if (work_week != NULL) {
        Recurrence weekly = {.type = WEEKLY, .period = 1, .weekdays = 1 << (code - 1)};
        return add_days(mspdi, shifts, work_week, weekly, day, error);
    }
    shifts->week[weekday_of_code(code)] = day;
    return true;
}

/* A WorkWeek may have its days in a list, or directly. */
static bool read_week(Mspdi *mspdi, Shifts *shifts, const Element *owner, const Element *work_week,
                      Error *error) {
    const Element *list = element_child(owner, "WeekDays");
    bool ok = true;
    for (const Element *day = element_child(list == NULL ? owner : list, "WeekDay");
         ok && day != NULL; day = element_next(day, "WeekDay")) {
        ok = !mspdi_has(day, "DayWorking") || read_weekday(mspdi, shifts, day, work_week, error);
    }
    return ok;
}

static bool read_exception(Mspdi *mspdi, Shifts *shifts, const Element *element, Error *error) {
    enum { LONGEST_MONTH = 31 };
    Recurrence rule = {.type = NO_RECURRENCE};
    Workday day;
    if (!mspdi_whole(mspdi, element, "Type", NO_RECURRENCE, &rule.type, error) ||
        !mspdi_whole(mspdi, element, "Period", MOST_PERIODS, &rule.period, error) ||
        !mspdi_whole(mspdi, element, "DaysOfWeek", EVERY_WEEKDAY, &rule.weekdays, error) ||
        !mspdi_whole(mspdi, element, "MonthItem", LAST_ITEM, &rule.item, error) ||
        !mspdi_whole(mspdi, element, "MonthPosition", LAST_POSITION, &rule.position, error) ||
        !mspdi_whole(mspdi, element, "Month", MONTHS_IN_YEAR - 1, &rule.month, error) ||
        !mspdi_whole(mspdi, element, "MonthDay", LONGEST_MONTH, &rule.month_day, error) ||
        !read_day(mspdi, element, &day, error)) {
        return false;
    }
    rule.period = max_int(1, rule.period);
    if (rule.type == BY_WEEKDAY_COUNT) {
        doubts_add(&mspdi->programme->doubts, DOUBT_RECURRENCE, shifts->name, element->line);
        return true;
    }
    return add_days(mspdi, shifts, element, rule, day, error);
}

static bool read_parts(Mspdi *mspdi, Shifts *shifts, const Element *calendar, const Shifts *base,
                       Error *error) {
    bool ok = true;
    for (const Element *week = element_listed(calendar, "WorkWeeks", "WorkWeek");
         ok && week != NULL; week = element_next(week, "WorkWeek")) {
        ok = read_week(mspdi, shifts, week, week, error);
    }
    ok = ok &&
         (base == NULL || programme_inherit_exceptions(mspdi->programme, shifts, base, error)) &&
         read_week(mspdi, shifts, calendar, NULL, error);
    for (const Element *exception = element_listed(calendar, "Exceptions", "Exception");
         ok && exception != NULL; exception = element_next(exception, "Exception")) {
        ok = read_exception(mspdi, shifts, exception, error);
    }
    return ok;
}

/* Every resource has a calendar, and most only repeat their base. */
static const Shifts *read_calendar(Mspdi *mspdi, const Element *calendar, const Shifts *base,
                                   Error *error) {
    bool is_bare = element_listed(calendar, "WeekDays", NULL) == NULL &&
                   element_listed(calendar, "WorkWeeks", NULL) == NULL &&
                   element_listed(calendar, "Exceptions", NULL) == NULL;
    const char *name = element_text(calendar, mspdi_has(calendar, "Name") ? "Name" : "UID");
    if (is_bare) {
        return base != NULL
                   ? base
                   : programme_usual_calendar(mspdi->programme, name, calendar->line, error);
    }
    Shifts *shifts = programme_add_calendar(mspdi->programme, name, calendar->line, error);
    if (shifts == NULL) {
        return NULL;
    }
    shifts_set_usual_week(shifts);
    if (base != NULL) {
        memcpy(shifts->week, base->week, sizeof shifts->week);
    }
    if (!read_parts(mspdi, shifts, calendar, base, error)) {
        return NULL;
    }
    shifts_complete(shifts);
    return shifts;
}

static const Shifts *calendar_at(Mspdi *mspdi, int number, Error *error) {
    int chain[MOST_NESTING];
    int count = 0;
    for (; number >= 0 && mspdi->shifts[number] == NULL; count++) {
        const Element *calendar = mspdi->calendars.elements[number];
        if (count == MOST_NESTING) {
            (void)FAIL_AT(error, mspdi_place(mspdi, calendar),
                          "the calendar is based on itself, or on too many others");
            return NULL;
        }
        chain[count] = number;
        number = mspdi_is_on(calendar, "IsBaseCalendar")
                     ? -1
                     : mspdi_find(&mspdi->calendars, calendar, "BaseCalendarUID");
    }
    const Shifts *shifts = number < 0 ? NULL : mspdi->shifts[number];
    while (count-- > 0) {
        shifts = read_calendar(mspdi, mspdi->calendars.elements[chain[count]], shifts, error);
        mspdi->shifts[chain[count]] = shifts;
        if (shifts == NULL) {
            return NULL;
        }
    }
    return shifts;
}

const Shifts *mspdi_calendar_of(Mspdi *mspdi, const Element *element, Error *error) {
    Programme *programme = mspdi->programme;
    const char *uid = element_text(element, "CalendarUID");
    int number = names_find(&mspdi->calendars.uids, uid);
    if (number >= 0) {
        return calendar_at(mspdi, number, error);
    }
    if (programme->calendar == NULL) {
        return programme_usual_calendar(programme, "Standard", element->line, error);
    }
    if (uid[0] != '\0' && uid[0] != '-' && strcmp(uid, "0") != 0) {
        doubts_add(&programme->doubts, DOUBT_UNKNOWN_CALENDAR, uid, element->line);
    }
    return programme->calendar;
}
