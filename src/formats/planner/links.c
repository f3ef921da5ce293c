/* Ties as links between planned tasks. A tie on a summary goes to the tasks below it, and one from
 * a finished task to the unfinished work that this still waits for. */
#include "base/buffer.h"
#include "base/integer.h"
#include "base/text.h"
#include "formats/planner/lowering.h"

enum { MOST_STEPS = 50 * MOST_LINKS };

typedef struct {
    Lowering *lowering;
    const Item *items;
    /* By item. */
    int *below_end;     /* items below a summary come before this one, among others */
    bool *has_follower; /* among its siblings, so it is not their last */
    bool *has_leader;   /* the same for their first */
    bool *waits;        /* a finished task, for unfinished work */
    int *seen;          /* the last tie, from 1, on whose account it was reached */
    int *stack;
    long steps;
} Linking;

static bool take_step(Linking *linking, const Tie *tie, Error *error) {
    return linking->steps++ < MOST_STEPS ||
           FAIL_AT(error, programme_place(linking->lowering->programme, tie->link.line),
                   "the links on summaries and finished work are beyond the limit of %d links",
                   MOST_LINKS);
}

static bool is_broken(const Lowering *lowering, const Tie *tie) {
    const Days *days = &lowering->days[tie->link.successor];
    Instant edge = span_edge(days->span, link_is_to_start(&tie->link));
    return shifts_between(days->calendar, edge, pass_tie_bound(&lowering->pass, tie)) > 0;
}

/* See DayLink. */
static bool add_relayed(Lowering *lowering, Link link, const Days *successor, Error *error) {
    Instance *instance = lowering->instance;
    const Activity *to = &instance->activities[link.successor];
    char id[NUMBER_TEXT_SIZE];
    snprintf(id, sizeof id, "lag %d", instance->link_count + 1);
    Buffer name = {0};
    buffer_add(&name, "End of the lag before ");
    buffer_add(&name, to->id);
    Activity relay = {.id = id,
                      .name = name.text,
                      .line = link.line,
                      .heading = to->heading,
                      .calendar = to->calendar};
    Link onward = {instance->activity_count, link.successor, LINK_SS,
                   -successor->duration,     link.line,      NO_CALENDAR};
    link.successor = instance->activity_count;
    bool ok = (!name.failed || FAIL_MEMORY(error)) && instance_add_task(instance, &relay, error) &&
              instance_add_link(instance, &link, error) &&
              instance_add_link(instance, &onward, error);
    buffer_release(&name);
    return ok;
}

/* Between two planned tasks. What follows from a start that is past is in the successor's bounds.
 */
static bool add_link(Linking *linking, const Tie *tie, Error *error) {
    Lowering *lowering = linking->lowering;
    int from = tie->link.predecessor;
    int to = tie->link.successor;
    bool is_moot =
        linking->items[to].progress == STARTED && !lowering->programme->rules.started_work_waits;
    if (is_moot || (linking->items[from].progress == STARTED && link_is_from_start(&tie->link))) {
        return true;
    }
    if (linking->items[to].progress == UNSTARTED && is_broken(lowering, tie)) {
        programme_doubt(lowering->programme, DOUBT_BROKEN_LINK, &linking->items[to]);
    }
    DayLink days =
        days_link(tie, &lowering->days[from], &lowering->days[to], lowering->finish_date);
    Link link = {lowering->tasks[from], lowering->tasks[to], days.type, days.lag,
                 tie->link.line,        NO_CALENDAR};
    lowering->driven[to] |= days.drives;
    return (days.lag == 0 || lower_calendar(lowering, days.calendar, lowering->days[from].calendar,
                                            &link.calendar, error)) &&
           (days.is_relayed ? add_relayed(lowering, link, &lowering->days[to], error)
                            : instance_add_link(lowering->instance, &link, error));
}

/* Whether it is a planned task below the summary, and none on the way up is `ruled_out`. */
static bool stands_for(const Linking *linking, int item, int summary, const bool *ruled_out) {
    if (!item_is_planned(&linking->items[item])) {
        return false;
    }
    while (item > summary && (ruled_out == NULL || !ruled_out[item])) {
        item = linking->items[item].parent;
    }
    return item == summary;
}

/* The predecessor is a planned task. */
static bool add_to_successors(Linking *linking, Tie tie, Error *error) {
    int top = tie.link.successor;
    bool ok = true;
    for (int k = top; ok && k < linking->below_end[top]; k++) {
        tie.link.successor = k;
        ok = take_step(linking, &tie, error) &&
             (!stands_for(linking, k, top, linking->has_leader) || add_link(linking, &tie, error));
    }
    return ok;
}

/* A summary starts with its first task. No link can say "any of them", so it is the one that is
 * first in the pass. */
static bool add_from_first(Linking *linking, Tie tie, Error *error) {
    const Span *spans = linking->lowering->pass.spans;
    int top = tie.link.predecessor;
    for (int k = top; k < linking->below_end[top]; k++) {
        if (!take_step(linking, &tie, error)) {
            return false;
        }
        if (spans[k].start == spans[top].start && stands_for(linking, k, top, NULL)) {
            tie.link.predecessor = k;
            return add_to_successors(linking, tie, error);
        }
    }
    return true;
}

