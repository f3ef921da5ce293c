#include "exact/place/ranges.h"

#include "model/capacity.h"

#include <string.h>

static void fill_capacities(const Cash *cash, double *capacity) {
    for (int resource = 0; resource < cash->instance->resources.names.count; resource++) {
        double *row = resource_row(cash, capacity, resource);
        capacity_by_period(cash->instance, resource, row, cash->periods);
        for (int time = 0; time < cash->periods; time++) {
            row[time] = resource_ceiling(row[time]);
        }
    }
}

void ranges_start(Ranges *ranges, Windows *windows, Arena *arena) {
    const Cash *cash = windows->problem->cash;
    const Network *network = cash->network;
    int cells = cash->instance->resources.names.count * cash->periods;
    bool has_modes = cash->instance->has_modes;
    *ranges = (Ranges){
        .windows = windows,
        .network = *network,
        .slots = ARENA_ARRAY(arena, SlotRange, network->first_mode[network->count]),
        .cores = ARENA_ARRAY(arena, Core, network->count),
        .capacity = ARENA_ARRAY(arena, double, cells),
        .room = ARENA_ARRAY(arena, double, cells),
    };
    LagMap *maps = ARENA_ARRAY(arena, LagMap, has_modes ? network->map_count : 0);
    if (arena->failed) {
        return;
    }
    if (has_modes) {
        ranges->network.maps =
            memcpy(maps, network->maps, (size_t)network->map_count * sizeof *maps);
    }
    windows->network = &ranges->network;
    fill_capacities(cash, ranges->capacity);
}
