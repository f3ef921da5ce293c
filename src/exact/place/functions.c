#include "exact/place/functions.h"

#include <math.h>

Functions functions_new(Relaxation *relaxation, const Payers *payers, Arena *arena) {
    int periods = relaxation->windows->problem->cash->periods;
    return (Functions){
        .relaxation = relaxation,
        .payers = payers,
        .begins = ARENA_ARRAY(arena, int, periods),
        .covers = ARENA_ARRAY(arena, int, periods),
        .spent = ARENA_ARRAY(arena, double, periods + 1),
        .earned = ARENA_ARRAY(arena, double, periods + 1),
        .values = ARENA_ARRAY(arena, double, periods),
    };
}

static const Cash *cash_of(const Functions *functions) {
    return functions->relaxation->windows->problem->cash;
}

/* A payment is billed at its payer's own time where that is sure, which loses nothing. */
void functions_assign_payments(Functions *functions) {
    const Cash *cash = cash_of(functions);
    RelaxedNode *nodes = functions->relaxation->nodes;
    for (int k = 0; k < cash->payment_count; k++) {
        nodes[cash->payments[k]].function.billed = 0;
    }
    for (int node = 0; node < cash->network->count; node++) {
        int payer = nodes[node].payer = functions->payers->nodes[node].sure;
        nodes[node].function.cash.payment = payer == NO_NODE ? cash->nodes[node].payment : 0;
        if (payer != NO_NODE) {
            nodes[payer].function.billed += cash->nodes[node].payment;
        }
    }
}

/* One mode of a node, over some of its slots. Those work `days` days, from `first_day` on. */
typedef struct {
    int node;
    const NodeMode *mode;
    SlotRange slots;
    int first_day;
    int days;
    double payment;
} Stretch;

static void value_lump(Functions *functions, const Stretch *stretch) {
    const Dual *dual = &functions->relaxation->dual;
    const NodeMode *mode = stretch->mode;
    double *value = functions->values;
    for (int slot = stretch->slots.first; slot <= stretch->slots.last; slot++, value++) {
        int finish = track_finish(mode->track, slot);
        *value = -mode->start_cost * dual->worth[track_start(mode->track, slot)] -
                 mode->finish_cost * dual->worth[finish];
        if (stretch->payment > 0) {
            int cover = payers_soonest(functions->payers, stretch->node, finish, finish);
            *value += stretch->payment * dual->receipt[cover];
        }
    }
}

static void list_days(Functions *functions, const Stretch *stretch) {
    for (int day = 0; day < stretch->days; day++) {
        functions->begins[day] =
            timeline_begin(stretch->mode->track.timeline, stretch->first_day + day);
    }
}

static void value_even_costs(Functions *functions, const Stretch *stretch) {
    const double *worth = functions->relaxation->dual.worth;
    int duration = stretch->mode->track.duration;
    double at_start = stretch->mode->start_cost / duration;
    double at_finish = stretch->mode->finish_cost / duration;
    double *spent = functions->spent;
    double sum = 0;
    for (int day = 0; day < stretch->days; day++) {
        int time = functions->begins[day];
        sum += at_start * worth[time] + at_finish * worth[time + 1];
        spent[day + 1] = sum;
    }
    for (int day = 0; day + duration <= stretch->days; day++) {
        functions->values[day] = spent[day] - spent[day + duration];
    }
}

/* Covers never fall with the day. So the parts up to some day are paid by their own covers, and
 * the rest by the one after the finish; and that day never falls with the slot. */
static void add_even_receipts(Functions *functions, const Stretch *stretch) {
    const double *receipt = functions->relaxation->dual.receipt;
    int duration = stretch->mode->track.duration;
    double part = stretch->payment / duration;
    double *earned = functions->earned;
    double sum = 0;
    for (int day = 0; day < stretch->days; day++) {
        int cover =
            payers_after_earning(functions->payers, stretch->node, functions->begins[day] + 1);
        functions->covers[day] = cover;
        sum += cover == NEVER_COVERS ? 0 : receipt[cover];
        earned[day + 1] = sum;
    }
    for (int day = 0, own = 0; day + duration <= stretch->days; day++) {
        int end = day + duration;
        int last =
            payers_after_finish(functions->payers, stretch->node, functions->begins[end - 1] + 1);
        own = max_int(own, day);
        while (own < end && functions->covers[own] <= last) {
            own++;
        }
        functions->values[day] += part * (earned[own] - earned[day] + (end - own) * receipt[last]);
    }
}

static void subtract_rents(Functions *functions, const Stretch *stretch) {
    const Cash *cash = cash_of(functions);
    const Demands *demands = &stretch->mode->demands;
    int duration = stretch->mode->track.duration;
    double *spent = functions->spent;
    double once = 0;
    for (int day = 0; day < stretch->days; day++) {
        spent[day + 1] = 0;
    }
    for (const Demand *demand = demands->items; demand < demands->items + demands->count;
         demand++) {
        const double *rents = resource_row(cash, functions->rents, demand->resource);
        once += is_capacity(cash, demand->resource) ? 0 : demand->amount * rents[0];
        for (int day = 0; is_capacity(cash, demand->resource) && day < stretch->days; day++) {
            spent[day + 1] += demand->amount * rents[functions->begins[day]];
        }
    }
    for (int day = 0; day < stretch->days; day++) {
        spent[day + 1] += spent[day];
    }
    for (int day = 0; day + duration <= stretch->days; day++) {
        functions->values[day] -= once + (spent[day + duration] - spent[day]);
    }
}

