#include "exact/place/rents.h"

#include "base/integer.h"
#include "model/capacity.h"

#include <math.h>
#include <string.h>

static const Cash *cash_of(const Rents *rents) {
    return rents->ranges->windows->problem->cash;
}

/* The periods of a resource's row that the branch can use. */
static int periods_of(const Rents *rents, int resource) {
    const Cash *cash = cash_of(rents);
    return is_capacity(cash, resource) ? rents->ranges->windows->high[cash->network->end] : 1;
}

Rents rents_new(const Ranges *ranges, Arena *arena) {
    const Cash *cash = ranges->windows->problem->cash;
    int count = cash->instance->resources.names.count;
    Rents rents = {
        .ranges = ranges,
        .overload = ARENA_ARRAY(arena, double, count * cash->periods),
        .direction = ARENA_ARRAY(arena, double, count * cash->periods),
        .weights = ARENA_ARRAY(arena, double, count),
    };
    for (int resource = 0; !arena->failed && resource < count; resource++) {
        double unit = capacity_highest(cash->instance, resource);
        unit /= is_capacity(cash, resource) ? 1 : sqrt(cash->network->count);
        rents.weights[resource] = unit > least_resource_unit ? 1 / (unit * unit) : 0;
    }
    return rents;
}

void rents_begin(Rents *rents) {
    const Cash *cash = cash_of(rents);
    for (int resource = 0; resource < cash->instance->resources.names.count; resource++) {
        memset(resource_row(cash, rents->direction, resource), 0,
               (size_t)periods_of(rents, resource) * sizeof(double));
    }
}

static void add_load(Rents *rents, const NodeMode *mode, int slot) {
    const Cash *cash = cash_of(rents);
    for (int k = 0; k < mode->demands.count; k++) {
        Demand demand = mode->demands.items[k];
        double *overload = resource_row(cash, rents->overload, demand.resource);
        if (!is_capacity(cash, demand.resource)) {
            overload[0] += demand.amount;
            continue;
        }
        for (int day = max_int(0, slot - mode->track.duration); day < slot; day++) {
            overload[timeline_begin(mode->track.timeline, day)] += demand.amount;
        }
    }
}

bool rents_measure(Rents *rents, const int *times) {
    const Cash *cash = cash_of(rents);
    const Network *network = cash->network;
    int count = cash->instance->resources.names.count;
    for (int resource = 0; resource < count; resource++) {
        memset(resource_row(cash, rents->overload, resource), 0,
               (size_t)periods_of(rents, resource) * sizeof(double));
    }
    for (int node = 0; count > 0 && node < network->count; node++) {
        const NodeMode *mode = network_mode(network, node, network_mode_in(network, times, node));
        add_load(rents, mode, network_to_mode_slot(network, node, mode, times[node]));
    }
    bool any = false;
    for (int resource = 0; resource < count; resource++) {
        const double *capacity = resource_row(cash, rents->ranges->capacity, resource);
        double *overload = resource_row(cash, rents->overload, resource);
        for (int time = 0, periods = periods_of(rents, resource); time < periods; time++) {
            overload[time] -= capacity[time];
            any |= overload[time] > 0;
        }
    }
    return any;
}

/* Mixes the new subgradient into the direction, which damps its zigzag. Returns the square of its
 * length; a rent at 0 that would fall does not count. */
static double turn_direction(Rents *rents, double *values, int resource, int finish) {
    const Cash *cash = cash_of(rents);
    const double *overload = resource_row(cash, rents->overload, resource);
    const double *rent = resource_row(cash, values, resource);
    double *direction = resource_row(cash, rents->direction, resource);
    int used = is_capacity(cash, resource) ? finish : 1;
    double squares = 0;
    for (int time = 0, periods = periods_of(rents, resource); time < periods; time++) {
        double turned = (time < used ? overload[time] : 0) + rent_momentum * direction[time];
        direction[time] = turned > 0 || rent[time] > 0 ? turned : 0;
        squares += direction[time] * direction[time];
    }
    return squares * rents->weights[resource];
}

/* Rents are valid while none is negative: a feasible schedule then only gains by its spare room. */
void rents_adjust(Rents *rents, double *values, int finish, double gap) {
    const Cash *cash = cash_of(rents);
    int count = cash->instance->resources.names.count;
    double squares = 0;
    for (int resource = 0; resource < count; resource++) {
        squares += turn_direction(rents, values, resource, finish);
    }
    for (int resource = 0; squares > 0 && resource < count; resource++) {
        const double *direction = resource_row(cash, rents->direction, resource);
        double *rent = resource_row(cash, values, resource);
        double step = gap * rents->weights[resource] / squares;
        double highest = most_rent * cash->stake * sqrt(rents->weights[resource]);
        for (int time = 0, periods = periods_of(rents, resource); time < periods; time++) {
            double moved = rent[time] + step * direction[time];
            rent[time] = moved > highest ? highest : moved > 0 ? moved : 0;
        }
    }
}
