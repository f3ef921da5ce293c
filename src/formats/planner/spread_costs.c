/* Costs that belong to no planned task. Each becomes a fixed task over its span in the pass: put on
 * tasks that can move, it would seem to be saved by delaying them. */
#include "base/integer.h"
#include "formats/planner/lowering.h"

static void stretch(Span *span, bool is_start, Instant instant) {
    span->start = is_start ? instant_sooner(span->start, instant) : span->start;
    span->finish = is_start ? span->finish : instant_later(span->finish, instant);
}

/* A level of effort runs from the first time that is tied to its start to the last that is tied to
 * its finish. */
static void find_efforts(const Lowering *lowering, Span *spans) {
    const Programme *programme = lowering->programme;
    for (int k = 0; k < programme->tie_count; k++) {
        const Tie *tie = &programme->ties[k];
        bool to_start = link_is_to_start(&tie->link);
        Instant next = span_edge(lowering->pass.spans[tie->link.successor], to_start);
        stretch(&spans[tie->link.successor], to_start, pass_tie_bound(&lowering->pass, tie));
        if (next != NO_INSTANT) {
            stretch(&spans[tie->link.predecessor], link_is_from_start(&tie->link),
                    shifts_add(tie->calendar, next, -tie->lag));
        }
    }
}

static Instant first_given(Instant first, Instant second, Instant third) {
    if (first != NO_INSTANT) {
        return first;
    }
    return second != NO_INSTANT ? second : third;
}

static Span span_of(const Lowering *lowering, int number, const Span *efforts, Span whole) {
    const Item *item = &lowering->programme->items[number];
    Span span = item->kind == ITEM_EFFORT ? efforts[number] : lowering->pass.spans[number];
    if (item->progress == FINISHED) {
        return (Span){whole.start, whole.start};
    }
    if (item->kind == ITEM_ROLL_UP && item->parent != NO_ITEM) {
        span = lowering->pass.spans[item->parent];
    }
    span.start = item->progress == STARTED ? whole.start : span.start;
    return (Span){first_given(span.start, item->stored.start, whole.start),
                  first_given(span.finish, item->stored.finish, whole.finish)};
}

/* On the working days that the span touches, within those of the project: it drives nothing. */
static Activity fixed_task(const Item *item, Span span, Span whole) {
    const Shifts *calendar = item->calendar;
    Instant start = instant_later(instant_sooner(span.start, whole.finish - 1), whole.start);
    Seconds from = shifts_worked(calendar, start);
    Seconds to = shifts_worked(calendar, instant_sooner(span.finish, whole.finish));
    Activity task = {.id = item->id, .name = item->name, .cost = item->cost, .line = item->line};
    Date first = instant_date(start);
    if (from < to && span.start < whole.finish) {
        first = instant_date(shifts_resume(calendar, from));
        Date last = instant_date(shifts_resume(calendar, to - 1));
        task.duration =
            shifts_days_before(calendar, last + 1) - shifts_days_before(calendar, first);
    }
    task.milestone = task.duration == 0 ? MILESTONE_START : MILESTONE_NONE;
    task.constraints[START_AFTER] = (Constraint){true, first};
    task.constraints[START_BY] = (Constraint){true, first};
    return task;
}

bool lower_spread_costs(Lowering *lowering, Error *error) {
    Programme *programme = lowering->programme;
    Span *efforts = ARENA_ARRAY(&lowering->arena, Span, programme->item_count);
    if (efforts == NULL) {
        return FAIL_MEMORY(error);
    }
    find_efforts(lowering, efforts);
    Span whole = {instant_at(lowering->start_date, 0), pass_whole_span(&lowering->pass).finish};
    bool ok = true;
    for (int k = 0; ok && k < programme->item_count; k++) {
        const Item *item = &programme->items[k];
        if (item->cost <= 0 || item_is_planned(item) || item->kind == ITEM_OUTSIDE) {
            continue;
        }
        programme_doubt(programme,
                        item->progress == FINISHED ? DOUBT_FINISHED_COST : DOUBT_SPREAD_COST, item);
        Activity task = fixed_task(item, span_of(lowering, k, efforts, whole), whole);
        task.heading = lowering->headings[k];
        ok = lower_calendar(lowering, item->calendar, programme->calendar, &task.calendar, error) &&
             instance_add_task(lowering->instance, &task, error);
    }
    return ok;
}
