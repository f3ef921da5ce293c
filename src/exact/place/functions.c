#include "exact/place/functions.h"

#include <math.h>

Functions functions_new(Relaxation *relaxation, const Payers *payers, Arena *arena) {
    int periods = relaxation->windows->problem->cash->periods;
    return (Functions){
        .relaxation = relaxation,
        .payers = payers,
        .ends = ARENA_ARRAY(arena, int, periods + 1),
        .last_covers = ARENA_ARRAY(arena, int, periods),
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

/* One mode of a node, over `count` of its slots. Those work `days` days, and `finishes` points to
 * the ends of those that they finish with. */
typedef struct {
    int node;
    const NodeMode *mode;
    int count;
    int days;
    const int *ends;
    const int *finishes;
    double payment;
} Stretch;

/* A task of duration 0 finishes with the day before its first. */
static Stretch list_days(Functions *functions, int node, const NodeMode *mode, SlotRange slots) {
    const Timeline timeline = *mode->track.timeline;
    int duration = mode->track.duration;
    int days = slots.last - slots.first + duration;
    int *ends = functions->ends + 1;
    for (int day = -1; day < days; day++) {
        ends[day] = timeline_end(&timeline, slots.first - duration + day);
    }
    return (Stretch){node,
                     mode,
                     slots.last - slots.first + 1,
                     days,
                     ends,
                     ends + duration - 1,
                     functions->relaxation->nodes[node].function.cash.payment};
}

static void value_lump(Functions *functions, const Stretch *stretch) {
    const Dual *dual = &functions->relaxation->dual;
    const NodeMode mode = *stretch->mode;
    double *values = functions->values;
    for (int s = 0; s < stretch->count; s++) {
        int start = mode.track.duration > 0 ? stretch->ends[s] - 1 : stretch->finishes[s];
        values[s] = -mode.start_cost * dual->worth[start] -
                    mode.finish_cost * dual->worth[stretch->finishes[s]];
    }
    if (stretch->payment > 0) {
        payers_cover_earnings(functions->payers, stretch->node, stretch->finishes, stretch->count,
                              functions->covers);
        payers_cover_finishes(functions->payers, stretch->node, stretch->finishes, stretch->count,
                              functions->covers);
    }
    for (int s = 0; stretch->payment > 0 && s < stretch->count; s++) {
        values[s] += stretch->payment * dual->receipt[functions->covers[s]];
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
        sum += at_start * worth[stretch->ends[day] - 1] + at_finish * worth[stretch->ends[day]];
        spent[day + 1] = sum;
    }
    for (int s = 0; s < stretch->count; s++) {
        functions->values[s] = spent[s] - spent[s + duration];
    }
}

/* Covers never fall with the day. So the parts up to some day are paid by their own covers, and
 * the rest by the one after the finish; and that day never falls with the slot. */
static void add_even_receipts(Functions *functions, const Stretch *stretch) {
    const double *receipt = functions->relaxation->dual.receipt;
    int duration = stretch->mode->track.duration;
    double part = stretch->payment / duration;
    int *covers = functions->covers;
    int *last = functions->last_covers;
    double *earned = functions->earned;
    double sum = 0;
    for (int s = 0; s < stretch->count; s++) {
        last[s] = NEVER_COVERS;
    }
    payers_cover_earnings(functions->payers, stretch->node, stretch->ends, stretch->days, covers);
    payers_cover_finishes(functions->payers, stretch->node, stretch->finishes, stretch->count,
                          last);
    for (int day = 0; day < stretch->days; day++) {
        sum += covers[day] == NEVER_COVERS ? 0 : receipt[covers[day]];
        earned[day + 1] = sum;
    }
    for (int s = 0, own = 0; s < stretch->count; s++) {
        own = max_int(own, s);
        while (own < s + duration && covers[own] <= last[s]) {
            own++;
        }
        functions->values[s] +=
            part * (earned[own] - earned[s] + (s + duration - own) * receipt[last[s]]);
    }
}

static void subtract_rents(Functions *functions, const Stretch *stretch) {
    const Cash *cash = cash_of(functions);
    const Demands *demands = &stretch->mode->demands;
    int duration = stretch->mode->track.duration;
    int days = duration > 0 ? stretch->days : 0;
    double *spent = functions->spent;
    double once = 0;
    for (int day = 0; day < stretch->days; day++) {
        spent[day + 1] = 0;
    }
    for (int k = 0; k < demands->count; k++) {
        Demand demand = demands->items[k];
        const double *rents = resource_row(cash, functions->rents, demand.resource);
        if (!is_capacity(cash, demand.resource)) {
            once += demand.amount * rents[0];
            continue;
        }
        for (int day = 0; day < days; day++) {
            spent[day + 1] += demand.amount * rents[stretch->ends[day] - 1];
        }
    }
    double sum = 0;
    for (int day = 0; day < days; day++) {
        sum += spent[day + 1];
        spent[day + 1] = sum;
    }
    for (int s = 0; s < stretch->count; s++) {
        functions->values[s] -= once + (spent[s + duration] - spent[s]);
    }
}

/* Fills in `values`, but for what is billed at the node's own time. */
static void value_mode(Functions *functions, int node, const NodeMode *mode, SlotRange slots) {
    Stretch stretch = list_days(functions, node, mode, slots);
    bool is_even = cash_parts(cash_of(functions), mode) > 1;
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
static double add_rents_to_end(Functions *functions) {
    const Cash *cash = cash_of(functions);
    const Relaxation *relaxation = functions->relaxation;
    int end = cash->network->end;
    double rent = 0;
    for (int time = 0; time <= relaxation->windows->high[end]; time++) {
        if (time >= relaxation->windows->low[end]) {
            *relaxation_beliefs(relaxation, end, time) += cash_most_refund(cash, time) + rent;
        }
        rent += rent_of_period(functions, time);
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
    relaxation_add_closing(relaxation);
    double totals = 0;
    for (int resource = 0; resource < cash->instance->resources.names.count; resource++) {
        double total = resource_row(cash, functions->payers->ranges->capacity, resource)[0];
        totals += is_capacity(cash, resource) ? 0 : total * resource_row(cash, rents, resource)[0];
    }
    relaxation->constant += totals;
    /* No task pays more than all the rent. */
    double all_rents = (totals + add_rents_to_end(functions)) * cash->network->count;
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
