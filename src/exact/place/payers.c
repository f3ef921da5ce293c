#include "exact/place/payers.h"

#include <math.h>
#include <string.h>

/* The soonest that a node in that slot, or in a later one, earns in any mode. */
static int earning_from(const Cash *cash, int node, int slot) {
    const Network *network = cash->network;
    int soonest = NEVER_COVERS;
    for (int number = 0; number < network_mode_count(network, node); number++) {
        const NodeMode *mode = network_mode(network, node, number);
        int first = max_int(mode->first, network_to_mode_slot(network, node, mode, slot - 1) + 1);
        soonest = min_int(soonest, first_earning(cash, mode, first));
    }
    return soonest;
}

/* With the payment in some slots, `high` is the latest of each node and `low` the earliest. Until
 * payers_measure ends, `follows` says whether the payment can cover the node at all. */
static void measure_stretch(Milestone *milestone, const Cash *cash, SlotRange slots, int *low,
                            int *high) {
    const Network *network = cash->network;
    Track track = network->tracks[milestone->node];
    memcpy(low, network->earliest, (size_t)network->count * sizeof *low);
    memcpy(high, network->latest, (size_t)network->count * sizeof *high);
    low[milestone->node] = slots.first;
    high[milestone->node] = slots.last;
    network_push_later(network, low);
    network_push_earlier(network, high);
    int first = track_finish(track, slots.first);
    int last = track_finish(track, slots.last);
    for (int node = 0; node < network->count; node++) {
        int wait = first - track_finish(network->tracks[node], high[node]);
        milestone->wait[node] = min_int(milestone->wait[node], wait);
        milestone->follows[node] =
            milestone->follows[node] || earning_from(cash, node, low[node]) <= last;
    }
}

/* Calendars stretch a path by different amounts on different days, so each slot of the payment is
 * tried; in a large network, each stretch of several. */
void payers_measure(Milestone *milestone, const Cash *cash, int *scratch) {
    const Network *network = cash->network;
    int first = network->earliest[milestone->node];
    int last = network->latest[milestone->node];
    double size = (double)(last - first + 1) * (network->count + network->lag_count);
    int stride = 1 + (int)fmin(size / most_measuring, last - first);
    for (int node = 0; node < network->count; node++) {
        milestone->wait[node] = NEVER_COVERS;
    }
    for (int slot = first; slot <= last; slot += stride) {
        SlotRange slots = {slot, min_int(slot + stride - 1, last)};
        measure_stretch(milestone, cash, slots, scratch, scratch + network->count);
    }
    for (int node = 0; node < network->count; node++) {
        bool can_cover = milestone->follows[node];
        milestone->follows[node] = milestone->wait[node] >= 0 || milestone->node == network->end ||
                                   milestone->node == node;
        milestone->wait[node] = can_cover ? max_int(0, milestone->wait[node]) : NEVER_COVERS;
    }
}

static int soonest_earning(const Ranges *ranges, int node) {
    int soonest = NEVER_COVERS;
    for (uint32_t open = ranges->modes[node]; open != 0; open &= open - 1) {
        int number = first_mode_of(open);
        const NodeMode *mode = network_mode(&ranges->network, node, number);
        soonest = min_int(soonest, first_earning(ranges->windows->problem->cash, mode,
                                                 ranges_of(ranges, node, number)->first));
    }
    return soonest;
}

/* Of the milestones that are never before the node's finish, the one that is surest to be early. */
static NodePayers payers_of(const Payers *payers, int node) {
    const Windows *windows = payers->ranges->windows;
    const Problem *problem = windows->problem;
    int finish = track_finish(windows->network->tracks[node], windows->high[node]);
    int earning = soonest_earning(payers->ranges, node);
    int first = problem->milestone_count - 1;
    uint32_t following = 0;
    for (int k = 0; k < problem->milestone_count; k++) {
        if (problem->milestones[k].follows[node] || payers->low[k] >= finish) {
            following |= 1U << k;
            first = payers->high[k] < payers->high[first] ? k : first;
        }
    }
    int payer = problem->milestones[first].node;
    uint32_t rivals = 0;
    for (int k = 0; k < problem->milestone_count; k++) {
        const Milestone *other = &problem->milestones[k];
        bool can_cover = other->wait[node] != NEVER_COVERS && payers->high[k] >= earning;
        bool can_precede = !other->follows[payer] && payers->low[k] < payers->high[first];
        rivals |= (uint32_t)(can_cover && can_precede) << k;
    }
    bool is_sure = rivals == 0 && windows->open_at[earning] >= payers->high[first];
    return (NodePayers){(rivals & following) | 1U << first, rivals & ~following,
                        is_sure ? payer : NO_NODE};
}

