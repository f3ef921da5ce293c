#include "exact/settle/tolls.h"

#include "base/integer.h"

#include <assert.h>
#include <string.h>

static_assert((int)MOST_MILESTONES <= (int)MOST_GATES, "each milestone can be a gate");

Gate *tolls_start(Relaxation *relaxation, Arena *arena) {
    const Problem *problem = relaxation->windows->problem;
    const Cash *cash = problem->cash;
    if (!problem->has_tolls) {
        return NULL;
    }
    Dual *dual = &relaxation->dual;
    dual->tolled = ARENA_ARRAY(arena, TolledNode, cash->network->count);
    dual->toll_scratch[0] = ARENA_ARRAY(arena, double, cash->padded_periods + 2 * DUAL_BLOCK);
    dual->toll_scratch[1] = ARENA_ARRAY(arena, double, cash->padded_periods + 2 * DUAL_BLOCK);
    return ARENA_ARRAY(arena, Gate, cash->network->count * problem->milestone_count);
}

/* Against milestones whose times are fixed, tolls gain nothing. */
static bool needs_gates(const Windows *windows, const NodeFunction *function) {
    bool needs = false;
    for (int k = 0; k < function->option_count; k++) {
        const CoverOption *option = &function->options[k];
        needs |= windows->high[windows->problem->milestones[option->milestone].node] > option->low;
    }
    return needs;
}

/* Its span is not positive where the option has no time left. */
static Gate gate_of(const Relaxation *relaxation, const NodeFunction *function,
                    const CoverOption *option) {
    int milestone = relaxation->windows->problem->milestones[option->milestone].node;
    const NodeFunction *payer = &relaxation->nodes[milestone].function;
    int first = max_int(option->low, function->low + option->wait);
    return (Gate){
        .tolls = (int)relaxation->tolls.count,
        .first = first,
        .span = option->high - first + 1,
        .shift = first - option->wait - function->low,
        .beliefs = payer->beliefs,
        .skipped = first - payer->low,
        .width = payer->width,
    };
}

/* Windows only shrink, so a gate's times lie among those of its stored tolls. */
static bool inherit_tolls(Tape *tolls, const Gate *gate, const Tape *wider, StoredMessage stored) {
    size_t padded = (size_t)round_up(gate->span, DUAL_BLOCK);
    if (!ARRAY_RESERVE(tolls->numbers, tolls->capacity, tolls->count + padded)) {
        return false;
    }
    double *own = tolls->numbers + tolls->count;
    tolls->count += padded;
    if (wider->count == 0 || stored.offset < 0) {
        memset(own, 0, padded * sizeof *own);
        return true;
    }
    int offset = stored.offset + gate->first - stored.first_time;
    assert(offset >= stored.offset && (size_t)(offset + gate->span) <= wider->count);
    memset(own + padded - DUAL_BLOCK, 0, DUAL_BLOCK * sizeof *own);
    memcpy(own, wider->numbers + offset, (size_t)gate->span * sizeof *own);
    return true;
}

/* `places` goes by milestone, and gets where the tolls now lie. */
static bool open_gates(Relaxation *relaxation, const Branch *branch, TolledNode *tolled,
                       Gate *gates, StoredMessage *places) {
    const NodeFunction *function = &relaxation->nodes[tolled->node].function;
    int milestones = relaxation->windows->problem->milestone_count;
    const StoredMessage *stored = branch->stored_tolls + (ptrdiff_t)tolled->node * milestones;
    for (int k = 0; k < function->option_count; k++) {
        const CoverOption *option = &function->options[k];
        Gate gate = gate_of(relaxation, function, option);
        if (gate.span <= 0) {
            continue;
        }
        if (!inherit_tolls(&relaxation->tolls, &gate, &branch->tolls, stored[option->milestone])) {
            return false;
        }
        places[option->milestone] = (StoredMessage){gate.tolls, gate.first};
        gates[tolled->gate_count++] = gate;
        tolled->reach = max_int(tolled->reach, gate.shift + gate.span);
    }
    return true;
}

static TolledNode take_payment(NodeFunction *function, int node, const Gate *gates) {
    TolledNode tolled = {
        .node = node,
        .beliefs = function->beliefs,
        .low = function->low,
        .width = function->width,
        .reach = function->width,
        .gates = gates,
        .payment = function->cash.payment,
    };
    function->cash.payment = 0;
    return tolled;
}

bool tolls_lay_out(Relaxation *relaxation, Branch *branch, Gate *gates) {
    const Windows *windows = relaxation->windows;
    int milestones = windows->problem->milestone_count;
    Dual *dual = &relaxation->dual;
    dual->tolled_count = 0;
    relaxation->tolls.count = 0;
    for (int node = 0; gates != NULL && node < windows->network->count; node++) {
        NodeFunction *function = &relaxation->nodes[node].function;
        StoredMessage places[MOST_GATES];
        for (int k = 0; k < milestones; k++) {
            places[k] = (StoredMessage){.offset = -1};
        }
        if (needs_gates(windows, function)) {
            TolledNode *tolled = &dual->tolled[dual->tolled_count++];
            *tolled = take_payment(function, node, gates);
            if (!open_gates(relaxation, branch, tolled, gates, places)) {
                return false;
            }
            function->option_count = 0;
            gates += tolled->gate_count;
        }
        memcpy(branch->stored_tolls + (ptrdiff_t)node * milestones, places,
               (size_t)milestones * sizeof *places);
    }
    dual->tolls = relaxation->tolls.numbers;
    return true;
}
