#include "formats/planner/pass.h"

#include "formats/planner/span.h"

#include <string.h>

bool pass_open(Pass *pass, const Programme *programme, Instant floor, Arena *arena, Error *error) {
    *pass = (Pass){
        .programme = programme,
        .floor = programme->rules.waits_for_data_date ? instant_later(floor, programme->data_date)
                                                      : floor,
        .spans = ARENA_ARRAY(arena, Span, programme->item_count + 1),
        .gates = ARENA_ARRAY(arena, Instant, programme->item_count + 1),
    };
    return logic_find(&pass->logic, programme, arena, error);
}

/* What is left of a lag runs on from where its predecessor's remaining work lies. */
static Instant bound_after_actual(const Pass *pass, const Tie *tie, Instant actual, Instant edge) {
    const Programme *programme = pass->programme;
    const Rulebook *rules = &programme->rules;
    if (!rules->waits_for_data_date || (rules->heeds_future_actuals && actual > pass->floor)) {
        return shifts_add(tie->calendar, actual, tie->lag);
    }
    bool is_started = programme->items[tie->link.predecessor].progress == STARTED;
    Instant from = is_started && !rules->lag_from_remaining_start ? pass->floor : edge;
    Seconds expired = actual < pass->floor ? shifts_between(tie->calendar, actual, pass->floor) : 0;
    return shifts_add(tie->calendar, from, tie->lag > expired ? tie->lag - expired : 0);
}

Instant pass_tie_bound(const Pass *pass, const Tie *tie) {
    const Item *item = &pass->programme->items[tie->link.predecessor];
    Span span = pass->spans[tie->link.predecessor];
    bool from_start = link_is_from_start(&tie->link);
    Instant edge = span_edge(span, from_start);
    Instant actual = span_edge(item->actual, from_start);
    if (edge == NO_INSTANT) {
        return NO_INSTANT;
    }
    return actual != NO_INSTANT ? bound_after_actual(pass, tie, actual, edge)
                                : shifts_add(tie->calendar, edge, tie->lag);
}

/* The least start and the least finish, by links and by the summaries above. */
static Span linked_bounds(const Pass *pass, int item) {
    const Programme *programme = pass->programme;
    int parent = programme->items[item].parent;
    Span least = {parent == NO_ITEM ? NO_INSTANT : pass->gates[parent], NO_INSTANT};
    TieLists incoming = pass->logic.incoming;
    for (int k = incoming.first[item]; k != NO_TIE; k = incoming.next[k]) {
        const Tie *tie = &programme->ties[k];
        Instant *edge = link_is_to_start(&tie->link) ? &least.start : &least.finish;
        *edge = instant_later(*edge, pass_tie_bound(pass, tie));
    }
    return least;
}

/* In MS Project a constraint can put a task before the project's start. So can some links, which
 * its stored dates then show. */
static bool waits_for_project(const Programme *programme, const Item *item, Span least) {
    if (programme->rules.waits_for_data_date) {
        return item->progress == UNSTARTED;
    }
    bool is_placed = least.start != NO_INSTANT || least.finish != NO_INSTANT;
    bool was_before = item->stored.start != NO_INSTANT && item->stored.start < programme->start;
    return item->bounds[START_AFTER] == NO_INSTANT && item->bounds[FINISH_AFTER] == NO_INSTANT &&
           !(is_placed && was_before);
}

/* A milestone that is held to an evening stays there, although a link says the next morning. */
static bool is_morning_after(const Item *item, Instant evening, Instant instant) {
    return item->duration == 0 && item->milestone == MILESTONE_NONE && evening != NO_INSTANT &&
           instant == shifts_next_work(item->calendar, evening);
}

static Span place_freely(const Pass *pass, int task, const Item *item) {
    if (item->pinned.start != NO_INSTANT) {
        return item->pinned;
    }
    Span least = linked_bounds(pass, task);
    least.start = instant_later(least.start, item->bounds[START_AFTER]);
    least.finish = instant_later(least.finish, item->bounds[FINISH_AFTER]);
    if (waits_for_project(pass->programme, item, least)) {
        least.start = instant_later(least.start, pass->programme->start);
    }
    least.start = instant_later(least.start, pass->floor);
    Span span = span_after(item, least);
    if (is_morning_after(item, item->bounds[START_AFTER], span.start)) {
        span = (Span){item->bounds[START_AFTER], item->bounds[START_AFTER]};
    }
    if (item->levelling_delay > 0) {
        span = span_after(item, (Span){span.start + item->levelling_delay, NO_INSTANT});
    }
    return item_overrules_links(item) ? span_earlier(span, span_overruled(item)) : span;
}

Span pass_place(const Pass *pass, int task, const Item *item) {
    Span span = place_freely(pass, task, item);
    return span.start >= pass->floor ? span : span_after(item, (Span){pass->floor, NO_INSTANT});
}