static bool add_from_predecessors(Linking *linking, Tie tie, Error *error) {
    int top = tie.link.predecessor;
    if (link_is_from_start(&tie.link)) {
        return add_from_first(linking, tie, error);
    }
    bool ok = true;
    for (int k = top; ok && k < linking->below_end[top]; k++) {
        tie.link.predecessor = k;
        ok = take_step(linking, &tie, error) &&
             (!stands_for(linking, k, top, linking->has_follower) ||
              add_to_successors(linking, tie, error));
    }
    return ok;
}

/* From the predecessor of `first`, with its lag, to the successor of `last`. */
static Tie joined(Tie first, const Tie *last) {
    static const LinkType types[2][2] = {{LINK_FF, LINK_FS}, {LINK_SF, LINK_SS}};
    first.link.type = types[link_is_from_start(&first.link)][link_is_to_start(&last->link)];
    first.link.successor = last->link.successor;
    return first;
}

static bool add_through_finished(Linking *linking, int number, Error *error) {
    const Tie *ties = linking->lowering->programme->ties;
    TieLists incoming = linking->lowering->pass.logic.incoming;
    int depth = 0;
    bool ok = true;
    linking->stack[depth++] = ties[number].link.predecessor;
    while (ok && depth > 0) {
        int finished = linking->stack[--depth];
        for (int k = incoming.first[finished]; ok && k != NO_TIE; k = incoming.next[k]) {
            int from = ties[k].link.predecessor;
            if (linking->waits[from] && linking->seen[from] != number + 1) {
                linking->seen[from] = number + 1;
                linking->stack[depth++] = from;
            }
            ok = take_step(linking, &ties[number], error) &&
                 add_from_predecessors(linking, joined(ties[k], &ties[number]), error);
        }
    }
    return ok;
}

/* Both are free to move, so the link keeps the one wholly before the other. */
static bool orders_siblings(const Linking *linking, const Tie *tie) {
    const Item *from = &linking->items[tie->link.predecessor];
    const Item *to = &linking->items[tie->link.successor];
    return from->parent == to->parent && tie->link.type == LINK_FS && tie->lag >= 0 &&
           item_can_move(from) && item_can_move(to) && !item_overrules_links(to);
}

static void survey_item(Linking *linking, int item) {
    const Tie *ties = linking->lowering->programme->ties;
    TieLists incoming = linking->lowering->pass.logic.incoming;
    for (int k = incoming.first[item]; k != NO_TIE; k = incoming.next[k]) {
        int from = ties[k].link.predecessor;
        linking->waits[item] |= linking->items[item].progress == FINISHED &&
                                (linking->waits[from] || item_is_planned(&linking->items[from]));
        linking->has_follower[from] |= orders_siblings(linking, &ties[k]);
        linking->has_leader[item] |= orders_siblings(linking, &ties[k]);
    }
}

static void survey(Linking *linking) {
    const Logic *logic = &linking->lowering->pass.logic;
    for (const Visit *visit = logic->visits; visit < logic->visits + logic->visit_count; visit++) {
        int *ends = linking->below_end;
        int parent = linking->items[visit->item].parent;
        if (!visit->closes) {
            ends[visit->item] = visit->item + 1;
            survey_item(linking, visit->item);
        } else if (parent != NO_ITEM) {
            ends[parent] = max_int(ends[parent], ends[visit->item]);
        }
    }
}

static bool add_ties_to(Linking *linking, int item, Error *error) {
    const Tie *ties = linking->lowering->programme->ties;
    TieLists incoming = linking->lowering->pass.logic.incoming;
    bool ok = true;
    for (int k = incoming.first[item]; ok && k != NO_TIE; k = incoming.next[k]) {
        ok = linking->waits[ties[k].link.predecessor]
                 ? add_through_finished(linking, k, error)
                 : add_from_predecessors(linking, ties[k], error);
    }
    return ok;
}

bool lower_links(Lowering *lowering, Error *error) {
    Arena *arena = &lowering->arena;
    int count = lowering->programme->item_count;
    Linking linking = {
        .lowering = lowering,
        .items = lowering->programme->items,
        .below_end = ARENA_ARRAY(arena, int, count),
        .has_follower = ARENA_ARRAY(arena, bool, count),
        .has_leader = ARENA_ARRAY(arena, bool, count),
        .waits = ARENA_ARRAY(arena, bool, count),
        .seen = ARENA_ARRAY(arena, int, count),
        .stack = ARENA_ARRAY(arena, int, count + 1),
    };
    if (arena->failed) {
        return FAIL_MEMORY(error);
    }
    survey(&linking);
    bool ok = true;
    for (int k = 0; ok && k < count; k++) {
        ok = linking.items[k].progress == FINISHED || add_ties_to(&linking, k, error);
    }
    return ok;
}
