#include "formats/lp/model.h"

#include "base/integer.h"
#include "model/compile/prepare.h"

#include <math.h>

static void open_periods(LpModel *model, int earliest, int latest) {
    for (int time = earliest; time <= latest; time++) {
        model->last_bill[time] = time;
    }
}

static void allow_payment(LpModel *model, int earliest, int latest) {
    open_periods(model, earliest, latest);
    model->certain[earliest] |= earliest == latest;
    model->billed_by[earliest] = min_int(model->billed_by[earliest], latest);
}

/* A fixed date after the finish does no harm: by then everything has been billed. For the same
 * reason the deadline counts as one. */
static void find_payment_times(LpModel *model) {
    const Network *network = model->network;
    int deadline = model->terms->deadline;
    int interval = model->terms->payment_interval;
    for (int time = 0; time <= deadline; time++) {
        model->last_bill[time] = -1;
        model->billed_by[time] = deadline;
    }
    allow_payment(model, deadline, deadline);
    for (int time = interval; interval > 0 && time < deadline; time += interval) {
        allow_payment(model, time, time);
    }
    for (int k = 0; k < model->instance->payment_time_count; k++) {
        int time = model->instance->payment_times[k];
        if (time < deadline) {
            allow_payment(model, time, time);
        }
    }
    for (int node = 0; node < network->count; node++) {
        Track track = network->tracks[node];
        int earliest = track_finish(track, network->earliest[node]);
        int latest = track_finish(track, network->latest[node]);
        if (network->pays[node]) {
            allow_payment(model, earliest, latest);
        } else if (model->terms->payment_count > 0) {
            open_periods(model, earliest, latest);
        }
    }
    for (int time = 1; time <= deadline; time++) {
        model->last_bill[time] = max_int(model->last_bill[time], model->last_bill[time - 1]);
    }
    for (int time = deadline - 1; time >= 0; time--) {
        model->billed_by[time] = min_int(model->billed_by[time], model->billed_by[time + 1]);
    }
}

double lp_unit(double scale) {
    return scale >= 1 && scale < 1e5 ? 1 : pow(10, floor(log10(scale)) - 2);
}

bool lp_model_build(LpModel *model, const Instance *instance, Arena *arena) {
    const Terms *terms = &instance->terms;
    *model = (LpModel){
        .instance = instance,
        .network = &instance->network,
        .terms = terms,
        .first_finish = instance->network.earliest[instance->network.end],
        .horizon = terms->deadline + terms->payment_delay,
        .unit = lp_unit(instance_money_scale(instance)),
        .certain = ARENA_ARRAY(arena, bool, terms->deadline + 1),
        .last_bill = ARENA_ARRAY(arena, int, terms->deadline + 1),
        .billed_by = ARENA_ARRAY(arena, int, terms->deadline + 1),
    };
    if (arena->failed) {
        return false;
    }
    find_payment_times(model);
    return true;
}

int lp_way_count(const LpModel *model, int node) {
    return model->instance->has_modes ? network_mode_count(model->network, node) : 1;
}

LpWay lp_way(const LpModel *model, int node, int index) {
    const Network *network = model->network;
    Track track = network->tracks[node];
    int earliest = network->earliest[node];
    int latest = network->latest[node];
    if (lp_way_count(model, node) == 1) {
        Demands demands =
            network->modes == NULL ? (Demands){0} : network_mode(network, node, 0)->demands;
        return (LpWay){node,
                       0,
                       {track, earliest, latest, network->start_cost[node],
                        network->finish_cost[node], demands}};
    }
    NodeMode mode = *network_mode(network, node, index);
    mode.first =
        max_int(mode.first, track_finishing_from(mode.track, track_finish(track, earliest)));
    mode.last = min_int(mode.last, network_to_mode_slot(network, node, &mode, latest));
    return (LpWay){node, index + 1, mode};
}

LpVariable lp_by_slot(const LpModel *model, int node, int slot) {
    const Network *network = model->network;
    if (slot < network->earliest[node]) {
        return LP_ZERO;
    }
    int time = track_finish(network->tracks[node], slot);
    return slot >= network->latest[node] ? LP_ONE : (LpVariable){'z', node, time, 0};
}

LpVariable lp_happened(const LpModel *model, int node, int time) {
    return lp_by_slot(model, node, track_finishing_by(model->network->tracks[node], time));
}

LpVariable lp_way_by_slot(const LpModel *model, const LpWay *way, int slot) {
    const NodeMode *mode = &way->mode;
    if (way->number == 0) {
        return lp_by_slot(model, way->node, slot);
    }
    if (min_int(slot, mode->last) < mode->first) {
        return LP_ZERO;
    }
    return slot >= mode->last
               ? (LpVariable){'m', way->node, LP_NO_INDEX, way->number}
               : (LpVariable){'x', way->node, track_finish(mode->track, slot), way->number};
}

LpVariable lp_way_taken(const LpModel *model, const LpWay *way) {
    return lp_way_by_slot(model, way, way->mode.last);
}

int lp_parts(const LpModel *model, const LpWay *way) {
    return model->terms->accrual == ACCRUAL_EVEN ? max_int(1, way->mode.track.duration) : 1;
}

/* How a node earns its value, over all its ways. */
typedef struct {
    int first;    /* the soonest that it earns any */
    bool at_once; /* all at its finish */
} Earning;

static Earning earning_of(const LpModel *model, int node) {
    Earning earning = {model->terms->deadline, true};
    for (int index = 0; index < lp_way_count(model, node); index++) {
        LpWay way = lp_way(model, node, index);
        int parts = lp_parts(model, &way);
        int first = track_finish(way.mode.track, way.mode.first - (parts - 1));
        earning.first = min_int(earning.first, first);
        earning.at_once &= parts == 1;
    }
    return earning;
}

LpVariable lp_billed(const LpModel *model, int node, int time) {
    const Network *network = model->network;
    Track track = network->tracks[node];
    Earning earning = earning_of(model, node);
    if (network->pays[node] && earning.at_once) {
        return lp_happened(model, node, time);
    }
    if (time >= model->billed_by[track_finish(track, network->latest[node])]) {
        return LP_ONE;
    }
    int bill = time < 0 ? -1 : model->last_bill[time];
    if (bill < earning.first) {
        return LP_ZERO;
    }
    return model->certain[bill] && earning.at_once ? lp_happened(model, node, bill)
                                                   : (LpVariable){'y', node, bill, 0};
}

LpVariable lp_chosen(const LpModel *model, int time) {
    bool is_open = model->last_bill[time] == time && !model->certain[time];
    return model->terms->payment_count > 0 && is_open ? lp_of_period('c', time) : LP_ZERO;
}

LpVariable lp_incentive(const LpModel *model, int time) {
    bool any = model->terms->bonus > 0 || model->terms->penalty > 0;
    return any && time >= model->first_finish ? lp_of_period('i', time) : LP_ZERO;
}
