#include "anneal/settle/start.h"

#include "model/cash/settle.h"

#include <string.h>

void start_times(const Network *network, StartSchedule start, Random *random, int *times) {
    for (int node = 0; node < network->count; node++) {
        int low = start == START_LATEST ? network->latest[node] : network->earliest[node];
        int high = start == START_EARLIEST ? network->earliest[node] : network->latest[node];
        times[node] = random_between(random, low, high);
    }
    network_push_later(network, times);
}

bool start_walker(Walker *walker, const Landscape *landscape, Start start, Random *random,
                  Arena *arena) {
    const Cash *cash = landscape->cash;
    int *times = ARENA_ARRAY(arena, int, cash->network->count);
    int *cover_at = ARENA_ARRAY(arena, int, cash->periods);
    if (arena->failed) {
        return false;
    }
    if (start.times != NULL) {
        memcpy(times, start.times, (size_t)cash->network->count * sizeof *times);
    } else {
        start_times(cash->network, start.schedule, random, times);
    }
    if (start.settled) {
        settle_schedule(cash, times, cover_at);
    }
    return walker_start(walker, landscape, times, arena);
}
