#include "kernel/settle/dense.h"

#include "base/integer.h"

#include <assert.h>

bool lag_table_suits(const Cash *cash) {
    return cash->network->count <= DENSE_NODES && cash->terms->deadline < DENSE_PERIODS &&
           cash->next_date == NULL;
}

static int16_t *row_of(int16_t *rows, const LagTable *table, int node) {
    return rows + (ptrdiff_t)node * table->stride;
}

/* Extends the paths that start with `lag`. */
static bool extend_paths(LagTable *table, const Lag *lag) {
    int16_t *from = row_of(table->after, table, lag->from);
    const int16_t *to = row_of(table->after, table, lag->to);
    bool changed = false;
    for (int node = 0; node < table->count; node++) {
        int length = to[node] > -DENSE_PERIODS ? to[node] + lag->length : -DENSE_PERIODS;
        changed |= length > from[node];
        from[node] = (int16_t)max_int(from[node], length);
    }
    return changed;
}

bool lag_table_build(LagTable *table, const Cash *cash, Arena *arena) {
    const Network *network = cash->network;
    assert(lag_table_suits(cash));
    int stride = round_up(network->count, DENSE_BLOCK);
    *table = (LagTable){
        .cash = cash,
        .count = network->count,
        .stride = stride,
        .after = ARENA_ARRAY(arena, int16_t, (size_t)stride * (size_t)stride),
        .before = ARENA_ARRAY(arena, int16_t, (size_t)stride * (size_t)stride),
        .earliest = ARENA_ARRAY(arena, int16_t, stride),
        .latest = ARENA_ARRAY(arena, int16_t, stride),
    };
    if (arena->failed) {
        return false;
    }
    for (int cell = 0; cell < stride * stride; cell++) {
        table->after[cell] = -DENSE_PERIODS;
        table->before[cell] = -DENSE_PERIODS;
    }
    for (int node = 0; node < network->count; node++) {
        row_of(table->after, table, node)[node] = 0;
        table->earliest[node] = (int16_t)network->earliest[node];
        table->latest[node] = (int16_t)network->latest[node];
    }
    for (bool changed = true; changed; changed &= network->cyclic) {
        changed = false;
        for (int k = network->lag_count - 1; k >= 0; k--) {
            changed |= extend_paths(table, &network->leaving.lags[k]);
        }
    }
    for (int from = 0; from < network->count; from++) {
        for (int to = 0; to < network->count; to++) {
            row_of(table->before, table, to)[from] = row_of(table->after, table, from)[to];
        }
    }
    return true;
}
