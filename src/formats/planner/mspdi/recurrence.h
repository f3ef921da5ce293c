/* On which days an exception of a calendar falls. */
#ifndef MAXNPV_FORMATS_PLANNER_MSPDI_RECURRENCE_H
#define MAXNPV_FORMATS_PLANNER_MSPDI_RECURRENCE_H

#include "base/date/date.h"

typedef enum {
    DAILY = 1,
    YEARLY_BY_DAY,
    YEARLY_BY_POSITION,
    MONTHLY_BY_DAY,
    MONTHLY_BY_POSITION,
    WEEKLY,
    BY_DAY_COUNT,
    BY_WEEKDAY_COUNT,
    NO_RECURRENCE
} RecurrenceType;

/* The fields of an Exception, with their codes. */
typedef struct {
    Date first;
    int type;     /* a RecurrenceType */
    int period;   /* every so many days, weeks or months; at least 1 */
    int weekdays; /* a bit for each, from Sunday */
    int item;     /* 0 any day, 1 a weekday, 2 a day of the weekend, 3 to 9 Sunday to Saturday */
    int position; /* 0 to 3 the first to the fourth such day of its month, 4 the last */
    int month;    /* from 0 */
    int month_day;
} Recurrence;

enum { LAST_ITEM = 9, LAST_POSITION = 4 };

/* For a date from the first on. */
bool recurrence_falls_on(const Recurrence *rule, Date date);

#endif
