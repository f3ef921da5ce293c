#include "formats/planner/mspdi/recurrence.h"

#include "base/integer.h"

static int from_sunday(Date date) {
    return (date_weekday(date) + 1) % DAYS_IN_WEEK;
}

static bool is_item(int item, Date date) {
    enum { ANY_DAY, WEEKDAY, WEEKEND_DAY, SUNDAY };
    enum { SATURDAY_FROM_MONDAY = 5 };
    if (item >= SUNDAY) {
        return from_sunday(date) == item - SUNDAY;
    }
    return item == ANY_DAY || (date_weekday(date) >= SATURDAY_FROM_MONDAY) == (item == WEEKEND_DAY);
}

static bool has_position(const Recurrence *rule, Date date, CivilDate civil) {
    int before = 0;
    int after = 0;
    for (int day = 1; day <= date_month_length(civil.year, civil.month); day++) {
        bool counts = is_item(rule->item, date - civil.day + day);
        before += counts && day < civil.day;
        after += counts && day > civil.day;
    }
    return is_item(rule->item, date) &&
           (rule->position == LAST_POSITION ? after == 0 : before == rule->position);
}

/* A shorter month's last day stands in. */
static bool has_day(const Recurrence *rule, CivilDate civil) {
    return civil.day == min_int(rule->month_day, date_month_length(civil.year, civil.month));
}

static bool has_week(const Recurrence *rule, Date date) {
    int weeks = (date - rule->first + from_sunday(rule->first)) / DAYS_IN_WEEK;
    return weeks % rule->period == 0 && (rule->weekdays >> from_sunday(date) & 1) != 0;
}

bool recurrence_falls_on(const Recurrence *rule, Date date) {
    CivilDate first = date_to_civil(rule->first);
    CivilDate civil = date_to_civil(date);
    int months = (civil.year - first.year) * MONTHS_IN_YEAR + civil.month - first.month;
    switch (rule->type) {
    case YEARLY_BY_DAY:
        return civil.month == rule->month + 1 && has_day(rule, civil);
    case YEARLY_BY_POSITION:
        return civil.month == rule->month + 1 && has_position(rule, date, civil);
    case MONTHLY_BY_DAY:
        return months % rule->period == 0 && has_day(rule, civil);
    case MONTHLY_BY_POSITION:
        return months % rule->period == 0 && has_position(rule, date, civil);
    case WEEKLY:
        return has_week(rule, date);
    case NO_RECURRENCE:
        return true;
    default:
        return (date - rule->first) % rule->period == 0;
    }
}