/* Fills in `values`, but for what is billed at the node's own time. */
static void value_mode(Functions *functions, int node, const NodeMode *mode, SlotRange slots) {
    int duration = mode->track.duration;
    Stretch stretch = {node,
                       mode,
                       slots,
                       slots.first - duration,
                       slots.last - slots.first + duration,
                       functions->relaxation->nodes[node].function.cash.payment};
    bool is_even = cash_parts(cash_of(functions), mode) > 1;
    if (is_even || mode->demands.count > 0) {
        list_days(functions, &stretch);
    }
    (is_even ? value_even_costs : value_lump)(functions, &stretch);
    if (is_even && stretch.payment > 0) {
        add_even_receipts(functions, &stretch);
    }
    if (mode->demands.count > 0) {
        subtract_rents(functions, &stretch);
    }
    functions->relaxation->extra_work +=
        WORK_OF_MODE + (uint64_t)stretch.days * (uint64_t)(WORK_OF_VALUE + mode->demands.count);
}

static void set_node(Functions *functions, int node) {
    const Ranges *ranges = functions->payers->ranges;
    const Network *network = &ranges->network;
    const NodeFunction *function = &functions->relaxation->nodes[node].function;
    double *beliefs = relaxation_beliefs(functions->relaxation, node, function->low);
    for (int offset = 0; offset < function->width; offset++) {
        beliefs[offset] = -INFINITY;
    }
    for (uint32_t open = ranges->modes[node]; open != 0; open &= open - 1) {
        const NodeMode *mode = network_mode(network, node, first_mode_of(open));
        SlotRange slots = *ranges_of(ranges, node, first_mode_of(open));
        value_mode(functions, node, mode, slots);
        for (int slot = slots.first; slot <= slots.last; slot++) {
            double *belief =
                &beliefs[network_to_node_slot(network, node, mode, slot) - function->low];
            double value = functions->values[slot - slots.first];
            *belief = value > *belief ? value : *belief;
        }
    }
    for (int offset = 0; function->billed > 0 && offset < function->width; offset++) {
        int time = track_finish(network->tracks[node], function->low + offset);
        beliefs[offset] += function->billed * functions->relaxation->dual.receipt[time];
    }
}

/* What all capacities of a period rent for. */
static double rent_of_period(const Functions *functions, int time) {
    const Cash *cash = cash_of(functions);
    double rent = 0;
    for (int resource = 0; resource < cash->instance->resources.names.count; resource++) {
        double capacity = resource_row(cash, functions->payers->ranges->capacity, resource)[time];
        rent += is_capacity(cash, resource)
                    ? capacity * resource_row(cash, functions->rents, resource)[time]
                    : 0;
    }
    return rent;
}

/* Nothing is worked after the finish, so only the capacity before it earns rent. Returns the most.
 */
static double add_end(Functions *functions) {
    const Cash *cash = cash_of(functions);
    const Relaxation *relaxation = functions->relaxation;
    int end = cash->network->end;
    double rent = 0;
    double overhead = 0;
    for (int time = 0; time <= relaxation->windows->high[end]; time++) {
        if (time >= relaxation->windows->low[end]) {
            *relaxation_beliefs(relaxation, end, time) +=
                cash->closing[time] * relaxation->dual.receipt[time] + cash->retention[time] +
                cash_most_refund(cash, time) + rent - overhead;
        }
        rent += rent_of_period(functions, time);
        overhead += cash->terms->overhead * relaxation->dual.worth[time];
    }
    return rent;
}

void functions_set(Functions *functions, double *rents) {
    const Cash *cash = cash_of(functions);
    Relaxation *relaxation = functions->relaxation;
    functions->rents = rents;
    for (int node = 0; node < cash->network->count; node++) {
        set_node(functions, node);
    }
    double totals = 0;
    for (int resource = 0; resource < cash->instance->resources.names.count; resource++) {
        double total = resource_row(cash, functions->payers->ranges->capacity, resource)[0];
        totals += is_capacity(cash, resource) ? 0 : total * resource_row(cash, rents, resource)[0];
    }
    relaxation->constant += totals;
    /* No task pays more than all the rent. */
    double all_rents = (totals + add_end(functions)) * cash->network->count;
    relaxation->highest_worth += all_rents > 0 ? all_rents / cash->stake : 0;
}

int functions_best_mode(Functions *functions, int node, int slot) {
    const Ranges *ranges = functions->payers->ranges;
    const Network *network = &ranges->network;
    int best = first_mode_of(ranges->modes[node]);
    double best_value = -INFINITY;
    for (uint32_t open = ranges->modes[node]; open != 0 && !is_one_mode(ranges->modes[node]);
         open &= open - 1) {
        int number = first_mode_of(open);
        const NodeMode *mode = network_mode(network, node, number);
        const SlotRange *slots = ranges_of(ranges, node, number);
        int own = network_to_mode_slot(network, node, mode, slot);
        double value = -INFINITY;
        if (own >= slots->first && own <= slots->last &&
            network_to_node_slot(network, node, mode, own) == slot) {
            value_mode(functions, node, mode, (SlotRange){own, own});
            value = functions->values[0];
        }
        bool is_shorter = mode->track.duration < network_mode(network, node, best)->track.duration;
        if (value > best_value || (value == best_value && is_shorter)) {
            best = number;
            best_value = value;
        }
    }
    return best;
}
