#include "exact/relaxation.h"

#include "base/integer.h"
#include "exact/multipliers.h"

#include <assert.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

void relaxation_start(Relaxation *relaxation, Windows *windows, Arena *arena) {
    const Cash *cash = windows->problem->cash;
    /* A node's time plus its wait for a payment is within the deadline only where it is kept. */
    double *worth = ARENA_ARRAY(arena, double, 2 * cash->padded_periods + DUAL_BLOCK);
    *relaxation = (Relaxation){
        .windows = windows,
        .nodes = ARENA_ARRAY(arena, RelaxedNode, cash->network->count),
        .dual.lags = ARENA_ARRAY(arena, DualLag, cash->network->lag_count),
        .dual.scratch = ARENA_ARRAY(arena, double, 2 * cash->padded_periods),
        .dual.worth = worth,
        .dual.receipt = worth == NULL ? NULL : worth + cash->terms->payment_delay,
        .worth = worth,
    };
    relaxation->own = windows->problem->rules->start(relaxation, arena);
}

void relaxation_release(Relaxation *relaxation) {
    free(relaxation->messages.numbers);
    free(relaxation->dual.beliefs);
    free(relaxation->backs);
    free(relaxation->tolls.numbers);
}

/* The number of times in a lag's message; 0 where the windows alone keep the lag. */
static inline int span_of(const Network *network, const Lag *lag, const int *low, const int *high) {
    if (lag->map != NO_MAP) {
        bool binds =
            lag->from != lag->to && lag_later(network->maps, lag, high[lag->from]) > low[lag->to];
        return binds ? high[lag->from] - low[lag->from] + 1 : 0;
    }
    bool active = high[lag->from] + lag->length > low[lag->to];
    return active ? high[lag->to] - lag->length - low[lag->from] + 1 : 0;
}

