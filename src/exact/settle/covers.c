#include "exact/settle/covers.h"

#include "base/integer.h"

#include <assert.h>

/* In a settled schedule, a node that does not pay lies at its cover, against a successor, or at its
 * latest time. So it is no earlier than the soonest of those. */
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
    if (!windows_push(windows, branch)) {
        return false;
    }
    windows_find_open_times(windows);
    return raise_to_settled(windows);
}

/* Of the milestones that are never before the node, the one that is surest to be early. */
static const Milestone *first_follower(const Windows *windows, int node) {
    const Problem *problem = windows->problem;
    const Milestone *first = &problem->milestones[problem->milestone_count - 1];
    /* The end is before no node, so there always is one. */
    assert(first->node == problem->cash->network->end && first->follows[node]);
    for (int k = 0; k < problem->milestone_count - 1; k++) {
        const Milestone *milestone = &problem->milestones[k];
        bool follows =
            milestone->follows[node] | (windows->low[milestone->node] >= windows->high[node]);
        bool sooner = windows->high[milestone->node] < windows->high[first->node];
        first = (follows & sooner) ? milestone : first;
    }
    return first;
}

int windows_cover_options(const Windows *windows, int node, CoverOption *options, int *payer) {
    const Problem *problem = windows->problem;
    const Milestone *first = first_follower(windows, node);
    int surely_by = windows->high[first->node];
    int count = 0;
    for (int k = 0; k < problem->milestone_count; k++) {
        const Milestone *other = &problem->milestones[k];
        CoverOption option = {other->wait[node], windows->low[other->node],
                              windows->high[other->node], k};
        /* It cannot cover the node if even the shortest wait ends after its window. And if it is
         * never before `first`, the node is paid no later without it. */
        bool can_cover = windows->low[node] + option.wait <= option.high;
        bool can_precede = !other->follows[first->node] & (option.low < surely_by);
        option.high = min_int(option.high, surely_by);
        options[count] = option;
        count += (other == first) | (can_cover & can_precede);
    }
    /* With no other payment time before `first`, the cover is exactly its time. */
    bool sure = count == 1 && windows->open_at[windows->low[node]] >= surely_by;
    *payer = sure ? first->node : NO_NODE;
    return sure ? 0 : count;
}
