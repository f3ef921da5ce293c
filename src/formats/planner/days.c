#include "formats/planner/days.h"

#include "base/integer.h"

#include <assert.h>

static Seconds worked_that_day(const Shifts *calendar, Instant instant) {
    return shifts_between(calendar, instant_at(instant_date(instant), 0), instant);
}

/* One that no work comes before on a working day belongs to that day's beginning. */
static Days milestone_days(const Item *item, Instant instant) {
    const Shifts *calendar = item->calendar;
    bool ends_at_midnight = instant_clock(instant) == 0 && item->milestone != MILESTONE_START &&
                            shifts_work_until(calendar, instant);
    bool begins = item->milestone == MILESTONE_START ||
                  (worked_that_day(calendar, instant) == 0 && !ends_at_midnight &&
                   instant_clock(instant) < DAY_SECONDS / 2);
    Date date = begins ? instant_date(instant) : instant_date(instant - 1) + 1;
    return (Days){
        .span = {instant, instant},
        .start = date,
        .finish = date,
        .milestone = begins ? MILESTONE_START : MILESTONE_FINISH,
        .calendar = calendar,
        .needs_working_time = item->milestone != MILESTONE_NONE,
    };
}

void days_take_whole_day(Days *days) {
    days->start = days_first(days);
    days->finish = days->start + 1;
    days->duration = 1;
    days->milestone = MILESTONE_NONE;
}

Days days_of_span(const Item *item, Span span, const Shifts *all_hours) {
    if (span.finish <= span.start) {
        return milestone_days(item, span.start);
    }
    Days days = {span, instant_date(span.start), instant_date(span.finish - 1) + 1,
                 .calendar = item->calendar};
    if (!shifts_work_on(days.calendar, days.start) ||
        !shifts_work_on(days.calendar, days.finish - 1)) {
        days.calendar = all_hours;
    }
    days.duration = shifts_days_before(days.calendar, days.finish) -
                    shifts_days_before(days.calendar, days.start);
    return days;
}

static bool is_milestone(const Days *days) {
    return days->span.start == days->span.finish;
}

/* Whether that end of the task stands for the end of a day. */
static bool is_day_end(const Days *days, bool is_start) {
    return days->milestone == MILESTONE_NONE ? !is_start : days->milestone == MILESTONE_FINISH;
}

/* An instant, as a day and its time. Midnight ends a day where `ends`. */
typedef struct {
    Date date;
    int clock;
} DayTime;

static DayTime day_time(Instant instant, bool ends) {
    return (DayTime){instant_date(instant - ends), instant_clock(instant - ends) + ends};
}

/* How much of its day the task's calendar has worked at one of its ends, less what it has at that
 * time of day. Times with no work between them are thus alike. */
static Seconds lead_over(const Days *days, bool is_start, int clock) {
    Instant edge = span_edge(days->span, is_start);
    Date date = is_start ? days_first(days) : days_last(days);
    Instant other = instant_at(date, clock);
    return days->needs_working_time && other > edge ? edge - other
                                                    : shifts_between(days->calendar, other, edge);
}

Date days_last_allowed(const Days *days, ConstraintKind kind, Instant bound) {
    bool is_start = kind == START_BY;
    bool ends = is_day_end(days, is_start);
    DayTime limit = day_time(bound, ends);
    return limit.date - (lead_over(days, is_start, limit.clock) > 0);
}

/* The model's lag: from a midnight to the end of the n-th working day, or back to its beginning. */
static Date after_lag(const Shifts *calendar, Date from, int lag) {
    int before = shifts_days_before(calendar, from);
    if (lag == 0) {
        return from;
    }
    return lag > 0 ? shifts_day(calendar, before + lag - 1) + 1
                   : shifts_day(calendar, before + lag);
}

/* The longest lag that is over by `to`. */
static int longest_lag(const Shifts *calendar, Date from, Date to) {
    int between = shifts_days_before(calendar, to) - shifts_days_before(calendar, from);
    return to >= from || shifts_work_on(calendar, to) ? between : between - 1;
}

static Date midnight_of(const Days *days, bool is_start) {
    return is_start ? days->start : days->finish;
}

/* The tie's bound falls on some working day. The successor can have its end on that day if that end
 * is late enough in the day, and otherwise on the next. */
static int exact_lag(const Tie *tie, const Shifts *calendar, const Days *predecessor,
                     const Days *successor) {
    bool from_start = link_is_from_start(&tie->link);
    bool to_start = link_is_to_start(&tie->link);
    Instant bound = shifts_add(tie->calendar, span_edge(predecessor->span, from_start), tie->lag);
    bool ends = tie->lag == 0 ? is_day_end(predecessor, from_start) : tie->lag > 0;
    DayTime least = day_time(bound, ends);
    bool to_day_end = is_day_end(successor, to_start);
    Date day = least.date + (lead_over(successor, to_start, least.clock) < 0);
    /* With no work done by the bound, a finish on the day before is as good. */
    Date own_day = days_last(successor);
    bool is_at_dawn = shifts_between(successor->calendar, instant_at(own_day, 0),
                                     instant_at(own_day, least.clock)) == 0;
    bool ends_its_day = lead_over(successor, to_start, DAY_SECONDS) == 0;
    day -= !is_milestone(successor) && to_day_end && is_at_dawn && ends_its_day;
    int days = shifts_days_before(calendar, least.date) + (day - least.date) + to_day_end;
    return days - shifts_days_before(calendar, midnight_of(predecessor, from_start));
}

/* A lag of 0 or less ends at the beginning of a working day, and so bars a finish on the working
 * day before, if days off lie between. Said of the successor's start, it bars nothing. */
static DayLink said_of_start(DayLink link, const Days *successor) {
    bool bars = link.lag < 0 || (link.lag == 0 && link.type == LINK_SF);
    if (bars && (link.type == LINK_FF || link.type == LINK_SF) && successor->duration > 0 &&
        link.calendar == successor->calendar) {
        link.type = link.type == LINK_FF ? LINK_FS : LINK_SS;
        link.lag -= successor->duration;
    }
    return link;
}

/* That end of the task, were it one working day sooner. */
static Date one_day_sooner(const Days *days, bool is_start) {
    if (days->duration == 0) {
        return days->start - 1;
    }
    int before = shifts_days_before(days->calendar, midnight_of(days, is_start));
    return is_start ? shifts_day(days->calendar, before - 1)
                    : shifts_day(days->calendar, before - 2) + 1;
}

DayLink days_link(const Tie *tie, const Days *predecessor, const Days *successor, Date last_relay) {
    const Shifts *calendar = tie->lag == 0 ? predecessor->calendar : tie->calendar;
    DayLink link = {tie->link.type, exact_lag(tie, calendar, predecessor, successor),
                    .calendar = calendar};
    link = said_of_start(link, successor);
    bool to_start = link_is_to_start(&(Link){.type = link.type});
    Date from = midnight_of(predecessor, link_is_from_start(&tie->link));
    Date to = midnight_of(successor, to_start);
    Date relay = after_lag(calendar, from, link.lag);
    if (!to_start && !is_milestone(successor) && relay > to && relay <= last_relay &&
        after_lag(successor->calendar, relay, -successor->duration) == successor->start) {
        return (DayLink){link.type, link.lag, calendar, .drives = true, .is_relayed = true};
    }
    link.lag = min_int(link.lag, longest_lag(calendar, from, to));
    Date least = after_lag(calendar, from, link.lag);
    /* So the pass's own days meet every link. */
    assert(least <= to);
    link.drives = least > one_day_sooner(successor, to_start);
    return link;
}
