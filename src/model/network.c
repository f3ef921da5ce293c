#include "model/network.h"

#include "base/integer.h"

void network_release(Network *network) {
    arena_release(&network->arena);
    *network = (Network){0};
}

void network_to_schedule(const Network *network, const int *times, int *schedule) {
    for (int node = 0; node < network->count; node++) {
        if (network->point[node] >= 0) {
            schedule[network->point[node]] = times[node] - network->duration[node];
        }
    }
}

void network_push_later(const Network *network, int *times) {
    bool again = true;
    while (again) {
        again = false;
        for (int k = 0; k < network->lag_count; k++) {
            const Lag *lag = &network->leaving.lags[k];
            int least = times[lag->from] + lag->length;
            again |= least > times[lag->to] && lag->to < lag->from;
            times[lag->to] = max_int(times[lag->to], least);
        }
    }
}

void network_push_earlier(const Network *network, int *times) {
    bool again = true;
    while (again) {
        again = false;
        for (int k = network->lag_count - 1; k >= 0; k--) {
            const Lag *lag = &network->entering.lags[k];
            int most = times[lag->to] - lag->length;
            again |= most < times[lag->from] && lag->to < lag->from;
            times[lag->from] = min_int(times[lag->from], most);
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
        admits &= times[lag->to] >= times[lag->from] + lag->length;
    }
    return admits;
}

int network_finish(const Network *network, const int *times) {
    if (network->point[network->end] >= 0) {
        return times[network->end];
    }
    int finish = 0;
    for (int k = network->entering.first[network->end]; k < network->lag_count; k++) {
        finish = max_int(finish, times[network->entering.lags[k].from]);
    }
    return finish;
}
