#include "model/compile/network_build.h"

#include "base/integer.h"
#include "model/capacity.h"
#include "model/compile/graph.h"
#include "model/compile/precedence.h"
#include "model/compile/timing.h"

static bool allocate_nodes(Network *network, int count) {
    Arena *arena = &network->arena;
    network->count = count;
    network->end = count - 1;
    network->point = ARENA_ARRAY(arena, int, count);
    network->node = ARENA_ARRAY(arena, int, count);
    network->tracks = ARENA_ARRAY(arena, Track, count);
    network->start_cost = ARENA_ARRAY(arena, double, count);
    network->finish_cost = ARENA_ARRAY(arena, double, count);
    network->value = ARENA_ARRAY(arena, double, count);
    network->pays = ARENA_ARRAY(arena, bool, count);
    network->earliest = ARENA_ARRAY(arena, int, count);
    network->latest = ARENA_ARRAY(arena, int, count);
    return !arena->failed;
}

static void number_nodes(Network *network, const Instance *instance, const Precedence *precedence) {
    int finish = 0;
    network->point[network->end] = -1;
    network->tracks[network->end] = (Track){&every_day, 0};
    for (int node = 0; node < instance->points.count; node++) {
        int point = precedence->order[node];
        network->point[node] = point;
        network->node[point] = node;
        network->earliest[node] = (int)precedence->earliest[point];
        network->tracks[node] = timing_track(network, instance, point);
        finish = max_int(finish, track_finish(network->tracks[node], network->earliest[node]));
    }
    network->earliest[network->end] = finish;
}

static bool finishes_no_sooner(const Network *network, const Lag *lag) {
    if (lag->map == NO_MAP) {
        return lag->length >= 0;
    }
    return !network->maps[lag->map].from.at_start && network->maps[lag->map].days >= 0;
}

/* Appends the lags that leave a node to `lags`: all that have maps, the longest of each parallel
 * set of others, and one to the end unless a higher node that finishes no sooner implies it.
 * `lag_to` holds, for each node, the number of the last lag without a map that entered it. */
static void collect_lags(Network *network, const Instance *instance, const LagIndex *by_point,
                         int node, Lag *lags, int *lag_to) {
    int point = network->point[node];
    int first = network->lag_count;
    bool reaches_end = false;
    for (int k = by_point->first[point]; k < by_point->first[point + 1]; k++) {
        Lag lag = by_point->lags[k];
        lag.from = node;
        lag.to = network->node[lag.to];
        int known = lag_to[lag.to];
        reaches_end |= lag.to > node && finishes_no_sooner(network, &lag);
        if (lag.map != NO_MAP) {
            lags[network->lag_count++] = lag;
        } else if (known >= first && known < network->lag_count && lags[known].to == lag.to &&
                   lags[known].map == NO_MAP) {
            lags[known].length = max_int(lags[known].length, lag.length);
        } else if (lag.to != node) {
            lag_to[lag.to] = network->lag_count;
            lags[network->lag_count++] = lag;
        }
    }
    if (!reaches_end) {
        lags[network->lag_count++] = timing_to_end(network, instance, node);
    }
}

static bool compile(Network *network, const Instance *instance, const Precedence *precedence,
                    Arena *scratch) {
    int points = instance->points.count;
    int count = points + (instance->form == FORM_TASKS);
    Lag *lags = ARENA_ARRAY(scratch, Lag, precedence->leaving.first[points] + count);
    int *lag_to = ARENA_ARRAY(scratch, int, count);
    if (scratch->failed || !allocate_nodes(network, count)) {
        return false;
    }
    network->width = instance->has_modes ? 2 * count : count;
    number_nodes(network, instance, precedence);
    for (int node = 0; node < network->end; node++) {
        collect_lags(network, instance, &precedence->leaving, node, lags, lag_to);
    }
    for (int k = 0; k < network->lag_count; k++) {
        network->cyclic |= lags[k].to <= lags[k].from;
    }
    Arena *arena = &network->arena;
    return graph_index(&network->leaving, INDEX_BY_FROM, lags, network->lag_count, count, arena) &&
           graph_index(&network->entering, INDEX_BY_TO, lags, network->lag_count, count, arena);
}

