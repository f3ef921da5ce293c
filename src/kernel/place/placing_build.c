#include "kernel/place/placing_build.h"

#include "base/integer.h"
#include "kernel/place/placing_ties.h"

/* After step k, a set bit begins a run of min(2^k, duration) set bits. */
static void plan_run_steps(Way *way) {
    for (int step = 0, run = 1; step < RUN_STEPS; step++) {
        way->run_steps[step] = (uint8_t)clamp_int(way->track.duration - run, 0, run);
        run += way->run_steps[step];
    }
}

static const uint32_t *list_working_days(const Timeline *timeline, int horizon, Arena *arena) {
    uint32_t *works = ARENA_ARRAY(arena, uint32_t, horizon + 1);
    for (int time = horizon - 1; works != NULL && time >= 0; time--) {
        bool is_worked = timeline_worked(timeline, time + 1) > timeline_worked(timeline, time);
        works[time] = works[time + 1] << 1 | is_worked;
    }
    return works;
}

/* `works` holds the lists made so far, by the number of their calendar. */
static void add_needs(Way *way, const PlacingTable *table, const NodeMode *mode,
                      const uint32_t **works, Arena *arena) {
    Need *needs = ARENA_ARRAY(arena, Need, mode->demands.count);
    if (needs == NULL || mode->track.duration == 0 || !way->is_usable) {
        return;
    }
    way->needs = needs;
    way->need_count = room_layout_needs(&table->rooms, &mode->demands, needs);
    if (way->need_count == 0) {
        return;
    }
    way->need = needs[0];
    if (mode->track.timeline != &every_day) {
        const uint32_t **list = &works[mode->track.timeline - table->network->timelines];
        *list =
            *list != NULL ? *list : list_working_days(mode->track.timeline, table->horizon, arena);
        way->works = *list;
    }
    way->is_quick = way->works == NULL && mode->track.duration <= QUICK_DURATION;
    plan_run_steps(way);
}

static Way way_of(const Network *network, int node, const NodeMode *mode) {
    Track own = network->tracks[node];
    int first = track_finishing_from(mode->track, track_finish(own, network->earliest[node]));
    int last = track_finishing_by(mode->track, track_finish(own, network->latest[node]));
    first = max_int(first, mode->first);
    last = min_int(last, mode->last);
    return (Way){
        .track = mode->track,
        .first_start = track_start(mode->track, first),
        .last_finish = track_finish(mode->track, last),
        .is_usable = mode->first <= mode->last,
    };
}

static bool compile_ways(PlacingTable *table, Arena *arena) {
    const Network *network = table->network;
    const uint32_t **works =
        ARENA_ARRAY(arena, const uint32_t *, table->instance->calendars.names.count + 1);
    table->ways = ARENA_ARRAY(arena, Way, network->first_mode[network->count]);
    for (int node = 0; !arena->failed && node < network->count; node++) {
        for (int k = network->first_mode[node]; k < network->first_mode[node + 1]; k++) {
            table->ways[k] = way_of(network, node, &network->modes[k]);
            if (network->modes[k].demands.count > 0) {
                add_needs(&table->ways[k], table, &network->modes[k], works, arena);
            }
        }
    }
    return !arena->failed;
}

static bool is_timeless(const Instance *instance) {
    bool timeless = instance->network.timelines == NULL;
    for (int resource = 0; resource < instance->resources.names.count; resource++) {
        timeless &= instance->resources.items[resource].change_count == 0;
    }
    for (int k = 0; k < instance->activity_count; k++) {
        for (ConstraintKind kind = 0; kind < CONSTRAINT_COUNT; kind++) {
            timeless &= !instance->activities[k].constraints[kind].given;
        }
    }
    return timeless;
}

bool placing_table_build(PlacingTable *table, const Instance *instance, const Network *network,
                         Arena *arena) {
    *table = (PlacingTable){
        .instance = instance,
        .network = network,
        .count = instance->points.count,
        .horizon = instance->horizon,
        .is_timeless = is_timeless(instance),
    };
    return room_layout_build(&table->rooms, instance, arena) && compile_ways(table, arena) &&
           placing_ties_build(table, arena);
}
