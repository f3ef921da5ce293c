#include "model/compile/precedence.h"

#include "base/integer.h"
#include "model/compile/graph.h"
#include "model/compile/longest_paths.h"
#include "model/compile/timing.h"
#include "model/site.h"

/* Each horizon that is tried lies so many times as far as the one before. */
enum { HORIZON_GROWTH = 6 };

static int count_lags(const Instance *instance) {
    return instance->form == FORM_ARCS ? instance->activity_count : instance->link_count;
}

static long line_of_lag(const Instance *instance, int from, int to) {
    for (int k = 0; instance->form == FORM_ARCS && k < instance->activity_count; k++) {
        const Activity *arc = &instance->activities[k];
        if (arc->from == from && arc->to == to) {
            return arc->line;
        }
    }
    for (int k = 0; k < instance->link_count; k++) {
        const Link *link = &instance->links[k];
        if (link->predecessor == from && link->successor == to) {
            return link->line;
        }
    }
    return 0;
}

static bool report_cycle(const Instance *instance, int first, const int *parent, int *cycle,
                         Error *error) {
    enum { MOST_SHOWN = 30 };
    const char **ids = instance->points.texts;
    int length = 0;
    for (int point = first; length == 0 || point != first; point = parent[point]) {
        cycle[length++] = point;
    }
    Place place = instance_place(instance, line_of_lag(instance, parent[first], first));
    (void)FAIL_AT(error, place, "%s form a cycle: %.40s",
                  instance->form == FORM_ARCS ? "the activities"
                                              : "links that no schedule can meet",
                  ids[first]);
    for (int k = length - 1; k > 0 && length - k < MOST_SHOWN; k--) {
        error_append(error, " -> %.40s", ids[cycle[k]]);
    }
    error_append(error, "%s -> %.40s", length > MOST_SHOWN ? " -> ..." : "", ids[first]);
    return false;
}

/* With `count_arcs` every lag has length 1, so any cycle is refused. */
static bool index_lags(Precedence *precedence, Network *network, const Instance *instance,
                       bool count_arcs, Arena *arena) {
    int count = instance->points.count;
    int lag_count = count_lags(instance);
    Lag *lags = ARENA_ARRAY(arena, Lag, lag_count);
    precedence->earliest = ARENA_ARRAY(arena, int64_t, count);
    if (arena->failed) {
        return false;
    }
    for (int k = 0; k < lag_count; k++) {
        if (instance->form == FORM_TASKS) {
            lags[k] = timing_link(network, instance, k);
        } else {
            const Activity *arc = &instance->activities[k];
            lags[k] = (Lag){arc->from, arc->to, count_arcs ? 1 : arc->duration, NO_MAP};
        }
    }
    if (!graph_index(&precedence->leaving, INDEX_BY_FROM, lags, lag_count, count, arena)) {
        return false;
    }
    precedence->order = graph_order(&precedence->leaving, count, arena);
    return precedence->order != NULL;
}

/* The first point that finishes after that time, or -1. */
static int first_beyond(const Precedence *precedence, const Network *network,
                        const Instance *instance, int time) {
    for (int k = 0; k < instance->points.count; k++) {
        int point = precedence->order[k];
        Track track = timing_track(network, instance, point);
        if (precedence->earliest[point] > track_finishing_by(track, time)) {
            return point;
        }
    }
    return -1;
}

/* Finds the earliest times, as far as they lie within the horizon. False when out of memory. */
static bool find_paths_within(LongestPaths *paths, Network *network, const Instance *instance,
                              int horizon, Arena *arena) {
    if (!timing_extend(network, instance, horizon)) {
        return false;
    }
    for (int point = 0; point < paths->count; point++) {
        Track track = timing_track(network, instance, point);
        paths->lengths[point] = timing_first_slot(instance, track, point);
    }
    paths->most = horizon;
    return longest_paths_find(paths, arena);
}

