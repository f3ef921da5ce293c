#include "model/network.h"

#include "base/integer.h"

void network_release(Network *network) {
    arena_release(&network->arena);
    *network = (Network){0};
}

void network_to_schedule(const Network *network, const int *times, int *schedule) {
    for (int node = 0; node < network->count; node++) {
        if (network->point[node] >= 0) {
            schedule[network->point[node]] = track_start(network->tracks[node], times[node]);
        }
    }
}

bool network_admits(const Network *network, const int *times) {
    bool admits = true;
    for (int node = 0; node < network->count; node++) {
        admits &= times[node] >= network->earliest[node] && times[node] <= network->latest[node];
    }
    for (int k = 0; k < network->lag_count; k++) {
        const Lag *lag = &network->leaving.lags[k];
        admits &= times[lag->to] >= lag_later(network->maps, lag, times[lag->from]);
    }
    return admits;
}

int network_finish(const Network *network, const int *times) {
    if (network->point[network->end] >= 0) {
        return times[network->end];
    }
    int finish = 0;
    for (int k = network->entering.first[network->end]; k < network->lag_count; k++) {
        const Lag *lag = &network->entering.lags[k];
        finish = max_int(finish, lag_later(network->maps, lag, times[lag->from]));
    }
    return finish;
}
