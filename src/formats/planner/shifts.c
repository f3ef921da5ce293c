#include "formats/planner/shifts.h"

#include "base/integer.h"

#include <stdlib.h>

static bool append_shift(ShiftList *list, int from, int to) {
    if (list->count == MOST_SHIFTS) {
        return false;
    }
    list->shifts[list->count] = (Shift){from, to};
    list->count += from < to;
    return true;
}

bool shift_list_add(ShiftList *list, int from, int to) {
    if (from < to) {
        return append_shift(list, from, to);
    }
    return append_shift(list, from, DAY_SECONDS) && append_shift(list, 0, to);
}

static int compare_shifts(const void *first, const void *second) {
    return ((const Shift *)first)->from - ((const Shift *)second)->from;
}

Workday workday_of(ShiftList *list, Arena *arena) {
    Shift *shifts = list->count == 0 ? NULL : ARENA_ARRAY(arena, Shift, list->count);
    Workday day = {.shifts = shifts};
    qsort(list->shifts, (size_t)list->count, sizeof(Shift), compare_shifts);
    int covered = 0;
    for (int k = 0; shifts != NULL && k < list->count; k++) {
        Shift shift = {max_int(covered, list->shifts[k].from), list->shifts[k].to};
        if (shift.from < shift.to) {
            shifts[day.count++] = shift;
            day.seconds += shift.to - shift.from;
            covered = shift.to;
        }
    }
    return day;
}

Workday workday_usual(void) {
    static const Shift shifts[] = {{8 * HOUR_SECONDS, 12 * HOUR_SECONDS},
                                   {13 * HOUR_SECONDS, 17 * HOUR_SECONDS}};
    return (Workday){shifts, COUNT_OF(shifts), 8 * HOUR_SECONDS};
}

void shifts_set_usual_week(Shifts *shifts) {
    enum { SATURDAY = 5 };
    for (int weekday = 0; weekday < DAYS_IN_WEEK; weekday++) {
        shifts->week[weekday] = weekday < SATURDAY ? workday_usual() : (Workday){0};
    }
}

void shifts_set_all_hours(Shifts *shifts) {
    static const Shift whole_day = {0, DAY_SECONDS};
    for (int weekday = 0; weekday < DAYS_IN_WEEK; weekday++) {
        shifts->week[weekday] = (Workday){&whole_day, 1, DAY_SECONDS};
    }
}

bool shifts_add_exception(Shifts *shifts, Date date, Workday day) {
    int count = shifts->exception_count;
    if (!ARRAY_RESERVE(shifts->exceptions, shifts->capacity, count + 1)) {
        return false;
    }
    shifts->exceptions[shifts->exception_count++] =
        (Exception){.date = date, .arrival = count, .day = day};
    return true;
}

static int work_of(Workday day, WorkUnit unit) {
    return unit == IN_SECONDS ? day.seconds : day.seconds > 0;
}

/* By date, and then the one that holds first. */
static int compare_exceptions(const void *first, const void *second) {
    const Exception *one = first;
    const Exception *other = second;
    return one->date != other->date ? one->date - other->date : other->arrival - one->arrival;
}

static void sort_exceptions(Shifts *shifts) {
    Exception *exceptions = shifts->exceptions;
    int kept = 0;
    if (shifts->exception_count > 0) {
        qsort(exceptions, (size_t)shifts->exception_count, sizeof *exceptions, compare_exceptions);
    }
    for (int k = 0; k < shifts->exception_count; k++) {
        if (kept == 0 || exceptions[k].date != exceptions[kept - 1].date) {
            exceptions[kept++] = exceptions[k];
        }
    }
    shifts->exception_count = kept;
}

void shifts_complete(Shifts *shifts) {
    sort_exceptions(shifts);
    for (WorkUnit unit = 0; unit < UNIT_COUNT; unit++) {
        int64_t *so_far = shifts->week_so_far[unit];
        for (int weekday = 0; weekday < DAYS_IN_WEEK; weekday++) {
            so_far[weekday + 1] = so_far[weekday] + work_of(shifts->week[weekday], unit);
        }
        int64_t gained = 0;
        for (int k = 0; k < shifts->exception_count; k++) {
            Exception *exception = &shifts->exceptions[k];
            Workday plain = shifts->week[date_weekday(exception->date)];
            gained += work_of(exception->day, unit) - work_of(plain, unit);
            exception->gained[unit] = gained;
        }
    }
}

