#include "exact/place/division.h"

#include "model/cash/precision.h"
#include "model/cash/settle.h"

#include <math.h>

/* The best split of one kind so far. */
typedef struct {
    Split split;
    double score;
} Choice;

static const Choice no_choice = {{.node = NO_NODE}, -INFINITY};

static void consider(Choice *choice, Split split, double score) {
    if (choice->split.node == NO_NODE || score > choice->score) {
        *choice = (Choice){split, score};
    }
}

static Split split_at(int node, int slot, const int *times) {
    return (Split){node, slot, .is_first = times[node] <= slot};
}

static int finish_in(const Network *network, const int *times, int node) {
    return track_finish(network->tracks[node], times[node]);
}

/* How much the relaxed schedule gains from a milestone's window being wider than one time. */
static double overstatement(const Relaxation *relaxation, const Payers *payers, int k,
                            const int *times) {
    const Problem *problem = relaxation->windows->problem;
    const Network *network = problem->cash->network;
    const double *receipt = relaxation->dual.receipt;
    double sum = 0;
    for (int node = 0; node < network->count; node++) {
        int finish = finish_in(network, times, node);
        int cover = payers->cover_at[finish];
        int paid = max_int(payers->low[k], finish + problem->milestones[k].wait[node]);
        paid = paid <= payers->high[k] ? min_int(paid, cover) : cover;
        sum += problem->cash->nodes[node].payment * (receipt[paid] - receipt[cover]);
    }
    return sum;
}

/* Halves the payment window that costs the bound most. */
static Split split_payment(const Relaxation *relaxation, const Payers *payers, const int *times) {
    const Windows *windows = relaxation->windows;
    const Cash *cash = windows->problem->cash;
    int first_milestone = cash->payment_count - windows->problem->milestone_count;
    Choice choice = no_choice;
    for (int k = 0; k < cash->payment_count; k++) {
        int node = cash->payments[k];
        int width = windows->high[node] - windows->low[node];
        if (width == 0) {
            continue;
        }
        double cost = least_window_cost * precision_scale(cash);
        cost += k >= first_milestone ? overstatement(relaxation, payers, k - first_milestone, times)
                                     : 0;
        consider(&choice, split_at(node, windows->low[node] + (width - 1) / 2, times),
                 cost * sqrt(width) * (node == cash->network->end ? end_priority : 1));
    }
    return choice.split;
}

/* Takes the node whose open modes differ most in length, and tries its relaxed one first. */
static Split split_mode(const Ranges *ranges, const int *times) {
    const Network *network = &ranges->network;
    Choice choice = no_choice;
    for (int node = 0; node < network->count; node++) {
        SlotRange durations = {MOST_PERIODS, 0};
        for (uint32_t open = ranges->modes[node]; open != 0; open &= open - 1) {
            int duration = network_mode(network, node, first_mode_of(open))->track.duration;
            durations =
                (SlotRange){min_int(durations.first, duration), max_int(durations.last, duration)};
        }
        if (!is_one_mode(ranges->modes[node])) {
            int width = ranges->windows->high[node] - ranges->windows->low[node];
            consider(&choice, (Split){node, 0, 1U << network_mode_in(network, times, node), true},
                     (1.0 + durations.last - durations.first) / sqrt(1 + width));
        }
    }
    return choice.split;
}

/* The worst overload of a capacity that has been measured. */
static int worst_overload(const Rents *rents, int *worst_time) {
    const Cash *cash = rents->ranges->windows->problem->cash;
    int worst = -1;
    double highest = 0;
    for (int resource = 0; resource < cash->instance->resources.names.count; resource++) {
        const double *overload = resource_row(cash, rents->overload, resource);
        int periods =
            is_capacity(cash, resource) ? rents->ranges->windows->high[cash->network->end] : 0;
        for (int time = 0; time < periods; time++) {
            double share = overload[time] * sqrt(rents->weights[resource]);
            if (overload[time] > 0 && (worst < 0 || share > highest)) {
                worst = resource;
                highest = share;
                *worst_time = time;
            }
        }
    }
    return worst;
}

/* Takes the largest task of the worst overload that can leave it, with the modes fixed. One part
 * then has it finished before that period, or started after it. */
