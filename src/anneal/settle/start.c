#include "anneal/settle/start.h"

void start_times(const Network *network, StartSchedule start, Random *random, int *times) {
    for (int node = 0; node < network->count; node++) {
        int low = start == START_LATEST ? network->latest[node] : network->earliest[node];
        int high = start == START_EARLIEST ? network->earliest[node] : network->latest[node];
        times[node] = random_between(random, low, high);
    }
    network_push_later(network, times);
}