/* Timelines cost time and memory, so they grow until the earliest schedule fits. */
static bool find_paths(Precedence *precedence, Network *network, const Instance *instance,
                       bool count_arcs, Arena *arena, Error *error) {
    int count = instance->points.count;
    int *cycle = ARENA_ARRAY(arena, int, count);
    if (!index_lags(precedence, network, instance, count_arcs, arena)) {
        return FAIL_MEMORY(error);
    }
    LongestPaths paths = {&precedence->leaving, precedence->order, count,
                          .lengths = precedence->earliest, .maps = network->maps};
    int horizon = network->maps == NULL ? MOST_PERIODS : FIRST_HORIZON;
    for (;; horizon = min_int(HORIZON_GROWTH * horizon, MOST_PERIODS)) {
        if (!find_paths_within(&paths, network, instance, horizon, arena)) {
            return FAIL_MEMORY(error);
        }
        int beyond =
            network->maps == NULL ? -1 : first_beyond(precedence, network, instance, horizon);
        if (horizon == MOST_PERIODS || beyond < 0) {
            /* Past the horizon there are no days off, so a cycle may have come to rest just there.
             */
            int node = paths.on_cycle != NO_CYCLE ? paths.on_cycle
                                                  : longest_paths_cycle_behind(&paths, beyond);
            return node == NO_CYCLE || report_cycle(instance, node, paths.parent, cycle, error);
        }
    }
}

/* Expects `earliest` to count arcs. The order begins with a start and closes with an end. */
static bool check_one_start_and_end(const Precedence *precedence, const Instance *instance,
                                    Error *error) {
    const char **ids = instance->points.texts;
    const int *first = precedence->leaving.first;
    int start = precedence->order[0];
    int end = precedence->order[instance->points.count - 1];
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *arc = &instance->activities[k];
        Place place = instance_place(instance, arc->line);
        if (arc->from != start && precedence->earliest[arc->from] == 0) {
            return FAIL_AT(error, place,
                           "nothing enters events \"%.80s\" and \"%.80s\", but there must be one "
                           "start; join them with a dummy activity",
                           ids[start], ids[arc->from]);
        }
        if (arc->to != end && first[arc->to] == first[arc->to + 1]) {
            return FAIL_AT(error, place,
                           "nothing leaves events \"%.80s\" and \"%.80s\", but there must be one "
                           "end; join them with a dummy activity",
                           ids[arc->to], ids[end]);
        }
    }
    return true;
}

static bool refuse_length(const Instance *instance, int point, Error *error) {
    int number = instance->form == FORM_TASKS
                     ? site_task_calendar(instance, &instance->activities[point])
                     : NO_CALENDAR;
    if (number != NO_CALENDAR && calendars_at(&instance->calendars, number)->weekdays == 0) {
        const Activity *task = &instance->activities[point];
        return FAIL_AT(error, instance_place(instance, task->line),
                       "calendar \"%.80s\" has too few working days for task \"%.80s\"",
                       calendars_name(&instance->calendars, number), task->id);
    }
    return FAIL_AT(error, instance->place,
                   "the critical path is longer than the limit of %d periods; %s", MOST_PERIODS,
                   terms_has(&instance->given, TERM_START_DATE) ? "check the dates and calendars"
                                                                : "use a longer period");
}

bool precedence_analyse(Precedence *precedence, Network *network, const Instance *instance,
                        Arena *arena, Error *error) {
    if (!timing_start(network, instance)) {
        return FAIL_MEMORY(error);
    }
    if (instance->form == FORM_ARCS &&
        (!find_paths(precedence, network, instance, true, arena, error) ||
         !check_one_start_and_end(precedence, instance, error))) {
        return false;
    }
    if (!find_paths(precedence, network, instance, false, arena, error)) {
        return false;
    }
    int point = first_beyond(precedence, network, instance, MOST_PERIODS);
    return point < 0 || refuse_length(instance, point, error);
}
