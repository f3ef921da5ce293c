#include "anneal/place/terrain.h"

#include "kernel/place/placing_build.h"

#include <math.h>

static void list_movable(Terrain *terrain, bool paying) {
    const Network *network = terrain->cash->network;
    for (int node = 0; node < network->count; node++) {
        if (network->pays[node] == paying && network->earliest[node] < network->latest[node]) {
            terrain->movable[terrain->movable_count++] = node;
        }
    }
}

static void compile_parts(Terrain *terrain, int node) {
    const Cash *cash = terrain->cash;
    const Network *network = cash->network;
    int usable = 0;
    for (int k = network->first_mode[node]; k < network->first_mode[node + 1]; k++) {
        const NodeMode *mode = &network->modes[k];
        double unit = terrain->grains.grain * cash_parts(cash, mode);
        terrain->parts[k] =
            (PartGrains){llrint(mode->start_cost / unit), llrint(mode->finish_cost / unit),
                         llrint(cash->nodes[node].payment / unit)};
        usable += terrain->table.ways[k].is_usable;
    }
    terrain->with_modes[terrain->with_modes_count] = node;
    terrain->with_modes_count += usable > 1;
}

bool terrain_build(Terrain *terrain, const Cash *cash, const Kernel *kernel, Arena *arena) {
    const Network *network = cash->network;
    *terrain = (Terrain){
        .cash = cash,
        .kernel = kernel,
        .parts = ARENA_ARRAY(arena, PartGrains, network->first_mode[network->count]),
        .movable = ARENA_ARRAY(arena, int, network->count),
        .with_modes = ARENA_ARRAY(arena, int, network->count),
    };
    if (!grains_build(&terrain->grains, cash, arena) ||
        !placing_table_build(&terrain->table, cash->instance, network, arena)) {
        return false;
    }
    for (int node = 0; node < network->count; node++) {
        compile_parts(terrain, node);
    }
    list_movable(terrain, true);
    terrain->movable_payments = terrain->movable_count;
    list_movable(terrain, false);
    return true;
}