uint64_t relaxation_size(const Cash *cash) {
    const Network *network = cash->network;
    uint64_t messages =
        (uint64_t)cash->periods * (uint64_t)(1 + cash->instance->resources.names.count);
    for (int k = 0; k < network->lag_count; k++) {
        const Lag *lag = &network->leaving.lags[k];
        int span = span_of(network, lag, network->earliest, network->latest);
        span += span > 0 && lag->map != NO_MAP
                    ? (network->latest[lag->to] - network->earliest[lag->to]) / 2
                    : 0;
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
    const Network *network = windows->network;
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
    size_t backs = 0;
    for (int k = 0; k < network->lag_count; k++) {
        const Lag *lag = &network->leaving.lags[k];
        int span = round_up(span_of(network, lag, windows->low, windows->high), DUAL_BLOCK);
        messages += (size_t)span;
        if (span > 0 && lag->map != NO_MAP) {
            backs += (size_t)nodes[lag->to].function.width;
        } else if (span > 0) {
            int first = windows->low[lag->from];
            nodes[lag->from].last = max_int(nodes[lag->from].last, first + span - 1);
            nodes[lag->to].first = min_int(nodes[lag->to].first, first + lag->length);
            nodes[lag->to].last = max_int(nodes[lag->to].last, first + lag->length + span - 1);
        }
    }
    int beliefs = 0;
    for (int node = 0; node < network->count; node++) {
        nodes[node].function.beliefs = beliefs + windows->low[node] - nodes[node].first;
        beliefs += nodes[node].last - nodes[node].first + 1;
    }
    beliefs += DUAL_BLOCK;
    relaxation->messages.count = messages;
    relaxation->belief_count = (size_t)beliefs;
    relaxation->back_count = backs;
    return ARRAY_RESERVE(relaxation->backs, relaxation->back_capacity, backs) &&
           ARRAY_RESERVE(relaxation->messages.numbers, relaxation->messages.capacity, messages) &&
           ARRAY_RESERVE(relaxation->dual.beliefs, relaxation->belief_capacity, beliefs);
}

/* Tight windows leave each time of the later node one of the earlier. */
static DualLag map_lag(const Relaxation *relaxation, const Lag *lag, int offset, int *back) {
    const NodeFunction *from = &relaxation->nodes[lag->from].function;
    const NodeFunction *to = &relaxation->nodes[lag->to].function;
    for (int t = 0; t < to->width; t++) {
        int last = lag_earlier(relaxation->windows->network->maps, lag, to->low + t);
        back[t] = min_int(last - from->low, from->width - 1);
    }
    assert(back[0] >= 0 && back[to->width - 1] == from->width - 1);
    return (DualLag){offset, from->beliefs, to->beliefs, from->width, to->width, back};
}

/* Windows only shrink, so a lag's times lie among those that its stored message has. A narrower
 * choice of modes can make a lag bind that had none. */
static void inherit_messages(Relaxation *relaxation, Branch *branch) {
    const Network *network = relaxation->windows->network;
    Dual *dual = &relaxation->dual;
    int *back = relaxation->backs;
    int offset = 0;
    dual->lag_count = 0;
    for (int k = 0; k < network->lag_count; k++) {
        const Lag *lag = &network->leaving.lags[k];
        int span = span_of(network, lag, branch->low, branch->high);
        StoredMessage *stored = &branch->stored[k];
        if (span == 0) {
            stored->offset = -1;
            continue;
        }
        int first = branch->low[lag->from];
        int padded = round_up(span, DUAL_BLOCK);
        if (branch->messages.count > 0 && stored->offset >= 0) {
            assert(first >= stored->first_time &&
                   (size_t)(stored->offset + first - stored->first_time + padded) <=
                       branch->messages.count);
            memcpy(dual->messages + offset,
                   branch->messages.numbers + stored->offset + (first - stored->first_time),
                   (size_t)padded * sizeof(double));
        } else {
            memset(dual->messages + offset, 0, (size_t)padded * sizeof(double));
        }
        *stored = (StoredMessage){offset, first};
        const NodeFunction *from = &relaxation->nodes[lag->from].function;
        const NodeFunction *to = &relaxation->nodes[lag->to].function;
        if (lag->map == NO_MAP) {
            int beliefs = to->beliefs + (first + lag->length - to->low);
            dual->lags[dual->lag_count++] = (DualLag){offset, from->beliefs, beliefs, .span = span};
        } else {
            dual->lags[dual->lag_count++] = map_lag(relaxation, lag, offset, back);
            back += to->width;
        }
        offset += padded;
    }
    dual->has_maps = relaxation->back_count > 0;
    memset(dual->messages + offset, 0, DUAL_BLOCK * sizeof(double));
}

bool relaxation_lay_out(Relaxation *relaxation, Branch *branch) {
    if (!allot_space(relaxation)) {
        return false;
    }
    relaxation->dual.messages = relaxation->messages.numbers;
    inherit_messages(relaxation, branch);
    if (!relaxation->windows->problem->rules->assign_payments(relaxation, branch)) {
        return false;
    }
    for (size_t cell = 0; cell < relaxation->belief_count; cell++) {
        relaxation->dual.beliefs[cell] = -INFINITY;
    }
    return true;
}

void relaxation_hand_back(Relaxation *relaxation, Branch *branch) {
    tape_swap(&relaxation->messages, &branch->messages);
    tape_swap(&relaxation->tolls, &branch->tolls);
}

void relaxation_add_closing(Relaxation *relaxation) {
    const Windows *windows = relaxation->windows;
    const Cash *cash = windows->problem->cash;
    int end = cash->network->end;
    double *beliefs = relaxation_beliefs(relaxation, end, windows->low[end]);
    for (int time = windows->low[end]; time <= windows->high[end]; time++) {
        *beliefs++ += cash->closing[time] * relaxation->dual.receipt[time] + cash->retention[time];
    }
    double overhead = 0;
    for (int time = 1; cash->terms->overhead > 0 && time <= windows->high[end]; time++) {
        overhead += cash->terms->overhead * relaxation->worth[time - 1];
        if (time >= windows->low[end]) {
            *relaxation_beliefs(relaxation, end, time) -= overhead;
        }
    }
}

void relaxation_set_beliefs(Relaxation *relaxation, const Branch *branch) {
    const Problem *problem = relaxation->windows->problem;
    relaxation->constant = multipliers_to_worth(problem->cash, branch, relaxation->worth);
    relaxation->highest_worth = relaxation->worth[0];
    problem->rules->set_functions(relaxation, branch);
    problem->kernel->add_messages(&relaxation->dual);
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

/* The one condition on tolls (step 8a). */
static bool tolls_are_valid(const Tape *tolls) {
    bool valid = true;
    for (size_t k = 0; k < tolls->count; k++) {
        valid &= tolls->numbers[k] >= 0;
    }
    return valid;
}
#endif

double relaxation_improve(Relaxation *relaxation, bool least_tolls) {
    const Windows *windows = relaxation->windows;
    const Kernel *kernel = windows->problem->kernel;
    TollShares shares = {toll_share_of_lead, least_tolls ? 0 : toll_share_of_room};
    kernel->pay_tolls(&relaxation->dual, shares);
    kernel->sweep(&relaxation->dual, false, downward_share);
    kernel->sweep(&relaxation->dual, true, upward_share);
    assert(messages_never_fall(&relaxation->dual) && tolls_are_valid(&relaxation->tolls));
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
    return WORK_OF_MAPPED * relaxation->back_count + relaxation->messages.count +
           WORK_OF_TOLL * relaxation->tolls.count + relaxation->belief_count / BELIEFS_PER_WORK +
           WORK_OF_NODE_OR_LAG * items + WORK_OF_PERIOD * (size_t)cash->periods;
}

/* The latest time that the successors, decoded before, allow. */
static int last_allowed(const Relaxation *relaxation, int node, const int *times) {
    const Network *network = relaxation->windows->network;
    const LagIndex *leaving = &network->leaving;
    int high = relaxation->windows->high[node];
    for (int k = leaving->first[node]; k < leaving->first[node + 1]; k++) {
        const Lag *lag = &leaving->lags[k];
        high =
            lag->to > node ? min_int(high, lag_earlier(network->maps, lag, times[lag->to])) : high;
    }
    /* Tight windows leave each node a time before its successors. */
    assert(high >= relaxation->windows->low[node]);
    return high;
}

/* The latest time of highest belief up to `high`. */
static int favoured_time(const Relaxation *relaxation, int node, int high) {
    int low = relaxation->windows->low[node];
    if (relaxation->nodes[node].best_time <= high) {
        return relaxation->nodes[node].best_time;
    }
    const Kernel *kernel = relaxation->windows->problem->kernel;
    return low + kernel->best_time(relaxation_beliefs(relaxation, node, low), high - low + 1);
}

/* The same without the messages of the successors, whose times now stand in for them. */
static int closely_favoured_time(const Relaxation *relaxation, const Branch *branch, int node,
                                 int high) {
    const LagIndex *leaving = &relaxation->windows->network->leaving;
    int low = relaxation->windows->low[node];
    int count = high - low + 1;
    double *values = relaxation->dual.scratch;
    memcpy(values, relaxation_beliefs(relaxation, node, low), (size_t)count * sizeof *values);
    for (int k = leaving->first[node]; k < leaving->first[node + 1]; k++) {
        if (leaving->lags[k].to > node && branch->stored[k].offset >= 0) {
            const double *message = relaxation->dual.messages + branch->stored[k].offset;
            for (int s = 0; s < count; s++) {
                values[s] += message[s];
            }
        }
    }
    return low + relaxation->windows->problem->kernel->best_time(values, count);
}

void relaxation_decode(const Relaxation *relaxation, const Branch *branch, bool closely,
                       int *times) {
    const Network *network = relaxation->windows->network;
    for (int node = network->end; node >= 0; node--) {
        int high = last_allowed(relaxation, node, times);
        times[node] = closely ? closely_favoured_time(relaxation, branch, node, high)
                              : favoured_time(relaxation, node, high);
    }
    if (network->cyclic) {
        network_push_earlier(network, times);
    }
}
