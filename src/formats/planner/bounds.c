/* The bounds of planned tasks: none starts before its day in the pass, and none after its limits.
 */
#include "base/integer.h"
#include "formats/planner/lowering.h"

static void set_bound(Activity *task, ConstraintKind kind, Date date) {
    task->constraints[kind] = (Constraint){true, date};
}

/* Only where nothing else says so, since a bound shows in reports and messages. */
static void hold_at_first_day(const Lowering *lowering, int item, Activity *task) {
    const Days *days = &lowering->days[item];
    bool is_first = days->duration == 0
                        ? days->start == lowering->start_date
                        : shifts_days_before(days->calendar, days->start) ==
                              shifts_days_before(days->calendar, lowering->start_date);
    bool is_on_day_off = !shifts_work_on(days->calendar, days_first(days));
    if (is_on_day_off || !(is_first || lowering->driven[item])) {
        set_bound(task, days->milestone == MILESTONE_FINISH ? FINISH_AFTER : START_AFTER,
                  days_first(days));
    }
}

/* A summary's deadline holds for all below it. */
static Instant limit_of(const Programme *programme, int item, ConstraintKind kind) {
    Instant limit = programme->items[item].bounds[kind];
    for (int k = programme->items[item].parent; kind == FINISH_BY && k != NO_ITEM;
         k = programme->items[k].parent) {
        limit = instant_sooner(limit, programme->items[k].bounds[kind]);
    }
    return limit;
}

/* A milestone has one time, which its kind says how to bound. */
static void limit_to(Activity *task, const Days *days, ConstraintKind kind, Date date) {
    if (days->milestone != MILESTONE_NONE) {
        kind = days->milestone == MILESTONE_START ? START_BY : FINISH_BY;
    }
    if (!task->constraints[kind].given || date < task->constraints[kind].moment) {
        set_bound(task, kind, date);
    }
}

/* Returns whether the pass keeps to the limit. If not, the limit moves to the pass's day. */
static bool apply_limit(const Lowering *lowering, int item, ConstraintKind kind, Activity *task) {
    const Days *days = &lowering->days[item];
    Instant limit = limit_of(lowering->programme, item, kind);
    if (limit == NO_INSTANT) {
        return true;
    }
    Date own = kind == START_BY ? days_first(days) : days_last(days);
    limit_to(task, days, kind, max_int(own, days_last_allowed(days, kind, limit)));
    Instant edge = span_edge(days->span, kind == START_BY);
    return shifts_between(days->calendar, limit, edge) <= 0;
}

void lower_bounds(Lowering *lowering) {
    Programme *programme = lowering->programme;
    for (int k = 0; k < programme->item_count; k++) {
        const Item *item = &programme->items[k];
        if (!item_is_planned(item)) {
            continue;
        }
        Activity *task = &lowering->instance->activities[lowering->tasks[k]];
        hold_at_first_day(lowering, k, task);
        bool starts_in_time = item->progress == STARTED || apply_limit(lowering, k, START_BY, task);
        bool ends_in_time = apply_limit(lowering, k, FINISH_BY, task);
        if (!starts_in_time || !ends_in_time) {
            programme_doubt(programme, DOUBT_BROKEN_CONSTRAINT, item);
        }
        if (!item_can_move(item)) {
            limit_to(task, &lowering->days[k], START_BY, days_first(&lowering->days[k]));
        }
    }
}
