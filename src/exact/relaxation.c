#include "exact/relaxation.h"

#include "base/integer.h"
#include "exact/multipliers.h"

#include <assert.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

void relaxation_start(Relaxation *relaxation, const Windows *windows, Arena *arena) {
    const Cash *cash = windows->problem->cash;
    int options = cash->network->count * windows->problem->milestone_count + 1;
    /* A node's time plus its wait for a payment is within the deadline only where it is kept. */
    double *worth = ARENA_ARRAY(arena, double, 2 * cash->padded_periods + DUAL_BLOCK);
    double *open = ARENA_ARRAY(arena, double, cash->padded_periods + DUAL_BLOCK);
    *relaxation = (Relaxation){
        .windows = windows,
        .nodes = ARENA_ARRAY(arena, RelaxedNode, cash->network->count),
        .options = ARENA_ARRAY(arena, CoverOption, options),
        .dual.lags = ARENA_ARRAY(arena, DualLag, cash->network->lag_count),
        .dual.scratch = ARENA_ARRAY(arena, double, 2 * cash->padded_periods),
        .dual.worth = worth,
        .dual.receipt = worth == NULL ? NULL : worth + cash->terms->payment_delay,
        .dual.open = open,
        .worth = worth,
        .open = open,
    };
}

void relaxation_release(Relaxation *relaxation) {
    free(relaxation->dual.messages);
    free(relaxation->dual.beliefs);
}

/* The number of times in a lag's message; 0 where the windows alone keep the lag. */
static int span_of(const Lag *lag, const int *low, const int *high) {
    bool active = high[lag->from] + lag->length > low[lag->to];
    return active ? high[lag->to] - lag->length - low[lag->from] + 1 : 0;
}

uint64_t relaxation_size(const Cash *cash) {
    const Network *network = cash->network;
    uint64_t messages = (uint64_t)cash->periods;
    for (int k = 0; k < network->lag_count; k++) {
        int span = span_of(&network->leaving.lags[k], network->earliest, network->latest);
        /* Padding adds less than a block. */
        messages += (uint64_t)(max_int(span - 1, 0) + DUAL_BLOCK);
    }
    uint64_t windows = DUAL_BLOCK;
    for (int node = 0; node < network->count; node++) {
        windows += (uint64_t)(network->latest[node] - network->earliest[node]);
    }
    return messages > windows ? messages : windows;
}

static bool allot_space(Relaxation *relaxation) {
    const Windows *windows = relaxation->windows;
    const Network *network = windows->problem->cash->network;
    RelaxedNode *nodes = relaxation->nodes;
    for (int node = 0; node < network->count; node++) {
        int low = windows->low[node];
        nodes[node].function.low = low;
        nodes[node].function.width = windows->high[node] - low + 1;
        nodes[node].first = low;
        nodes[node].last = low + round_up(nodes[node].function.width, DUAL_BLOCK) - 1;
    }
    /* One spare block lets a later copy of the last message read whole blocks. */
    size_t messages = DUAL_BLOCK;
    for (int k = 0; k < network->lag_count; k++) {
        const Lag *lag = &network->leaving.lags[k];
        int span = round_up(span_of(lag, windows->low, windows->high), DUAL_BLOCK);
        if (span > 0) {
            int first = windows->low[lag->from];
            nodes[lag->from].last = max_int(nodes[lag->from].last, first + span - 1);
            nodes[lag->to].first = min_int(nodes[lag->to].first, first + lag->length);
            nodes[lag->to].last = max_int(nodes[lag->to].last, first + lag->length + span - 1);
            messages += (size_t)span;
        }
    }
    int beliefs = 0;
    for (int node = 0; node < network->count; node++) {
        nodes[node].function.beliefs = beliefs + windows->low[node] - nodes[node].first;
        beliefs += nodes[node].last - nodes[node].first + 1;
    }
    relaxation->message_count = messages;
    relaxation->belief_count = (size_t)beliefs;
    return ARRAY_RESERVE(relaxation->dual.messages, relaxation->message_capacity, messages) &&
           ARRAY_RESERVE(relaxation->dual.beliefs, relaxation->belief_capacity, beliefs);
}

/* Windows only shrink, so a lag's times lie among those that its stored message has. */
static void inherit_messages(Relaxation *relaxation, Branch *branch) {
    const Network *network = relaxation->windows->problem->cash->network;
    Dual *dual = &relaxation->dual;
    int offset = 0;
    dual->lag_count = 0;
    for (int k = 0; k < network->lag_count; k++) {
        const Lag *lag = &network->leaving.lags[k];
        int span = span_of(lag, branch->low, branch->high);
        if (span == 0) {
            continue;
        }
        int first = branch->low[lag->from];
        int padded = round_up(span, DUAL_BLOCK);
        StoredMessage *stored = &branch->stored[k];
        if (branch->message_count > 0) {
            assert(first >= stored->first_time &&
                   (size_t)(stored->offset + first - stored->first_time + padded) <=
                       branch->message_count);
            memcpy(dual->messages + offset,
                   branch->messages + stored->offset + (first - stored->first_time),
                   (size_t)padded * sizeof(double));
        } else {
            memset(dual->messages + offset, 0, (size_t)padded * sizeof(double));
        }
        *stored = (StoredMessage){offset, first};
        const NodeFunction *from = &relaxation->nodes[lag->from].function;
        const NodeFunction *to = &relaxation->nodes[lag->to].function;
        dual->lags[dual->lag_count++] =
            (DualLag){offset, from->beliefs, to->beliefs + (first + lag->length - to->low), span};
        offset += padded;
    }
    memset(dual->messages + offset, 0, DUAL_BLOCK * sizeof(double));
}

