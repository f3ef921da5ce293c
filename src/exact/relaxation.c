#include "exact/relaxation.h"

#include "base/integer.h"
#include "exact/prices.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

void relaxation_start(Relaxation *relaxation, const Windows *windows, Arena *arena) {
    const Cash *cash = windows->problem->cash;
    *relaxation = (Relaxation){
        .windows = windows,
        .nodes = ARENA_ARRAY(arena, RelaxedNode, cash->network->count),
        .dual.lags = ARENA_ARRAY(arena, DualLag, cash->network->lag_count),
        .dual.scratch = ARENA_ARRAY(arena, double, 2 * cash->padded_periods),
        .price = ARENA_ARRAY(arena, double, cash->padded_periods),
    };
}

void relaxation_release(Relaxation *relaxation) {
    free(relaxation->dual.messages);
    free(relaxation->dual.beliefs);
    free(relaxation->covers);
}

/* The number of times in a lag's message; 0 where the windows alone keep the lag. */
static int span_of(const Windows *windows, const Lag *lag) {
    bool active = windows->high[lag->from] + lag->length > windows->low[lag->to];
    return active ? windows->high[lag->to] - lag->length - windows->low[lag->from] + 1 : 0;
}

static bool allot_space(Relaxation *relaxation) {
    const Windows *windows = relaxation->windows;
    const Network *network = windows->problem->cash->network;
    RelaxedNode *nodes = relaxation->nodes;
    for (int node = 0; node < network->count; node++) {
        int low = windows->low[node];
        int width = round_up(windows->high[node] - low + 1, DUAL_BLOCK);
        nodes[node] = (RelaxedNode){.first = low, .last = low + width - 1};
    }
    /* One spare block lets a later copy of the last message read whole blocks. */
    size_t messages = DUAL_BLOCK;
    for (int k = 0; k < network->lag_count; k++) {
        const Lag *lag = &network->leaving.lags[k];
        int span = round_up(span_of(windows, lag), DUAL_BLOCK);
        if (span > 0) {
            int first = windows->low[lag->from];
            nodes[lag->from].last = max_int(nodes[lag->from].last, first + span - 1);
            nodes[lag->from].leaving++;
            nodes[lag->to].first = min_int(nodes[lag->to].first, first + lag->length);
            nodes[lag->to].last = max_int(nodes[lag->to].last, first + lag->length + span - 1);
            nodes[lag->to].entering++;
            messages += (size_t)span;
        }
    }
    int beliefs = 0;
    for (int node = 0; node < network->count; node++) {
        nodes[node].origin = beliefs - nodes[node].first;
        beliefs += nodes[node].last - nodes[node].first + 1;
    }
    relaxation->message_count = messages;
    relaxation->belief_count = (size_t)beliefs;
    return ARRAY_RESERVE(relaxation->dual.messages, relaxation->message_capacity, messages) &&
           ARRAY_RESERVE(relaxation->dual.beliefs, relaxation->belief_capacity, beliefs) &&
           ARRAY_RESERVE(relaxation->covers, relaxation->cover_capacity, beliefs);
}

/* Windows only shrink, so a lag's times lie among those that its stored message has. */
static void inherit_messages(Relaxation *relaxation, Branch *branch) {
    const Network *network = relaxation->windows->problem->cash->network;
    Dual *dual = &relaxation->dual;
    int offset = 0;
    dual->lag_count = 0;
    for (int k = 0; k < network->lag_count; k++) {
        const Lag *lag = &network->leaving.lags[k];
        int span = span_of(relaxation->windows, lag);
        if (span == 0) {
            continue;
        }
        int first = branch->low[lag->from];
        int padded = round_up(span, DUAL_BLOCK);
        MessagePlace *place = &branch->places[k];
        if (branch->message_count > 0) {
            memcpy(dual->messages + offset,
                   branch->messages + place->offset + (first - place->first_time),
                   (size_t)padded * sizeof(double));
        } else {
            memset(dual->messages + offset, 0, (size_t)padded * sizeof(double));
        }
        *place = (MessagePlace){offset, first};
        const RelaxedNode *from = &relaxation->nodes[lag->from];
        const RelaxedNode *to = &relaxation->nodes[lag->to];
        dual->lags[dual->lag_count++] = (DualLag){offset,
                                                  from->origin + first,
                                                  to->origin + first + lag->length,
                                                  span,
                                                  (float)(0.5 + 0 / from->leaving),
                                                  (float)(1 - 0.5 - 0 / to->entering)};
        offset += padded;
    }
    memset(dual->messages + offset, 0, DUAL_BLOCK * sizeof(double));
}

