/* Which days are worked, and an instance's calendars by name. */
#ifndef MAXNPV_MODEL_CALENDAR_CALENDAR_H
#define MAXNPV_MODEL_CALENDAR_CALENDAR_H

#include "base/names.h"
#include "model/calendar/day_list.h"

enum { MOST_CALENDARS = 500, EVERY_WEEKDAY = (1 << DAYS_IN_WEEK) - 1 };

typedef struct {
    bool defined;      /* otherwise something has only named it so far */
    unsigned weekdays; /* a bit for each date_weekday */
    DayList holidays;
    DayList workdays; /* worked whatever else says */
} Calendar;

/* The parts of a calendar, as keys and options name them. */
typedef enum {
    CALENDAR_WEEKDAYS,
    CALENDAR_HOLIDAYS,
    CALENDAR_WORKDAYS,
    CALENDAR_PARTS
} CalendarPart;
const char *calendar_part_name(CalendarPart part);

/* Adds days to a part, from text such as "mon-fri,sun" or "2027-04-02,2027-12-24..2027-12-31".
 * Fails with MAXNPV_ERROR_USAGE on bad text. */
bool calendar_add(Calendar *calendar, CalendarPart part, const char *text, Error *error);

/* Defines it anew, as one that works every day. */
void calendar_reset(Calendar *calendar);
void calendar_release(Calendar *calendar);

bool calendar_works(const Calendar *calendar, Date date);
/* Whether any day from that one on is worked. */
bool calendar_works_from(const Calendar *calendar, Date date);
bool calendar_has_days_off(const Calendar *calendar);

/* Calendars are numbered from 1, and NO_CALENDAR leaves the choice to a default. All zero is empty.
 */
enum { NO_CALENDAR = 0 };

typedef struct {
    Names names;
    Calendar *items;
    size_t capacity;
} Calendars;

/* The number of that name, which need not be defined yet. NO_CALENDAR on failure. */
int calendars_number(Calendars *calendars, const char *name, Error *error);

static inline Calendar *calendars_at(const Calendars *calendars, int number) {
    return &calendars->items[number - 1];
}

static inline const char *calendars_name(const Calendars *calendars, int number) {
    return calendars->names.texts[number - 1];
}

/* Fails where a calendar that is in use is unknown, or has no working day from `first` on. */
bool calendars_check(const Calendars *calendars, int number, Date first, Error *error);

/* Into an empty set. */
bool calendars_copy(Calendars *copy, const Calendars *calendars, Error *error);
void calendars_release(Calendars *calendars);

#endif