void shifts_release(Shifts *shifts) {
    free(shifts->exceptions);
}

static int exceptions_before(const Shifts *shifts, Date date) {
    int low = 0;
    for (int high = shifts->exception_count; low < high;) {
        int middle = low + (high - low) / 2;
        if (shifts->exceptions[middle].date < date) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

Workday shifts_on(const Shifts *shifts, Date date) {
    int next = exceptions_before(shifts, date);
    bool differs = next < shifts->exception_count && shifts->exceptions[next].date == date;
    return differs ? shifts->exceptions[next].day : shifts->week[date_weekday(date)];
}

static bool misses_an_exception(const Shifts *shifts, const Shifts *other, const Shifts *listed) {
    bool misses = false;
    for (int k = 0; !misses && k < listed->exception_count; k++) {
        Date date = listed->exceptions[k].date;
        misses = shifts_work_on(other, date) && !shifts_work_on(shifts, date);
    }
    return misses;
}

bool shifts_miss_a_day_of(const Shifts *shifts, const Shifts *other) {
    bool misses = false;
    for (int weekday = 0; weekday < DAYS_IN_WEEK; weekday++) {
        misses |= other->week[weekday].seconds > 0 && shifts->week[weekday].seconds == 0;
    }
    return misses || misses_an_exception(shifts, other, shifts) ||
           misses_an_exception(shifts, other, other);
}

/* It never falls as the date rises, since no day has less than no work. */
static int64_t work_before(const Shifts *shifts, Date date, WorkUnit unit) {
    const int64_t *so_far = shifts->week_so_far[unit];
    int passed = exceptions_before(shifts, date);
    return date / DAYS_IN_WEEK * so_far[DAYS_IN_WEEK] + so_far[date_weekday(date)] +
           (passed == 0 ? 0 : shifts->exceptions[passed - 1].gained[unit]);
}

/* The first day by whose end more than `work` is done. */
static Date day_beyond(const Shifts *shifts, int64_t work, WorkUnit unit) {
    Date low = FIRST_DATE - 1;
    for (Date high = LAST_DATE + 1; low < high;) {
        Date middle = low + (high - low) / 2;
        if (work_before(shifts, middle + 1, unit) <= work) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

int shifts_days_before(const Shifts *shifts, Date date) {
    return (int)work_before(shifts, date, IN_DAYS);
}

Date shifts_day(const Shifts *shifts, int days_before) {
    return day_beyond(shifts, days_before, IN_DAYS);
}

Seconds shifts_worked(const Shifts *shifts, Instant instant) {
    Workday day = shifts_on(shifts, instant_date(instant));
    Seconds worked = work_before(shifts, instant_date(instant), IN_SECONDS);
    for (int k = 0; k < day.count; k++) {
        Shift shift = day.shifts[k];
        worked += clamp_int(instant_clock(instant), shift.from, shift.to) - shift.from;
    }
    return worked;
}

Instant shifts_resume(const Shifts *shifts, Seconds worked) {
    Date date = day_beyond(shifts, worked, IN_SECONDS);
    Workday day = shifts_on(shifts, date);
    Seconds left = worked - work_before(shifts, date, IN_SECONDS);
    for (int k = 0; left >= 0 && k < day.count; k++) {
        Shift shift = day.shifts[k];
        if (left < shift.to - shift.from) {
            return instant_at(date, shift.from + (int)left);
        }
        left -= shift.to - shift.from;
    }
    return instant_at(date, 0);
}

Instant shifts_reach(const Shifts *shifts, Seconds worked) {
    return shifts_resume(shifts, worked - 1) + 1;
}

Seconds shifts_worked_to_resume(const Shifts *shifts, Instant instant) {
    Seconds worked = shifts_worked(shifts, instant);
    return shifts_resume(shifts, worked) > instant ? worked - MINUTE_SECONDS : worked;
}

Instant shifts_add(const Shifts *shifts, Instant instant, Seconds work) {
    if (work == 0) {
        return instant;
    }
    return (work > 0 ? shifts_reach : shifts_resume)(shifts, shifts_worked(shifts, instant) + work);
}
