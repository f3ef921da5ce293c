#include "model/network.h"

#include "base/integer.h"

void network_release(Network *network) {
    arena_release(&network->arena);
    *network = (Network){0};
}

void network_to_schedule(const Network *network, const int *times, int *schedule) {
    for (int node = 0; node < network->count; node++) {
        int point = network->point[node];
        if (point >= 0 && network->width == network->count) {
            schedule[point] = track_start(network->tracks[node], times[node]);
        } else if (point >= 0) {
            int number = network_mode_in(network, times, node);
            const NodeMode *mode = network_mode(network, node, number);
            schedule[point] =
                track_start(mode->track, network_to_mode_slot(network, node, mode, times[node]));
            /* Only tasks have modes, and their end is the one node that is no point. */
            schedule[network->end + point] = number;
        }
    }
}

void network_from_schedule(const Network *network, const int *schedule, int *times) {
    for (int node = 0; node < network->count; node++) {
        int point = network->point[node];
        if (point >= 0 && network->width == network->count) {
            times[node] = track_starting_from(network->tracks[node], schedule[point]);
        } else if (point >= 0) {
            int number = schedule[network->end + point];
            const NodeMode *mode = network_mode(network, node, number);
            int slot = track_starting_from(mode->track, schedule[point]);
            times[node] = network_to_node_slot(network, node, mode, slot);
            times[network->count + node] = number;
        }
    }
    times[network->end] = network_finish(network, times);
    if (network->width > network->count) {
        times[network->count + network->end] = 0;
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
