#include "exact/settle/split.h"

#include "base/integer.h"
#include "exact/settle/covers.h"
#include "model/cash/precision.h"
#include "model/cash/settle.h"

#include <math.h>

/* How much the relaxed schedule gains from a milestone's window being wider than one time. */
static double overstatement(const Relaxation *relaxation, const Milestone *milestone,
                            const int *times, const int *cover_at) {
    const Windows *windows = relaxation->windows;
    const Cash *cash = windows->problem->cash;
    const double *receipt = relaxation->dual.receipt;
    int low = windows->low[milestone->node];
    int high = windows->high[milestone->node];
    double sum = 0;
    for (int node = 0; node < cash->network->count; node++) {
        int cover = cover_at[times[node]];
        int paid = max_int(low, times[node] + milestone->wait[node]);
        paid = paid <= high ? min_int(paid, cover) : cover;
        sum += cash->nodes[node].payment * (receipt[paid] - receipt[cover]);
    }
    return sum;
}

/* Under tolls a milestone's beliefs tell where it may lie: the mean of the times that lose little.
 */
static int likely_offset(const Relaxation *relaxation, int node, int width) {
    const double *beliefs = relaxation_beliefs(relaxation, node, relaxation->windows->low[node]);
    double widest = widest_loss * precision_scale(relaxation->windows->problem->cash);
    double weights = 0;
    double sum = 0;
    for (int offset = 0; offset <= width; offset++) {
        double weight = fmax(0, 1 - (relaxation->nodes[node].best - beliefs[offset]) / widest);
        weights += weight * weight;
        sum += weight * weight * offset;
    }
    /* Tightening may have cut all of those times since. */
    return weights > 0 ? min_int((int)(sum / weights), width - 1) : (width - 1) / 2;
}

/* Cuts the payment window that costs the bound most. Tolls make up for much of its width. */
static Split split_payment(const Relaxation *relaxation, const int *times, int *cover_at) {
    const Windows *windows = relaxation->windows;
    const Problem *problem = windows->problem;
    const Cash *cash = problem->cash;
    int first_milestone = cash->payment_count - problem->milestone_count;
    bool has_tolls = problem->has_tolls;
    double least_cost =
        (has_tolls ? least_tolled_window_cost : least_window_cost) * precision_scale(cash);
    settle_find_covers(cash, times, cover_at);
    Split split = {.node = NO_NODE};
    double best = -1;
    for (int k = 0; k < cash->payment_count; k++) {
        int node = cash->payments[k];
        int width = windows->high[node] - windows->low[node];
        double cost = least_cost;
        if (width > 0 && k >= first_milestone) {
            const Milestone *milestone = &problem->milestones[k - first_milestone];
            cost += overstatement(relaxation, milestone, times, cover_at);
        }
        double score =
            cost * (has_tolls ? 1 : sqrt(width)) * (node == cash->network->end ? end_priority : 1);
        if (width > 0 && score > best) {
            best = score;
            int offset = has_tolls ? likely_offset(relaxation, node, width) : (width - 1) / 2;
            split = (Split){node, .time = windows->low[node] + offset};
        }
    }
    return split;
}

/* Takes the node with the most at stake between its cover in the relaxed schedule and a
 * neighbouring one. A node that brings in nothing is best at its latest under any cover. */
static Split split_cover(const Relaxation *relaxation, const int *times) {
    const Windows *windows = relaxation->windows;
    const Cash *cash = windows->problem->cash;
    const double *receipt = relaxation->dual.receipt;
    Split split = {.node = NO_NODE};
    double best = -1;
    for (int node = 0; node < cash->network->count; node++) {
        int high = windows->high[node];
        int cover = windows_soonest_cover(windows, node, windows->low[node]);
        if (cash->nodes[node].payment == 0 || cover >= high) {
            continue;
        }
        int next = windows_soonest_cover(windows, node, cover + 1);
        while (next < high && next < times[node]) {
            cover = next;
            next = windows_soonest_cover(windows, node, cover + 1);
        }
        double stake =
            cash->nodes[node].payment * (receipt[cover] - receipt[next] + least_cover_stake);
        if (split.node == NO_NODE || stake > best) {
            best = stake;
            split = (Split){node, .time = cover};
        }
    }
    return split;
}

Split split_choose(const Relaxation *relaxation, const int *times, int *cover_at) {
    Split split = split_payment(relaxation, times, cover_at);
    split = split.node != NO_NODE ? split : split_cover(relaxation, times);
    split.is_first = split.node != NO_NODE && times[split.node] <= split.time;
    return split;
}