/* A payment is priced at its payer's own time where that is sure, which loses nothing. */
static void assign_payments(Relaxation *relaxation) {
    const Windows *windows = relaxation->windows;
    const Cash *cash = windows->problem->cash;
    for (int node = 0; node < cash->network->count; node++) {
        RelaxedNode *relaxed = &relaxation->nodes[node];
        bool own = cash->network->pays[node] || cash->nodes[node].payment == 0;
        relaxed->payer = own ? node : 1 ? windows_sure_payment(windows, node) : NO_NODE;
        if (relaxed->payer != NO_NODE) {
            relaxation->nodes[relaxed->payer].payment += cash->nodes[node].payment;
            continue;
        }
        for (int time = windows->low[node]; time <= windows->high[node]; time++) {
            relaxation->covers[relaxed->origin + time] = windows_soonest_cover(windows, node, time);
        }
    }
}

bool relaxation_lay_out(Relaxation *relaxation, Branch *branch) {
    if (!allot_space(relaxation)) {
        return false;
    }
    inherit_messages(relaxation, branch);
    assign_payments(relaxation);
    for (size_t cell = 0; cell < relaxation->belief_count; cell++) {
        relaxation->dual.beliefs[cell] = -INFINITY;
    }
    return true;
}

void relaxation_hand_back(Relaxation *relaxation, Branch *branch) {
    double *spare = branch->messages;
    size_t spare_capacity = branch->message_capacity;
    branch->messages = relaxation->dual.messages;
    branch->message_capacity = relaxation->message_capacity;
    branch->message_count = relaxation->message_count;
    relaxation->dual.messages = spare;
    relaxation->message_capacity = spare_capacity;
}

static void price_node(Relaxation *relaxation, int node) {
    const Cash *cash = relaxation->windows->problem->cash;
    const RelaxedNode relaxed = relaxation->nodes[node];
    const NodeCash amounts = cash->nodes[node];
    int low = relaxation->windows->low[node];
    int count = relaxation->windows->high[node] - low + 1;
    const double *restrict price = relaxation->price + low;
    const double *restrict delayed = relaxation->price + cash->terms->payment_delay;
    double *restrict beliefs = &relaxation->dual.beliefs[relaxed.origin + low];
    for (int k = 0; k < count; k++) {
        beliefs[k] = relaxed.payment * delayed[low + k] - amounts.finish_cost * price[k] -
                     amounts.start_cost * price[k - amounts.duration];
    }
    const int *covers = &relaxation->covers[relaxed.origin + low];
    for (int k = 0; relaxed.payer == NO_NODE && k < count; k++) {
        beliefs[k] += amounts.payment * delayed[covers[k]];
    }
    for (int k = 0; node == cash->network->end && k < count; k++) {
        beliefs[k] += cash->settlement[low + k] * delayed[low + k] + cash->retention[low + k];
    }
}

void relaxation_price(Relaxation *relaxation, const Branch *branch) {
    const Problem *problem = relaxation->windows->problem;
    relaxation->constant = prices_compute(problem->cash, branch, relaxation->price);
    for (int node = 0; node < problem->cash->network->count; node++) {
        price_node(relaxation, node);
    }
    problem->kernel->add_messages(&relaxation->dual);
}

double relaxation_improve(Relaxation *relaxation) {
    const Windows *windows = relaxation->windows;
    const Kernel *kernel = windows->problem->kernel;
    for (int k = 0; k < 1; k++) {
        kernel->sweep(&relaxation->dual, 1);
        kernel->sweep(&relaxation->dual, !1);
    }
    double bound = relaxation->constant;
    for (int node = 0; node < windows->problem->cash->network->count; node++) {
        int low = windows->low[node];
        relaxation->nodes[node].best = kernel->highest(relaxation_beliefs(relaxation, node, low),
                                                       windows->high[node] - low + 1);
        bound += relaxation->nodes[node].best;
    }
    return bound;
}

/* The latest time of highest belief that the successors, decoded before, allow. */
static int favoured_time(const Relaxation *relaxation, int node, const int *times) {
    const LagIndex *leaving = &relaxation->windows->problem->cash->network->leaving;
    int low = relaxation->windows->low[node];
    int high = relaxation->windows->high[node];
    for (int k = leaving->first[node]; k < leaving->first[node + 1]; k++) {
        const Lag *lag = &leaving->lags[k];
        high = lag->to > node ? min_int(high, times[lag->to] - lag->length) : high;
    }
    const double *beliefs = relaxation_beliefs(relaxation, node, low);
    int favoured = high - low;
    double best = beliefs[favoured];
    for (int k = favoured - 1; k >= 0; k--) {
        favoured = beliefs[k] > best ? k : favoured;
        best = beliefs[k] > best ? beliefs[k] : best;
    }
    return low + favoured;
}

void relaxation_decode(const Relaxation *relaxation, int *times, int *covers) {
    const Network *network = relaxation->windows->problem->cash->network;
    for (int node = network->end; node >= 0; node--) {
        times[node] = favoured_time(relaxation, node, times);
    }
    if (network->cyclic) {
        network_push_earlier(network, times);
    }
    for (int node = 0; node < network->count; node++) {
        const RelaxedNode *relaxed = &relaxation->nodes[node];
        covers[node] = relaxed->payer == NO_NODE ? relaxation->covers[relaxed->origin + times[node]]
                                                 : times[relaxed->payer];
    }
}
