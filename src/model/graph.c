#include "model/graph.h"

#include <string.h>

bool graph_index(LagIndex *index, IndexKey key, const Lag *lags, int lag_count, int node_count,
                 Arena *arena) {
    int *first = ARENA_ARRAY(arena, int, node_count + 2);
    Lag *sorted = ARENA_ARRAY(arena, Lag, lag_count);
    if (arena->failed) {
        return false;
    }
    /* A counting sort: first[j + 1] is node j's cursor, and ends up as the start of j + 1. */
    for (int k = 0; k < lag_count; k++) {
        first[(key == INDEX_BY_FROM ? lags[k].from : lags[k].to) + 2]++;
    }
    for (int node = 0; node < node_count; node++) {
        first[node + 2] += first[node + 1];
    }
    for (int k = 0; k < lag_count; k++) {
        sorted[first[(key == INDEX_BY_FROM ? lags[k].from : lags[k].to) + 1]++] = lags[k];
    }
    *index = (LagIndex){first, sorted};
    return true;
}

/* Reverse postorder of a depth-first search. */
int *graph_order(const LagIndex *leaving, int node_count, Arena *arena) {
    int *order = ARENA_ARRAY(arena, int, node_count);
    int *stack = ARENA_ARRAY(arena, int, node_count);
    int *followed = ARENA_ARRAY(arena, int, node_count);
    bool *seen = ARENA_ARRAY(arena, bool, node_count);
    if (arena->failed) {
        return NULL;
    }
    int unplaced = node_count;
    for (int root = node_count - 1; root >= 0; root--) {
        int depth = seen[root] ? 0 : 1;
        stack[0] = root;
        while (depth > 0) {
            int node = stack[depth - 1];
            int next = leaving->first[node] + followed[node]++;
            seen[node] = true;
            if (next == leaving->first[node + 1]) {
                order[--unplaced] = node;
                depth--;
            } else if (!seen[leaving->lags[next].to]) {
                stack[depth++] = leaving->lags[next].to;
            }
        }
    }
    return order;
}

/* A node on a cycle of parents, or -1. */
static int find_parent_cycle(const int *parent, int node_count, int *walk_of) {
    memset(walk_of, -1, (size_t)node_count * sizeof *walk_of);
    for (int start = 0; start < node_count; start++) {
        int node = start;
        while (node >= 0 && walk_of[node] < 0) {
            walk_of[node] = start;
            node = parent[node];
        }
        if (node >= 0 && walk_of[node] == start) {
            return node;
        }
    }
    return -1;
}

static bool relax_lags_of(const LagIndex *leaving, int node, int64_t *lengths, int *parent) {
    bool changed = false;
    for (int k = leaving->first[node]; k < leaving->first[node + 1]; k++) {
        const Lag *lag = &leaving->lags[k];
        if (lengths[lag->to] < lengths[node] + lag->length) {
            lengths[lag->to] = lengths[node] + lag->length;
            parent[lag->to] = node;
            changed = true;
        }
    }
    return changed;
}

/* Bellman-Ford, sweeping both ways so that chains of maximal lags settle in one pass too. Parents
 * change only on strict gains, so a cycle among them has positive length. */
int graph_longest_paths(const LagIndex *leaving, const int *order, int node_count, int64_t *lengths,
                        int *parent, int *marks) {
    memset(parent, -1, (size_t)node_count * sizeof *parent);
    for (;;) {
        bool changed = false;
        for (int k = 0; k < node_count; k++) {
            relax_lags_of(leaving, order[k], lengths, parent);
        }
        for (int k = node_count - 1; k >= 0; k--) {
            changed |= relax_lags_of(leaving, order[k], lengths, parent);
        }
        int on_cycle = changed ? find_parent_cycle(parent, node_count, marks) : -1;
        if (!changed || on_cycle >= 0) {
            return on_cycle;
        }
    }
}
