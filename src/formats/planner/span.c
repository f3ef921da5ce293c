#include "formats/planner/span.h"

static Span span_from(const Item *item, Seconds worked) {
    return (Span){shifts_resume(item->calendar, worked),
                  shifts_reach(item->calendar, worked + item->duration)};
}

/* One whose kind the file gives lies in working time. */
static Span milestone_at(const Item *item, Instant instant) {
    bool ends_work = shifts_work_until(item->calendar, instant);
    if (item->milestone == MILESTONE_START || (item->milestone == MILESTONE_FINISH && !ends_work)) {
        instant = shifts_next_work(item->calendar, instant);
    }
    return (Span){instant, instant};
}

Span span_after(const Item *item, Span least) {
    if (item->duration == 0) {
        return milestone_at(item, instant_later(least.start, least.finish));
    }
    Seconds by_start = shifts_worked(item->calendar, least.start);
    Seconds by_finish = shifts_worked(item->calendar, least.finish) - item->duration;
    return span_from(item, by_start > by_finish ? by_start : by_finish);
}

static Span milestone_before(const Item *item, Instant instant) {
    const Shifts *calendar = item->calendar;
    if (item->milestone == MILESTONE_START) {
        instant = shifts_resume(calendar, shifts_worked_to_resume(calendar, instant));
    } else if (item->milestone == MILESTONE_FINISH) {
        instant = shifts_reach(calendar, shifts_worked(calendar, instant));
    }
    return (Span){instant, instant};
}

Span span_before(const Item *item, Span most) {
    if (item->duration == 0) {
        return milestone_before(item, instant_sooner(most.start, most.finish));
    }
    Seconds by_start = shifts_worked_to_resume(item->calendar, most.start);
    Seconds by_finish = shifts_worked(item->calendar, most.finish) - item->duration;
    bool start_binds =
        most.finish == NO_INSTANT || (most.start != NO_INSTANT && by_start < by_finish);
    return span_from(item, start_binds ? by_start : by_finish);
}

Span span_overruled(const Item *item) {
    Span most = item->overruling;
    if (item->duration == 0 || most.start != NO_INSTANT) {
        return span_after(item, (Span){instant_sooner(most.start, most.finish), NO_INSTANT});
    }
    return span_before(item, most);
}
