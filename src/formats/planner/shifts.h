/* A planning program's calendar: the shifts of each weekday, and days that differ.
 *
 * All arithmetic goes through one running count, of the seconds or the days worked since Date 0,
 * so it takes no longer for ten years than for an hour. */
#ifndef MAXNPV_FORMATS_PLANNER_SHIFTS_H
#define MAXNPV_FORMATS_PLANNER_SHIFTS_H

#include "base/memory.h"
#include "formats/planner/instant.h"

/* In seconds since midnight. */
typedef struct {
    int from;
    int to;
} Shift;

/* All zero is a day off. */
typedef struct {
    const Shift *shifts; /* in order, and apart */
    int count;
    int seconds;
} Workday;

enum { MOST_SHIFTS = 48 };

/* All zero is empty. */
typedef struct {
    Shift shifts[MOST_SHIFTS];
    int count;
} ShiftList;

/* In any order. One that does not end after it begins runs over midnight, and its second part falls
 * on the morning of the same day. False at the limit. */
bool shift_list_add(ShiftList *list, int from, int to);
/* Out of memory shows in the arena. */
Workday workday_of(ShiftList *list, Arena *arena);
/* From 8 to 12 and from 13 to 17. */
Workday workday_usual(void);

typedef enum { IN_SECONDS, IN_DAYS, UNIT_COUNT } WorkUnit;

typedef struct {
    Date date;
    int arrival; /* of two for one date, the later holds */
    Workday day;
    int64_t gained[UNIT_COUNT]; /* over the plain week, by this and all earlier exceptions */
} Exception;

typedef struct {
    const char *name;
    long line;
    int number;                 /* among those of its programme */
    Workday week[DAYS_IN_WEEK]; /* by date_weekday */
    Exception *exceptions;
    int exception_count;
    size_t capacity;
    int64_t week_so_far[UNIT_COUNT][DAYS_IN_WEEK + 1];
} Shifts;

/* Monday to Friday, each a workday_usual. */
void shifts_set_usual_week(Shifts *shifts);
void shifts_set_all_hours(Shifts *shifts);
/* False when out of memory. */
bool shifts_add_exception(Shifts *shifts, Date date, Workday day);
/* Call it once the week and the exceptions are set, and before all that follows. */
void shifts_complete(Shifts *shifts);
void shifts_release(Shifts *shifts);

Workday shifts_on(const Shifts *shifts, Date date);

static inline bool shifts_work_on(const Shifts *shifts, Date date) {
    return shifts_on(shifts, date).seconds > 0;
}

/* Whether `other` works on any day on which `shifts` does not. */
bool shifts_miss_a_day_of(const Shifts *shifts, const Shifts *other);

/* The working days before a date; and the working day that has so many before it. Where the
 * calendar runs out, that and the instants below lie outside FIRST_DATE to LAST_DATE. */
int shifts_days_before(const Shifts *shifts, Date date);
Date shifts_day(const Shifts *shifts, int days_before);

/* The work done before an instant; the last instant with that much done, which begins more work;
 * and the first, which ends some. */
Seconds shifts_worked(const Shifts *shifts, Instant instant);
Instant shifts_resume(const Shifts *shifts, Seconds worked);
Instant shifts_reach(const Shifts *shifts, Seconds worked);

/* The most work, to the minute, after which work resumes no later than that instant. */
Seconds shifts_worked_to_resume(const Shifts *shifts, Instant instant);

/* So much work later, or for a negative amount sooner. */
Instant shifts_add(const Shifts *shifts, Instant instant, Seconds work);

static inline Seconds shifts_between(const Shifts *shifts, Instant from, Instant to) {
    return shifts_worked(shifts, to) - shifts_worked(shifts, from);
}

/* The instant itself while work goes on; else the beginning of the next work. */
static inline Instant shifts_next_work(const Shifts *shifts, Instant instant) {
    return shifts_resume(shifts, shifts_worked(shifts, instant));
}

/* Whether the second before that instant is worked. */
static inline bool shifts_work_until(const Shifts *shifts, Instant instant) {
    return shifts_between(shifts, instant - 1, instant) > 0;
}

#endif