static Split split_overload(Rents *rents, const int *times) {
    const Ranges *ranges = rents->ranges;
    const Network *network = &ranges->network;
    int time = 0;
    int resource = rents_measure(rents, times) ? worst_overload(rents, &time) : -1;
    Choice choice = no_choice;
    for (int node = 0; resource >= 0 && node < network->count; node++) {
        int number = network_mode_in(network, times, node);
        const NodeMode *mode = network_mode(network, node, number);
        const SlotRange *slots = ranges_of(ranges, node, number);
        int slot = network_to_mode_slot(network, node, mode, times[node]);
        SlotRange working = {track_finishing_by(mode->track, time) + 1,
                             track_starting_by(mode->track, time)};
        double size = demands_of(&mode->demands, resource) * mode->track.duration;
        int before = working.first - slots->first;
        int after = slots->last - working.last;
        if (size > 0 && slot >= working.first && slot <= working.last &&
            max_int(before, after) > 0) {
            bool leaves_early = before >= after;
            int last = network_to_node_slot(network, node, mode,
                                            leaves_early ? working.first - 1 : working.last);
            consider(&choice, (Split){node, last, .is_first = leaves_early}, size);
        }
    }
    return choice.split;
}

/* Takes the node with the most at stake between the covers that its window allows. Each part gets a
 * stretch of one cover, or of slots in which the payment falls within the task. */
static Split split_cover(const Relaxation *relaxation, const Payers *payers, const int *times) {
    const Ranges *ranges = payers->ranges;
    const Network *network = &ranges->network;
    const Cash *cash = ranges->windows->problem->cash;
    Choice choice = no_choice;
    for (int node = 0; node < network->count; node++) {
        int number = first_mode_of(ranges->modes[node]);
        const NodeMode *mode = network_mode(network, node, number);
        SlotRange slots = *ranges_of(ranges, node, number);
        int last_finish = track_finish(mode->track, slots.last);
        int cover =
            payers_soonest(payers, node, first_earning(cash, mode, slots.first), last_finish);
        if (cash->nodes[node].payment == 0 || slots.first == slots.last || cover >= last_finish) {
            continue;
        }
        int own = network_to_mode_slot(network, node, mode, times[node]);
        int next = payers_soonest(payers, node, cover + 1, last_finish);
        while (next < last_finish && track_finishing_by(mode->track, next) < own) {
            cover = next;
            next = payers_soonest(payers, node, cover + 1, last_finish);
        }
        int slot = track_finishing_by(mode->track, cover);
        slot = slot >= slots.first
                   ? slot
                   : (slots.first + min_int(slots.last, slot + cash_parts(cash, mode))) / 2;
        double stake =
            relaxation->dual.receipt[cover] - relaxation->dual.receipt[next] + least_cover_stake;
        consider(&choice,
                 split_at(node,
                          network_to_node_slot(network, node, mode, min_int(slot, slots.last - 1)),
                          times),
                 cash->nodes[node].payment * stake);
    }
    return choice.split;
}

void division_latest(const Ranges *ranges, int *times) {
    const Network *network = &ranges->network;
    for (int node = 0; node < network->count; node++) {
        times[node] = ranges->windows->high[node];
        if (network->width > network->count) {
            times[network->count + node] = first_mode_of(ranges->modes[node]);
        }
    }
}

/* Tightening may have moved on since the times were decoded. */
static void bring_into_branch(const Ranges *ranges, const int *relaxed, int *times) {
    const Network *network = &ranges->network;
    division_latest(ranges, times);
    for (int node = 0; node < network->count; node++) {
        int number = network_mode_in(network, relaxed, node);
        times[node] = clamp_int(relaxed[node], ranges->windows->low[node], times[node]);
        if (number > 0 && (ranges->modes[node] >> number & 1U) != 0) {
            times[network->count + node] = number;
        }
    }
    times[network->end] = max_int(times[network->end], network_finish(network, times));
}

/* Any open window, for a branch whose overload no rule above has found a task in. */
static Split split_any(const Windows *windows, const int *times) {
    for (int node = 0; node < windows->network->count; node++) {
        if (windows->low[node] < windows->high[node]) {
            return split_at(node, (windows->low[node] + windows->high[node]) / 2, times);
        }
    }
    return no_choice.split;
}

Split division_choose(const Relaxation *relaxation, const Payers *payers, Rents *rents,
                      const int *relaxed, int *scratch) {
    const Ranges *ranges = payers->ranges;
    int *times = scratch;
    bring_into_branch(ranges, relaxed, times);
    settle_find_covers(relaxation->windows->problem->cash, times, payers->cover_at);
    Split split = split_payment(relaxation, payers, times);
    split = split.node != NO_NODE ? split : split_mode(ranges, times);
    split = split.node != NO_NODE ? split : split_overload(rents, times);
    split = split.node != NO_NODE ? split : split_cover(relaxation, payers, times);
    if (split.node != NO_NODE) {
        return split;
    }
    division_latest(ranges, times);
    split = split_overload(rents, times);
    return split.node == NO_NODE && rents_measure(rents, times) ? split_any(ranges->windows, times)
                                                                : split;
}