bool network_build(Network *network, const Instance *instance, Error *error) {
    Arena scratch = {0};
    Precedence precedence;
    bool ok = precedence_analyse(&precedence, network, instance, &scratch, error) &&
              (compile(network, instance, &precedence, &scratch) || FAIL_MEMORY(error));
    arena_release(&scratch);
    return ok;
}

static void book_amounts(Network *network, const Instance *instance) {
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *activity = &instance->activities[k];
        int from = network->node[activity->from];
        int to = network->node[activity->to];
        double at_start = instance->terms.cost_at_start * activity->cost;
        double *start_costs =
            activity->duration > 0 && from == to ? network->start_cost : network->finish_cost;
        start_costs[from] += at_start;
        network->finish_cost[to] += activity->cost - at_start;
        network->value[to] += activity->value;
    }
    for (int node = 0; node < network->count; node++) {
        network->pays[node] = node == network->end || instance->pays[network->point[node]];
    }
}

static NodeMode compile_mode(const Network *network, const Instance *instance, int node,
                             int number) {
    int point = network->point[node];
    if (point < 0 || instance->form == FORM_ARCS) {
        return (NodeMode){network->tracks[node], .last = instance->terms.deadline,
                          .finish_cost = network->finish_cost[node]};
    }
    Mode mode = activity_mode(&instance->activities[point], number);
    Track track = timing_mode_track(network, instance, point, mode.duration);
    double at_start = mode.duration > 0 ? instance->terms.cost_at_start * mode.cost : 0;
    bool fits = capacity_exceeded_by(instance, &mode) < 0;
    return (NodeMode){track,
                      timing_first_slot(instance, track, point),
                      fits ? timing_last_slot(instance, track, point) : -1,
                      at_start,
                      mode.cost - at_start,
                      mode.demands};
}

bool network_compile_modes(Network *network, const Instance *instance) {
    int *first = ARENA_ARRAY(&network->arena, int, network->count + 1);
    for (int node = 0; first != NULL && node < network->count; node++) {
        int point = instance->form == FORM_TASKS ? network->point[node] : -1;
        first[node + 1] =
            first[node] + (point < 0 ? 1 : activity_mode_count(&instance->activities[point]));
    }
    network->first_mode = first;
    network->modes =
        ARENA_ARRAY(&network->arena, NodeMode, first == NULL ? 0 : first[network->count]);
    for (int node = 0; !network->arena.failed && node < network->count; node++) {
        for (int number = 0; number < network_mode_count(network, node); number++) {
            network->modes[first[node] + number] = compile_mode(network, instance, node, number);
        }
    }
    return !network->arena.failed;
}

/* The last slot that the node's own constraints and the deadline allow in any mode. */
static int own_last_slot(const Network *network, const Instance *instance, int node) {
    if (node == network->end) {
        return instance->terms.deadline;
    }
    if (network->modes == NULL) {
        return timing_last_slot(instance, network->tracks[node], network->point[node]);
    }
    int last = -1;
    for (int number = 0; number < network_mode_count(network, node); number++) {
        const NodeMode *mode = network_mode(network, node, number);
        if (mode->first <= mode->last) {
            last = max_int(last, network_to_node_slot(network, node, mode, mode->last));
        }
    }
    return last;
}

static void find_latest(Network *network, const Instance *instance) {
    int *latest = network->latest;
    network->schedulable = capacity_exhausted(instance) < 0;
    for (int node = 0; node < network->count; node++) {
        latest[node] = own_last_slot(network, instance, node);
        network->schedulable &= network->earliest[node] <= latest[node];
    }
    if (instance->form == FORM_ARCS) {
        latest[0] = 0;
    }
    if (network->schedulable) {
        network_push_earlier(network, latest);
        latest[network->end] = network_finish(network, latest);
    }
}

const char *network_placing_need(const Instance *instance) {
    if (instance_has_choices(instance)) {
        return instance->has_modes ? "modes" : "resources";
    }
    if (instance->network.timelines != NULL) {
        return "calendars with days off";
    }
    return instance->terms.accrual == ACCRUAL_EVEN ? "accrual \"even\"" : NULL;
}

bool network_apply_terms(Network *network, const Instance *instance) {
    if (!timing_extend(network, instance, instance->horizon)) {
        return false;
    }
    book_amounts(network, instance);
    if (network_placing_need(instance) != NULL && !network_compile_modes(network, instance)) {
        return false;
    }
    find_latest(network, instance);
    return true;
}
