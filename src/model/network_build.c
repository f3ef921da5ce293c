#include "model/network_build.h"

#include "base/integer.h"
#include "model/graph.h"
#include "model/precedence.h"

static bool allocate_nodes(Network *network, int count) {
    Arena *arena = &network->arena;
    network->count = count;
    network->end = count - 1;
    network->point = ARENA_ARRAY(arena, int, count);
    network->node = ARENA_ARRAY(arena, int, count);
    network->duration = ARENA_ARRAY(arena, int, count);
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
    for (int node = 0; node < instance->points.count; node++) {
        int point = precedence->order[node];
        network->point[node] = point;
        network->node[point] = node;
        network->earliest[node] = (int)precedence->earliest[point];
        if (instance->form == FORM_TASKS) {
            network->duration[node] = instance->activities[point].duration;
        }
        finish = max_int(finish, network->earliest[node]);
    }
    network->earliest[network->end] = finish;
}

/* Appends the lags that leave a node to `lags`: the longest of each parallel set, and one to the
 * end unless a higher node that finishes no sooner implies it. `lag_to` holds, for each node, the
 * number of the last lag that entered it. */
static void collect_lags(Network *network, const LagIndex *by_point, int node, Lag *lags,
                         int *lag_to) {
    int point = network->point[node];
    int first = network->lag_count;
    bool reaches_end = false;
    for (int k = by_point->first[point]; k < by_point->first[point + 1]; k++) {
        Lag lag = {node, network->node[by_point->lags[k].to], by_point->lags[k].length};
        int known = lag_to[lag.to];
        reaches_end |= lag.to > node && lag.length >= 0;
        if (known >= first && known < network->lag_count && lags[known].to == lag.to) {
            lags[known].length = max_int(lags[known].length, lag.length);
        } else if (lag.to != node) {
            lag_to[lag.to] = network->lag_count;
            lags[network->lag_count++] = lag;
        }
    }
    if (!reaches_end) {
        lags[network->lag_count++] = (Lag){node, network->end, 0};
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
    number_nodes(network, instance, precedence);
    for (int node = 0; node < network->end; node++) {
        collect_lags(network, &precedence->leaving, node, lags, lag_to);
    }
    for (int k = 0; k < network->lag_count; k++) {
        network->cyclic |= lags[k].to < lags[k].from;
    }
    Arena *arena = &network->arena;
    return graph_index(&network->leaving, INDEX_BY_FROM, lags, network->lag_count, count, arena) &&
           graph_index(&network->entering, INDEX_BY_TO, lags, network->lag_count, count, arena);
}

bool network_build(Network *network, const Instance *instance, Error *error) {
    Arena scratch = {0};
    Precedence precedence;
    bool ok = precedence_analyse(&precedence, instance, &scratch, error) &&
              (compile(network, instance, &precedence, &scratch) || FAIL_MEMORY(error));
    arena_release(&scratch);
    return ok;
}

void network_apply_terms(Network *network, const Instance *instance) {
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
        network->latest[node] = instance->terms.deadline;
    }
    if (instance->form == FORM_ARCS) {
        network->latest[0] = 0;
    }
    network_push_earlier(network, network->latest);
}
