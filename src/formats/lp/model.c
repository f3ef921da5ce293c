#include "formats/lp/model.h"

#include "base/integer.h"
#include "model/prepare.h"

#include <math.h>

static void allow_payment(LpModel *model, int earliest, int latest) {
    for (int time = earliest; time <= latest; time++) {
        model->last_bill[time] = time;
    }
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
        allow_payment(model, time, time);
    }
    for (int node = 0; node < network->count; node++) {
        Track track = network->tracks[node];
        if (network->pays[node]) {
            allow_payment(model, track_finish(track, network->earliest[node]),
                          track_finish(track, network->latest[node]));
        }
    }
    for (int time = 1; time <= deadline; time++) {
        model->last_bill[time] = max_int(model->last_bill[time], model->last_bill[time - 1]);
    }
    for (int time = deadline - 1; time >= 0; time--) {
        model->billed_by[time] = min_int(model->billed_by[time], model->billed_by[time + 1]);
    }
}

bool lp_model_build(LpModel *model, const Instance *instance, Arena *arena) {
    const Terms *terms = &instance->terms;
    double scale = instance_money_scale(instance);
    *model = (LpModel){
        .instance = instance,
        .network = &instance->network,
        .terms = terms,
        .horizon = terms->deadline + terms->payment_delay,
        .unit = scale >= 1 && scale < 1e5 ? 1 : pow(10, floor(log10(scale)) - 2),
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

LpVariable lp_by_slot(const LpModel *model, int node, int slot) {
    const Network *network = model->network;
    if (slot < network->earliest[node]) {
        return LP_ZERO;
    }
    int time = track_finish(network->tracks[node], slot);
    return slot >= network->latest[node] ? LP_ONE : (LpVariable){'z', node, time};
}

LpVariable lp_happened(const LpModel *model, int node, int time) {
    return lp_by_slot(model, node, track_finishing_by(model->network->tracks[node], time));
}

int lp_parts(const LpModel *model, int node) {
    int duration = model->network->tracks[node].duration;
    return model->terms->accrual == ACCRUAL_EVEN ? max_int(1, duration) : 1;
}

LpVariable lp_billed(const LpModel *model, int node, int time) {
    const Network *network = model->network;
    Track track = network->tracks[node];
    int parts = lp_parts(model, node);
    if (network->pays[node] && parts == 1) {
        return lp_happened(model, node, time);
    }
    if (time >= model->billed_by[track_finish(track, network->latest[node])]) {
        return LP_ONE;
    }
    int bill = time < 0 ? -1 : model->last_bill[time];
    if (bill < track_finish(track, network->earliest[node] - (parts - 1))) {
        return LP_ZERO;
    }
    return model->certain[bill] && parts == 1 ? lp_happened(model, node, bill)
                                              : (LpVariable){'y', node, bill};
}

LpVariable lp_incentive(const LpModel *model, int time) {
    bool any = model->terms->bonus > 0 || model->terms->penalty > 0;
    return any && time >= model->instance->critical_path ? lp_of_period('i', time) : LP_ZERO;
}