static Span finished_span(const Pass *pass, int task) {
    if (!pass->programme->rules.waits_for_data_date) {
        return pass->programme->items[task].actual;
    }
    Span least = linked_bounds(pass, task);
    Instant start = instant_later(least.start, pass->floor);
    return (Span){start, instant_later(start, least.finish)};
}

static bool check_span(const Pass *pass, const Item *item, Span span, Error *error) {
    return (instant_date(span.start) >= FIRST_DATE && instant_date(span.finish) <= LAST_DATE) ||
           FAIL_AT(error, programme_place(pass->programme, item->line),
                   "\"%.80s\" finds no working time between the years 1900 and 2999; check its "
                   "duration, its lags and its calendar, \"%.80s\"",
                   item->id, item->calendar->name);
}

static bool open_item(Pass *pass, int number, Placing *placing, void *context, Error *error) {
    const Item *item = &pass->programme->items[number];
    Span *span = &pass->spans[number];
    if (item_is_planned(item)) {
        *span = placing == NULL ? pass_place(pass, number, item) : placing(context, pass, number);
        return check_span(pass, item, *span, error);
    }
    if (item->kind == ITEM_TASK) {
        *span = finished_span(pass, number);
    } else if (item->kind == ITEM_OUTSIDE) {
        *span = item->stored;
    } else if (item->kind == ITEM_SUMMARY) {
        pass->gates[number] =
            instant_later(linked_bounds(pass, number).start, item->bounds[START_AFTER]);
    }
    return true;
}

static void close_item(Pass *pass, int number) {
    const Item *item = &pass->programme->items[number];
    if (item->parent == NO_ITEM || (item->kind != ITEM_TASK && item->kind != ITEM_SUMMARY)) {
        return;
    }
    span_widen(&pass->spans[item->parent], item->actual);
    if (item->progress != FINISHED) {
        span_widen(&pass->spans[item->parent], pass->spans[number]);
    }
}

/* The last instant from which the tie's lag is over by `edge`. A lead ends where work begins, so it
 * must reach a little further back where `edge` is in a break. */
static Instant before_lag(const Tie *tie, Instant edge) {
    Seconds worked = (tie->lag < 0 ? shifts_worked_to_resume : shifts_worked)(tie->calendar, edge);
    return tie->lag == 0 ? edge : shifts_resume(tie->calendar, worked - tie->lag);
}

Span pass_room(const Pass *pass, const Span *spans, int item, Span most) {
    const Programme *programme = pass->programme;
    TieLists outgoing = pass->logic.outgoing;
    for (int k = outgoing.first[item]; k != NO_TIE; k = outgoing.next[k]) {
        const Tie *tie = &programme->ties[k];
        const Item *successor = &programme->items[tie->link.successor];
        Span next = spans[tie->link.successor];
        Instant edge = span_edge(next, link_is_to_start(&tie->link));
        if (edge == NO_INSTANT) {
            continue;
        }
        /* A finish meets any bound that no work comes before. */
        if (!link_is_to_start(&tie->link) && successor->duration > 0) {
            edge = shifts_next_work(successor->calendar, edge);
        }
        Instant *own = link_is_from_start(&tie->link) ? &most.start : &most.finish;
        *own = instant_sooner(*own, before_lag(tie, edge));
    }
    return most;
}

static void use_free_float(Pass *pass) {
    Instant finish = pass_whole_span(pass).finish;
    for (int k = pass->logic.visit_count - 1; k >= 0; k--) {
        Visit visit = pass->logic.visits[k];
        const Item *item = &pass->programme->items[visit.item];
        if (!visit.closes && item->is_late && item_can_move(item)) {
            Span late = span_before(
                item, pass_room(pass, pass->spans, visit.item, (Span){NO_INSTANT, finish}));
            pass->spans[visit.item] = span_later(pass->spans[visit.item], late);
        }
    }
}

bool pass_run(Pass *pass, Placing *placing, void *context, Error *error) {
    memset(pass->spans, 0, (size_t)pass->programme->item_count * sizeof(Span));
    for (int k = 0; k < pass->logic.visit_count; k++) {
        Visit visit = pass->logic.visits[k];
        if (visit.closes) {
            close_item(pass, visit.item);
        } else if (!open_item(pass, visit.item, placing, context, error)) {
            return false;
        }
    }
    if (placing == NULL && pass->programme->rules.late_uses_free_float) {
        use_free_float(pass);
    }
    return true;
}

Span pass_whole_span(const Pass *pass) {
    Span whole = {NO_INSTANT, NO_INSTANT};
    for (int k = 0; k < pass->programme->item_count; k++) {
        if (item_is_planned(&pass->programme->items[k])) {
            span_widen(&whole, pass->spans[k]);
        }
    }
    return whole;
}
