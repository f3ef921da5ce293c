#include "base/text.h"
#include "formats/planner/compose/composition.h"
#include "formats/planner/mspdi/codes.h"
#include "formats/planner/shifts.h"

#include <string.h>
#include <strings.h>

static const char plain_name[] = "Every day";

static void write_clock(Markup *markup, const char *name, int clock) {
    char text[INSTANT_TEXT_SIZE];
    instant_to_text(instant_at(FIRST_DATE, clock), WITH_T_TO_SECOND, text);
    markup_text(markup, name, strchr(text, 'T') + 1, INSTANT_TEXT_SIZE);
}

static void write_times(Markup *markup) {
    Workday day = workday_usual();
    markup_open(markup, "WorkingTimes");
    for (int k = 0; k < day.count; k++) {
        markup_open(markup, "WorkingTime");
        write_clock(markup, "FromTime", day.shifts[k].from);
        write_clock(markup, "ToTime", day.shifts[k].to);
        markup_close(markup, "WorkingTime");
    }
    markup_close(markup, "WorkingTimes");
}

/* Of DayType 0, it is an exception on that date, in the form that every release of Project reads.
 */
static void write_day(Markup *markup, int code, bool works, Date date) {
    markup_open(markup, "WeekDay");
    markup_whole(markup, "DayType", code);
    markup_whole(markup, "DayWorking", works);
    if (code == 0) {
        markup_open(markup, "TimePeriod");
        markup_instant(markup, "FromDate", instant_at(date, 0));
        markup_instant(markup, "ToDate", instant_at(date, DAY_SECONDS - MINUTE_SECONDS));
        markup_close(markup, "TimePeriod");
    }
    if (works) {
        write_times(markup);
    }
    markup_close(markup, "WeekDay");
}

static void write_calendar(Markup *markup, int number, const char *name, const Calendar *calendar) {
    markup_open(markup, "Calendar");
    markup_whole(markup, "UID", number + 1);
    markup_text(markup, "Name", name, LONGEST_CALENDAR_NAME);
    markup_whole(markup, "IsBaseCalendar", 1);
    markup_whole(markup, "BaseCalendarUID", -1);
    markup_open(markup, "WeekDays");
    for (int code = 1; code <= DAYS_IN_WEEK; code++) {
        write_day(markup, code, (calendar->weekdays >> weekday_of_code(code) & 1U) != 0, 0);
    }
    for (int k = 0; k < calendar->holidays.count; k++) {
        if (!day_list_has(&calendar->workdays, calendar->holidays.items[k])) {
            write_day(markup, 0, false, calendar->holidays.items[k]);
        }
    }
    for (int k = 0; k < calendar->workdays.count; k++) {
        write_day(markup, 0, true, calendar->workdays.items[k]);
    }
    markup_close(markup, "WeekDays");
    markup_close(markup, "Calendar");
}

/* Project refuses a name that is too long, or that differs from another only in case. */
static bool is_fit(const Calendars *calendars, int number) {
    const char *name = calendars_name(calendars, number);
    bool fit = markup_length(name) <= LONGEST_CALENDAR_NAME && strcasecmp(name, plain_name) != 0;
    for (int other = 1; other < number; other++) {
        fit &= strcasecmp(name, calendars_name(calendars, other)) != 0;
    }
    return fit;
}

void compose_calendars(Composition *composition) {
    const Calendars *calendars = &composition->instance->calendars;
    Markup *markup = &composition->markup;
    markup_open(markup, "Calendars");
    write_calendar(markup, NO_CALENDAR, plain_name, &(Calendar){.weekdays = EVERY_WEEKDAY});
    for (int number = 1; number <= calendars->names.count; number++) {
        const char *name = calendars_name(calendars, number);
        char numbered[4 * LONGEST_CALENDAR_NAME + NUMBER_TEXT_SIZE];
        snprintf(numbered, sizeof numbered, "(%d) %s", number, name);
        if (calendars_at(calendars, number)->defined) {
            write_calendar(markup, number, is_fit(calendars, number) ? name : numbered,
                           calendars_at(calendars, number));
        }
    }
    markup_close(markup, "Calendars");
}
