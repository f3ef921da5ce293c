#include "anneal/settle/landscape.h"

#include <math.h>

static void list_movable(Landscape *landscape, bool paying) {
    const Network *network = landscape->cash->network;
    for (int node = 0; node < network->count; node++) {
        if (network->pays[node] == paying && network->earliest[node] < network->latest[node]) {
            landscape->movable[landscape->movable_count++] = node;
        }
    }
}

bool landscape_build(Landscape *landscape, const Cash *cash, const Kernel *kernel, Arena *arena) {
    *landscape = (Landscape){
        .cash = cash,
        .kernel = kernel,
        .dense = lag_table_suits(cash),
        .movable = ARENA_ARRAY(arena, int, cash->network->count),
    };
    if (!grains_build(&landscape->grains, cash, arena)) {
        return false;
    }
    landscape->brisk =
        landscape->dense && cash->objective == OBJECTIVE_NPV && !isfinite(cash->debt_ceiling);
    list_movable(landscape, true);
    landscape->movable_payments = landscape->movable_count;
    list_movable(landscape, false);
    return !landscape->dense || lag_table_build(&landscape->table, cash, arena);
}
