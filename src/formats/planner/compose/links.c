/* Project allows no loop and only one link between two tasks, and counts a lag on the successor's
 * calendar or in elapsed time. Every task is held at its planned start, so a link that cannot be
 * said may be loosened or left out. */
#include "base/heap.h"
#include "formats/planner/compose/composition.h"
#include "formats/planner/mspdi/codes.h"
#include "model/ledger/ledger.h"
#include "model/site.h"

typedef struct {
    int *waiting; /* by task: how many of its successors have no rank yet */
    int *ready;
    int ready_count;
    Heap latest; /* all tasks, the last planned start first */
} Ranking;

/* In a loop, the task that starts last is taken to come last. */
static int take_last(const Composition *composition, Ranking *ranking) {
    int task = -1;
    while (task < 0 || composition->ranks[task] > 0) {
        task = ranking->ready_count > 0 ? ranking->ready[--ranking->ready_count]
                                        : heap_pop(&ranking->latest).item;
    }
    return task;
}

bool compose_rank_tasks(Composition *composition, Error *error) {
    const Instance *instance = composition->instance;
    Arena *arena = &composition->arena;
    int count = instance->activity_count;
    Ranking ranking = {ARENA_ARRAY(arena, int, count),
                       ARENA_ARRAY(arena, int, count),
                       0,
                       {ARENA_ARRAY(arena, HeapEntry, count), 0}};
    if (arena->failed) {
        return FAIL_MEMORY(error);
    }
    for (int k = 0; k < instance->link_count; k++) {
        ranking.waiting[instance->links[k].predecessor]++;
    }
    for (int task = 0; task < count; task++) {
        heap_push(&ranking.latest, (HeapEntry){-composition->schedule[task], task});
        ranking.ready[ranking.ready_count] = task;
        ranking.ready_count += ranking.waiting[task] == 0;
    }
    for (int rank = count; rank > 0; rank--) {
        int task = take_last(composition, &ranking);
        composition->ranks[task] = rank;
        for (int k = composition->links.first[task]; k >= 0; k = composition->links.next[k]) {
            int predecessor = instance->links[k].predecessor;
            if (--ranking.waiting[predecessor] == 0) {
                ranking.ready[ranking.ready_count++] = predecessor;
            }
        }
    }
    return true;
}

static int time_of(const Composition *composition, int task, bool is_start) {
    const Activity *activity = &composition->instance->activities[task];
    return is_start ? activity_start(activity, composition->schedule)
                    : activity_finish(composition->instance, activity, composition->schedule);
}

/* As many days of that calendar as the link has, if the plan leaves room for them. */
static int fitting_lag(const Composition *composition, const Link *link, int calendar) {
    int from = time_of(composition, link->predecessor, link_is_from_start(link));
    int to = time_of(composition, link->successor, link_is_to_start(link));
    int room = 0;
    for (int time = from; time < to && room < link->lag; time++) {
        room += site_works(composition->instance, calendar, time);
    }
    for (int time = to; time < from; time++) {
        room -= site_works(composition->instance, calendar, time);
    }
    return room < link->lag ? room : link->lag;
}

static void write_link(Composition *composition, const Link *link) {
    const Instance *instance = composition->instance;
    Markup *markup = &composition->markup;
    int own = site_link_calendar(instance, link);
    int successors = site_task_calendar(instance, &instance->activities[link->successor]);
    bool is_other = link->lag != 0 && own != successors;
    bool is_elapsed = is_other && own == NO_CALENDAR;
    long long days =
        is_other && !is_elapsed ? fitting_lag(composition, link, successors) : link->lag;
    composition->recounted_lags += is_other && !is_elapsed;
    markup_open(markup, "PredecessorLink");
    markup_whole(markup, "PredecessorUID", composition->uids[link->predecessor]);
    markup_whole(markup, "Type", link_type_code(link->type));
    markup_whole(markup, "CrossProject", 0);
    markup_whole(markup, "LinkLag",
                 days * (is_elapsed ? DAY_SECONDS : HOURS_A_DAY * HOUR_SECONDS) / TENTH_SECONDS);
    markup_whole(markup, "LagFormat", is_elapsed ? FORMAT_ELAPSED_DAYS : FORMAT_DAYS);
    markup_close(markup, "PredecessorLink");
}

void compose_links(Composition *composition, int task) {
    for (int k = composition->links.first[task]; k >= 0; k = composition->links.next[k]) {
        const Link *link = &composition->instance->links[k];
        int *last_linked = &composition->last_linked[link->predecessor];
        if (composition->ranks[link->predecessor] < composition->ranks[task] &&
            *last_linked != task + 1) {
            *last_linked = task + 1;
            write_link(composition, link);
        } else {
            composition->dropped_links++;
        }
    }
}
