#include "exact/place/ranges.h"

#include "base/integer.h"
#include "exact/place/timetable.h"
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

/* The start of the node in its longest open mode, or in its shortest. */
static LinkEnd loosest_start(const Ranges *ranges, int node, bool longest) {
    const Network *network = &ranges->network;
    Track track = network_mode(network, node, first_mode_of(ranges->modes[node]))->track;
    for (uint32_t open = ranges->modes[node]; open != 0; open &= open - 1) {
        Track other = network_mode(network, node, first_mode_of(open))->track;
        track = (other.duration > track.duration) == longest ? other : track;
    }
    return link_end(network->tracks[node], track, true);
}

static void fit_maps_to_modes(Ranges *ranges) {
    const Network *network = &ranges->network;
    for (const Lag *lag = network->leaving.lags; lag < network->leaving.lags + network->lag_count;
         lag++) {
        LagMap *map = &network->maps[lag->map];
        if (lag->map != NO_MAP && map->from.at_start) {
            map->from = loosest_start(ranges, lag->from, true);
        }
        if (lag->map != NO_MAP && map->to.at_start) {
            map->to = loosest_start(ranges, lag->to, false);
        }
    }
}

/* A link that holds a node's start binds each mode by its own duration. */
static void apply_links_to_start(const Ranges *ranges, int node, Track track, SlotRange *range) {
    const Network *network = &ranges->network;
    const Windows *windows = ranges->windows;
    for (int k = network->entering.first[node]; k < network->entering.first[node + 1]; k++) {
        const Lag *lag = &network->entering.lags[k];
        const LagMap *map = &network->maps[lag->map];
        if (lag->map != NO_MAP && map->to.at_start) {
            int from = link_end_time(&map->from, windows->low[lag->from]);
            int start = timeline_after(map->along, from, map->days);
            range->first = max_int(range->first, track_starting_from(track, start));
        }
    }
    for (int k = network->leaving.first[node]; k < network->leaving.first[node + 1]; k++) {
        const Lag *lag = &network->leaving.lags[k];
        const LagMap *map = &network->maps[lag->map];
        if (lag->map != NO_MAP && map->from.at_start) {
            int to = link_end_time(&map->to, windows->high[lag->to]);
            int start = timeline_before(map->along, to, map->days);
            range->last = min_int(range->last, track_starting_by(track, start));
        }
    }
}

static SlotRange range_in_window(const Ranges *ranges, int node, const NodeMode *mode) {
    const Network *network = &ranges->network;
    int low = ranges->windows->low[node];
    int high = ranges->windows->high[node];
    SlotRange range = {network_to_mode_slot(network, node, mode, low - 1) + 1,
                       network_to_mode_slot(network, node, mode, high)};
    range = (SlotRange){max_int(range.first, mode->first), min_int(range.last, mode->last)};
    if (!is_one_mode(ranges->modes[node])) {
        apply_links_to_start(ranges, node, mode->track, &range);
    }
    return range;
}

typedef enum { UNCHANGED, NARROWED, EMPTIED } Narrowing;

static Narrowing narrow_node(Ranges *ranges, int node, bool by_resources) {
    const Network *network = &ranges->network;
    Windows *windows = ranges->windows;
    SlotRange window = {windows->high[node] + 1, -1};
    uint32_t kept = 0;
    for (uint32_t open = ranges->modes[node]; open != 0; open &= open - 1) {
        int number = first_mode_of(open);
        const NodeMode *mode = network_mode(network, node, number);
        SlotRange range = range_in_window(ranges, node, mode);
        if (by_resources && range.first <= range.last) {
            range = timetable_fit(ranges, node, mode, range);
        }
        *ranges_of(ranges, node, number) = range;
        if (range.first <= range.last) {
            kept |= 1U << number;
            window.first =
                min_int(window.first, network_to_node_slot(network, node, mode, range.first));
            window.last =
                max_int(window.last, network_to_node_slot(network, node, mode, range.last));
        }
    }
    bool is_same = kept == ranges->modes[node] && window.first == windows->low[node] &&
                   window.last == windows->high[node];
    ranges->modes[node] = kept;
    windows->low[node] = window.first;
    windows->high[node] = window.last;
    return kept == 0 ? EMPTIED : is_same ? UNCHANGED : NARROWED;
}

static Narrowing narrow_nodes(Ranges *ranges, bool by_resources) {
    Narrowing most = UNCHANGED;
    for (int node = 0; node < ranges->network.count && most != EMPTIED; node++) {
        Narrowing narrowing = narrow_node(ranges, node, by_resources);
        most = narrowing > most ? narrowing : most;
    }
    return most;
}

/* A turn that changes nothing leaves all tight. Every other turn takes a slot or a mode away. */
bool ranges_tighten(Ranges *ranges, Branch *branch) {
    const Network *network = &ranges->network;
    const Instance *instance = ranges->windows->problem->cash->instance;
    ranges->modes = branch->modes;
    Narrowing narrowing = NARROWED;
    for (int turn = 0; narrowing == NARROWED; turn++) {
        bool by_resources = instance_has_resources(instance) && turn < MOST_TIMETABLES;
        if (instance->has_modes) {
            fit_maps_to_modes(ranges);
        }
        ranges->work += WORK_OF_NARROWING *
                        (uint64_t)(network->first_mode[network->count] + network->lag_count);
        if (!windows_push(ranges->windows, branch) || (by_resources && !timetable_draw(ranges))) {
            return false;
        }
        narrowing = narrow_nodes(ranges, by_resources);
    }
    return narrowing == UNCHANGED;
}