void payers_list(Payers *payers) {
    Windows *windows = payers->ranges->windows;
    const Problem *problem = windows->problem;
    windows_find_open_times(windows);
    for (int k = 0; k < problem->milestone_count; k++) {
        int node = problem->milestones[k].node;
        payers->low[k] = track_finish(windows->network->tracks[node], windows->low[node]);
        payers->high[k] = track_finish(windows->network->tracks[node], windows->high[node]);
    }
    for (int node = 0; node < windows->network->count; node++) {
        payers->nodes[node] = payers_of(payers, node);
    }
    payers->ranges->work += WORK_OF_NARROWING * (uint64_t)windows->network->count;
}

void payers_cover_earnings(const Payers *payers, int node, const int *restrict earnings, int count,
                           int *restrict covers) {
    const int *open_at = payers->ranges->windows->open_at;
    for (int s = 0; s < count; s++) {
        covers[s] = open_at[earnings[s]];
    }
    for (uint32_t rest = payers->nodes[node].others; rest != 0; rest &= rest - 1) {
        int low = payers->low[__builtin_ctz(rest)];
        int high = payers->high[__builtin_ctz(rest)];
        for (int s = 0; s < count && earnings[s] <= high; s++) {
            covers[s] = min_int(covers[s], max_int(earnings[s], low));
        }
    }
}

void payers_cover_finishes(const Payers *payers, int node, const int *restrict finishes, int count,
                           int *restrict covers) {
    for (uint32_t rest = payers->nodes[node].followers; rest != 0; rest &= rest - 1) {
        int k = __builtin_ctz(rest);
        int wait = payers->ranges->windows->problem->milestones[k].wait[node];
        int low = payers->low[k];
        int high = payers->high[k];
        for (int s = 0; s < count; s++) {
            covers[s] = min_int(covers[s], clamp_int(finishes[s] + wait, low, high));
        }
    }
}

/* Whether only its lags, its own last slot and its cover can keep the node from going later. */
static bool is_free_to_settle(const Ranges *ranges, int node) {
    const Network *network = &ranges->network;
    const Cash *cash = ranges->windows->problem->cash;
    const NodeMode *mode = network_mode(network, node, first_mode_of(ranges->modes[node]));
    bool is_free = !network->pays[node] && is_one_mode(ranges->modes[node]) &&
                   mode->track.timeline == network->tracks[node].timeline;
    for (int k = 0; k < mode->demands.count; k++) {
        is_free &= !is_capacity(cash, mode->demands.items[k].resource);
    }
    /* A map is exact only for fixed modes, and one to the node itself may hold it anywhere. */
    for (int k = network->leaving.first[node]; k < network->leaving.first[node + 1]; k++) {
        int to = network->leaving.lags[k].to;
        is_free &= to != node && is_one_mode(ranges->modes[to]);
    }
    return is_free;
}

/* One slot later, the node's first part becomes its last. That loses nothing while the new finish
 * is still within the first part's cover. */
static bool raise_node(Payers *payers, int node) {
    Ranges *ranges = payers->ranges;
    Windows *windows = ranges->windows;
    const Network *network = &ranges->network;
    int number = first_mode_of(ranges->modes[node]);
    const NodeMode *mode = network_mode(network, node, number);
    int low = windows->low[node];
    int earning = first_earning(windows->problem->cash, mode, low);
    int cover = payers_soonest(payers, node, earning, track_finish(mode->track, low));
    int slot = min_int(mode->last, track_finishing_by(mode->track, cover));
    for (int k = network->leaving.first[node]; k < network->leaving.first[node + 1]; k++) {
        const Lag *lag = &network->leaving.lags[k];
        slot = min_int(slot, lag_earlier(network->maps, lag, windows->low[lag->to]));
    }
    windows->low[node] = ranges_of(ranges, node, number)->first = max_int(low, slot);
    return windows->low[node] <= windows->high[node];
}

bool payers_raise_to_settled(Payers *payers) {
    const Windows *windows = payers->ranges->windows;
    for (int node = windows->network->end - 1; node >= 0; node--) {
        if (windows->low[node] < windows->high[node] && is_free_to_settle(payers->ranges, node) &&
            !raise_node(payers, node)) {
            return false;
        }
    }
    return true;
}
