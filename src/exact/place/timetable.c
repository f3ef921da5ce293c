#include "exact/place/timetable.h"

#include <math.h>
#include <string.h>

static double least_use(const Ranges *ranges, int node, int resource) {
    double least = INFINITY;
    for (uint32_t open = ranges->modes[node]; open != 0; open &= open - 1) {
        const NodeMode *mode = network_mode(&ranges->network, node, first_mode_of(open));
        least = fmin(least, demands_of(&mode->demands, resource));
    }
    return least;
}

static Core core_of(const Ranges *ranges, int node, const NodeMode *mode) {
    const Network *network = &ranges->network;
    if (!is_one_mode(ranges->modes[node])) {
        return (Core){0, 0};
    }
    int first = network_to_mode_slot(network, node, mode, ranges->windows->low[node]);
    int last = network_to_mode_slot(network, node, mode, ranges->windows->high[node]);
    /* A window that is yet to be fitted to the mode may begin too early for it. */
    bool is_fitted = last >= mode->track.duration;
    return is_fitted ? (Core){track_start(mode->track, last), track_finish(mode->track, first)}
                     : (Core){0, 0};
}

/* Any open mode lists every total that all of them use. */
static bool take_core(Ranges *ranges, int node) {
    const Cash *cash = ranges->windows->problem->cash;
    const NodeMode *mode = network_mode(&ranges->network, node, first_mode_of(ranges->modes[node]));
    const Timeline *timeline = mode->track.timeline;
    Core core = ranges->cores[node] = core_of(ranges, node, mode);
    bool fits = true;
    for (int k = 0; k < mode->demands.count; k++) {
        Demand demand = mode->demands.items[k];
        double *room = resource_row(cash, ranges->room, demand.resource);
        if (!is_capacity(cash, demand.resource)) {
            room[0] -= least_use(ranges, node, demand.resource);
            fits &= room[0] >= 0;
            continue;
        }
        for (int day = timeline_worked(timeline, core.start);
             day < timeline_worked(timeline, core.finish); day++) {
            room[timeline_begin(timeline, day)] -= demand.amount;
            fits &= room[timeline_begin(timeline, day)] >= 0;
            ranges->work++;
        }
    }
    return fits;
}

bool timetable_draw(Ranges *ranges) {
    const Cash *cash = ranges->windows->problem->cash;
    size_t periods = (size_t)ranges->windows->high[cash->network->end] + 1;
    for (int resource = 0; resource < cash->instance->resources.names.count; resource++) {
        memcpy(resource_row(cash, ranges->room, resource),
               resource_row(cash, ranges->capacity, resource), periods * sizeof(double));
        ranges->work += periods / BELIEFS_PER_WORK;
    }
    bool fits = true;
    for (int node = 0; fits && node < cash->network->count; node++) {
        fits = take_core(ranges, node);
    }
    return fits;
}

/* The room in the node's own core has the node in it already. */
static bool has_room_on(Ranges *ranges, int node, const NodeMode *mode, int day) {
    const Cash *cash = ranges->windows->problem->cash;
    int time = timeline_begin(mode->track.timeline, day);
    bool fits = true;
    if (time >= ranges->cores[node].start && time < ranges->cores[node].finish) {
        return true;
    }
    for (int k = 0; k < mode->demands.count; k++) {
        Demand demand = mode->demands.items[k];
        fits &= !is_capacity(cash, demand.resource) ||
                resource_row(cash, ranges->room, demand.resource)[time] >= demand.amount;
    }
    ranges->work += WORK_OF_ROOM * (uint64_t)mode->demands.count;
    return fits;
}

static bool keeps_to_totals(const Ranges *ranges, int node, const NodeMode *mode) {
    const Cash *cash = ranges->windows->problem->cash;
    bool fits = true;
    for (int k = 0; !is_one_mode(ranges->modes[node]) && k < mode->demands.count; k++) {
        Demand demand = mode->demands.items[k];
        fits &= is_capacity(cash, demand.resource) ||
                demand.amount - least_use(ranges, node, demand.resource) <=
                    resource_row(cash, ranges->room, demand.resource)[0];
    }
    return fits;
}

/* A slot works the `duration` days before it. A day without room rules out every slot that has it.
 */
SlotRange timetable_fit(Ranges *ranges, int node, const NodeMode *mode, SlotRange range) {
    int duration = mode->track.duration;
    if (mode->demands.count == 0) {
        return range;
    }
    if (!keeps_to_totals(ranges, node, mode)) {
        return (SlotRange){0, -1};
    }
    for (int day = range.first - duration; day < range.first && range.first <= range.last; day++) {
        range.first = has_room_on(ranges, node, mode, day) ? range.first : day + 1 + duration;
    }
    for (int day = range.last - 1; day >= range.last - duration && range.first <= range.last;
         day--) {
        range.last = has_room_on(ranges, node, mode, day) ? range.last : day;
    }
    return range;
}
