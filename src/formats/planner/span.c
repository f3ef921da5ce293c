#include "formats/planner/span.h"

static Span span_from(const Item *item, Seconds worked) {
    return (Span){shifts_resume(item->calendar, worked),
                  shifts_reach(item->calendar, worked + item->duration)};
}

/* One whose kind the file gives lies in working time. */
static Span milestone_at(const Item *item, Instant instant) {
    bool ends_work = shifts_between(item->calendar, instant - 1, instant) > 0;
    if (item->milestone == MILESTONE_START || (item->milestone == MILESTONE_FINISH && !ends_work)) {
        instant = shifts_resume(item->calendar, shifts_worked(item->calendar, instant));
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

Span span_before(const Item *item, Span most) {
    if (item->duration == 0) {
        Instant instant = instant_sooner(most.start, most.finish);
        if (item->milestone == MILESTONE_FINISH) {
            instant = shifts_reach(item->calendar, shifts_worked(item->calendar, instant));
        }
        return milestone_at(item, instant);
    }
    Seconds by_start = shifts_worked(item->calendar, most.start);
    Seconds by_finish = shifts_worked(item->calendar, most.finish) - item->duration;
    bool start_binds =
        most.finish == NO_INSTANT || (most.start != NO_INSTANT && by_start < by_finish);
    return span_from(item, start_binds ? by_start : by_finish);
}
