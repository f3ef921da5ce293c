#include "exact/windows.h"

#include "base/integer.h"

static void find_open_times(Windows *windows) {
    const Cash *cash = windows->problem->cash;
    int *open_at = windows->open_at;
    int last = windows->high[cash->network->end];
    for (int time = 0; time <= last; time++) {
        open_at[time] = NEVER_COVERS;
    }
    for (int date = cash_next_date(cash, 0); date <= last; date += cash->terms->payment_interval) {
        open_at[date] = date;
    }
    for (int k = 0; k < cash->payment_count - windows->problem->milestone_count; k++) {
        int node = cash->payments[k];
        for (int time = windows->low[node]; time <= windows->high[node]; time++) {
            open_at[time] = time;
        }
    }
    for (int time = last - 1; time >= 0; time--) {
        open_at[time] = min_int(open_at[time], open_at[time + 1]);
    }
}

/* A node that does not pay lies at its cover, against a successor, or at its latest time. */
static bool raise_to_settled(Windows *windows) {
    const Network *network = windows->problem->cash->network;
    int *low = windows->low;
    for (int node = network->end - 1; node >= 0; node--) {
        if (network->pays[node] || low[node] == windows->high[node]) {
            continue;
        }
        int time = network->latest[node];
        for (int k = network->leaving.first[node]; k < network->leaving.first[node + 1]; k++) {
            const Lag *lag = &network->leaving.lags[k];
            time = min_int(time, low[lag->to] - lag->length);
        }
        if (time > low[node]) {
            low[node] = min_int(time, windows_soonest_cover(windows, node, low[node]));
        }
        if (low[node] > windows->high[node]) {
            return false;
        }
    }
    return true;
}

bool windows_tighten(Windows *windows, Branch *branch) {
    const Network *network = windows->problem->cash->network;
    windows->low = branch->low;
    windows->high = branch->high;
    network_push_later(network, branch->low);
    network_push_earlier(network, branch->high);
    branch->high[network->end] = network_finish(network, branch->high);
    for (int node = 0; node < network->count; node++) {
        if (branch->low[node] > branch->high[node]) {
            return false;
        }
    }
    find_open_times(windows);
    return raise_to_settled(windows);
}

int windows_sure_payment(const Windows *windows, int node) {
    const Problem *problem = windows->problem;
    const int *low = windows->low;
    const int *high = windows->high;
    const Milestone *first = NULL;
    for (int k = 0; k < problem->milestone_count; k++) {
        const Milestone *milestone = &problem->milestones[k];
        bool follows = milestone->follows[node] || low[milestone->node] >= high[node];
        if (follows && (first == NULL || high[milestone->node] < high[first->node])) {
            first = milestone;
        }
    }
    if (first == NULL || windows->open_at[low[node]] < high[first->node]) {
        return NO_NODE;
    }
    for (int k = 0; k < problem->milestone_count; k++) {
        const Milestone *other = &problem->milestones[k];
        bool can_cover = low[node] + other->wait[node] <= high[other->node];
        if (can_cover && !other->follows[first->node] && low[other->node] < high[first->node]) {
            return NO_NODE;
        }
    }
    return first->node;
}
