#include "model/precedence.h"

#include "model/graph.h"
#include "model/longest_paths.h"

static Lag lag_of_link(const Instance *instance, const Link *link) {
    Lag lag = {link->predecessor, link->successor, link->lag};
    if (link->type == LINK_SS || link->type == LINK_SF) {
        lag.length -= instance->activities[link->predecessor].duration;
    }
    if (link->type == LINK_FS || link->type == LINK_SS) {
        lag.length += instance->activities[link->successor].duration;
    }
    return lag;
}

static int count_lags(const Instance *instance) {
    return instance->form == FORM_ARCS ? instance->activity_count : instance->link_count;
}

static Lag lag_number(const Instance *instance, int k) {
    if (instance->form == FORM_TASKS) {
        return lag_of_link(instance, &instance->links[k]);
    }
    const Activity *arc = &instance->activities[k];
    return (Lag){arc->from, arc->to, arc->duration};
}

static long line_of_lag(const Instance *instance, int from, int to) {
    for (int k = 0; k < count_lags(instance); k++) {
        Lag lag = lag_number(instance, k);
        if (lag.from == from && lag.to == to) {
            return instance->form == FORM_ARCS ? instance->activities[k].line
                                               : instance->links[k].line;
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

/* Finds the earliest times. With `count_arcs` every lag has length 1, so any cycle is refused. */
static bool find_paths(Precedence *precedence, const Instance *instance, bool count_arcs,
                       Arena *arena, Error *error) {
    int count = instance->points.count;
    int lag_count = count_lags(instance);
    Lag *lags = ARENA_ARRAY(arena, Lag, lag_count);
    int *cycle = ARENA_ARRAY(arena, int, count);
    precedence->earliest = ARENA_ARRAY(arena, int64_t, count);
    if (arena->failed) {
        return FAIL_MEMORY(error);
    }
    for (int k = 0; k < lag_count; k++) {
        lags[k] = lag_number(instance, k);
        lags[k].length = count_arcs ? 1 : lags[k].length;
    }
    for (int task = 0; instance->form == FORM_TASKS && task < count; task++) {
        precedence->earliest[task] = instance->activities[task].duration;
    }
    if (!graph_index(&precedence->leaving, INDEX_BY_FROM, lags, lag_count, count, arena)) {
        return FAIL_MEMORY(error);
    }
    precedence->order = graph_order(&precedence->leaving, count, arena);
    LongestPaths paths = {&precedence->leaving, precedence->order, count,
                          .lengths = precedence->earliest};
    if (precedence->order == NULL || !longest_paths_find(&paths, arena)) {
        return FAIL_MEMORY(error);
    }
    return paths.on_cycle == NO_CYCLE ||
           report_cycle(instance, paths.on_cycle, paths.parent, cycle, error);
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

bool precedence_analyse(Precedence *precedence, const Instance *instance, Arena *arena,
                        Error *error) {
    if (instance->form == FORM_ARCS && (!find_paths(precedence, instance, true, arena, error) ||
                                        !check_one_start_and_end(precedence, instance, error))) {
        return false;
    }
    if (!find_paths(precedence, instance, false, arena, error)) {
        return false;
    }
    for (int point = 0; point < instance->points.count; point++) {
        if (precedence->earliest[point] > MOST_PERIODS) {
            return FAIL_AT(error, instance->place,
                           "the critical path is longer than the limit of %d periods; use a "
                           "longer period",
                           MOST_PERIODS);
        }
    }
    return true;
}
