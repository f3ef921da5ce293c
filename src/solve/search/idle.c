#include "solve/search/idle.h"

#include <string.h>

static bool is_idle(const Instance *instance, int point) {
    const Activity *task = &instance->activities[point];
    return task->cost == 0 && task->value == 0 && task->mode_count == 0 &&
           task->demands.count == 0 && !instance->pays[point];
}

/* Lags never fall, and the incumbent meets them all. So pushing raises no node beyond its time
 * there, and only the idle ones and the end differ. */
static bool advance(const Instance *instance, int *times) {
    const Network *network = &instance->network;
    bool any = false;
    for (int node = 0; node < network->count; node++) {
        if (node != network->end && is_idle(instance, network->point[node])) {
            any |= times[node] > network->earliest[node];
            times[node] = network->earliest[node];
        }
    }
    network_push_later(network, times);
    times[network->end] = network_finish(network, times);
    return any;
}

bool idle_tasks_advance(Search *search) {
    const Instance *instance = search->instance;
    /* With modes, the network's lags are only the loosest of all. */
    if (!terms_has(&instance->terms, TERM_START_DATE) || instance->has_modes) {
        return true;
    }
    size_t size = (size_t)instance->network.width * sizeof(int);
    int *times = ARENA_ARRAY(&search->arena, int, instance->network.width);
    if (times == NULL) {
        return false;
    }
    memcpy(times, search->incumbent.times, size);
    if (!advance(instance, times)) {
        return true;
    }
    Verdict before;
    Verdict after;
    if (!ledger_judge(instance, search->incumbent.times, &before) ||
        !ledger_judge(instance, times, &after)) {
        return false;
    }
    if (search_score(search, &after) >= before.npv) {
        memcpy(search->incumbent.times, times, size);
        search->incumbent.npv += after.npv - before.npv;
    }
    return true;
}