/* A payment is billed at its payer's own time where that is sure, which loses nothing. */
static void assign_payments(Relaxation *relaxation) {
    const Windows *windows = relaxation->windows;
    const Cash *cash = windows->problem->cash;
    CoverOption *options = relaxation->options;
    for (int k = 0; k < cash->payment_count; k++) {
        relaxation->nodes[cash->payments[k]].function.billed = 0;
    }
    for (int node = 0; node < cash->network->count; node++) {
        RelaxedNode *relaxed = &relaxation->nodes[node];
        NodeFunction *function = &relaxed->function;
        function->cash = cash->nodes[node];
        function->options = options;
        relaxed->payer = node;
        bool own = cash->network->pays[node] || function->cash.payment == 0;
        function->option_count =
            own ? 0 : windows_cover_options(windows, node, options, &relaxed->payer);
        options += function->option_count;
        if (relaxed->payer != NO_NODE) {
            relaxation->nodes[relaxed->payer].function.billed += function->cash.payment;
            function->cash.payment = 0;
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

void relaxation_set_beliefs(Relaxation *relaxation, const Branch *branch) {
    const Windows *windows = relaxation->windows;
    const Cash *cash = windows->problem->cash;
    const Kernel *kernel = windows->problem->kernel;
    const Dual *dual = &relaxation->dual;
    int end = cash->network->end;
    relaxation->constant = multipliers_to_worth(cash, branch, relaxation->worth);
    for (int time = 0; windows->has_open_times && time <= windows->high[end]; time++) {
        int open = windows->open_at[time];
        relaxation->open[time] = open == NEVER_COVERS ? 0 : dual->receipt[open];
    }
    for (int node = 0; node <= end; node++) {
        kernel->set_beliefs(dual, &relaxation->nodes[node].function);
    }
    double *beliefs = dual->beliefs + relaxation->nodes[end].function.beliefs;
    for (int time = windows->low[end]; time <= windows->high[end]; time++) {
        *beliefs++ += cash->closing[time] * dual->receipt[time] + cash->retention[time];
    }
    kernel->add_messages(dual);
}

#ifndef NDEBUG
/* The one condition on messages (bound.md, step 7). */
static bool messages_never_fall(const Dual *dual) {
    bool never = true;
    for (const DualLag *lag = dual->lags; lag < dual->lags + dual->lag_count; lag++) {
        const double *message = dual->messages + lag->message;
        for (int s = 1; s < lag->span; s++) {
            never &= message[s] >= message[s - 1];
        }
    }
    return never;
}
#endif

double relaxation_improve(Relaxation *relaxation) {
    const Windows *windows = relaxation->windows;
    const Kernel *kernel = windows->problem->kernel;
    kernel->sweep(&relaxation->dual, false, downward_share);
    kernel->sweep(&relaxation->dual, true, upward_share);
    assert(messages_never_fall(&relaxation->dual));
    double bound = relaxation->constant;
    for (int node = 0; node < windows->problem->cash->network->count; node++) {
        RelaxedNode *relaxed = &relaxation->nodes[node];
        const double *beliefs = relaxation->dual.beliefs + relaxed->function.beliefs;
        int best = kernel->best_time(beliefs, relaxed->function.width);
        relaxed->best_time = relaxed->function.low + best;
        relaxed->best = beliefs[best];
        bound += relaxed->best;
    }
    return bound;
}

uint64_t relaxation_work(const Relaxation *relaxation) {
    const Cash *cash = relaxation->windows->problem->cash;
    size_t items = (size_t)cash->network->count + (size_t)relaxation->dual.lag_count;
    return relaxation->message_count + relaxation->belief_count / BELIEFS_PER_WORK +
           WORK_OF_NODE_OR_LAG * items + WORK_OF_PERIOD * (size_t)cash->periods;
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
    /* Tight windows leave each node a time before its successors. */
    assert(high >= low);
    if (relaxation->nodes[node].best_time <= high) {
        return relaxation->nodes[node].best_time;
    }
    const Kernel *kernel = relaxation->windows->problem->kernel;
    return low + kernel->best_time(relaxation_beliefs(relaxation, node, low), high - low + 1);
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
        covers[node] = relaxed->payer == NO_NODE
                           ? windows_soonest_cover(relaxation->windows, node, times[node])
                           : times[relaxed->payer];
    }
}
