#include "model/compile/graph.h"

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
