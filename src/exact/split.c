#include "exact/split.h"

#include "base/integer.h"
#include "model/settle.h"

#include <math.h>

static Split split_payment(const Relaxation *relaxation, const int *times, const int *covers,
                           int *cover_at, double *score) {
    const Windows *windows = relaxation->windows;
    const Problem *problem = windows->problem;
    const Cash *cash = windows->problem->cash;
    Split split = {NO_NODE, 0};
    double best = -1;
    for (int k = 0; k < cash->payment_count; k++)
        score[cash->payments[k]] = 0;
    if (0) {
        settle_find_covers(cash, times, cover_at);
        const double *price = relaxation->price + cash->terms->payment_delay;
        for (int node = 0; node < cash->network->count; node++) {
            double error =
                cash->nodes[node].payment * (price[covers[node]] - price[cover_at[times[node]]]);
            if (error <= 0)
                continue;
            for (int k = 0; k < problem->milestone_count; k++) {
                const Milestone *m = &problem->milestones[k];
                int paid = max_int(windows->low[m->node], times[node] + m->wait[node]);
                if (paid <= windows->high[m->node] && paid < cover_at[times[node]])
                    score[m->node] +=
                        cash->nodes[node].payment * (price[paid] - price[cover_at[times[node]]]);
            }
        }
    }
    for (int k = 0; k < cash->payment_count; k++) {
        int node = cash->payments[k];
        int width = windows->high[node] - windows->low[node];
        double weight = (node == cash->network->end ? 2 : 1) * pow(width, 1) *
                        (score[node] + 0.001 * cash->terms->price + 1e-200);
        if (width > 0 && weight > best) {
            best = weight;
            split = (Split){node, windows->low[node] + (width - 1) / 2 + (0 && width % 2 == 0)};
        }
    }
    return split;
}

static double best_belief(const Relaxation *relaxation, int node, int first, int last) {
    double best = -INFINITY;
    for (int time = first; time <= last; time++) {
        double belief = *relaxation_beliefs(relaxation, node, time);
        best = belief > best ? belief : best;
    }
    return best;
}

static Split split_cover(const Relaxation *relaxation, double margin) {
    const Windows *windows = relaxation->windows;
    const Cash *cash = windows->problem->cash;
    const double *price = relaxation->price + cash->terms->payment_delay;
    Split split = {NO_NODE, 0};
    double best = -1;
    for (int node = 0; node < cash->network->count; node++) {
        int low = windows->low[node];
        int high = windows->high[node];
        if (cash->nodes[node].payment == 0 || low == high) {
            continue;
        }
        for (int cover = windows_soonest_cover(windows, node, low); cover < high;) {
            int next = windows_soonest_cover(windows, node, cover + 1);
            double apart = fabs(best_belief(relaxation, node, low, cover) -
                                best_belief(relaxation, node, cover + 1, high));
            double stake = cash->nodes[node].payment * (price[cover] - price[next] + 1e-9);
            double weight = stake / (apart + 0.1 * margin);
            if (weight > best) {
                best = weight;
                split = (Split){node, cover};
            }
            cover = next;
        }
    }
    return split;
}

Split split_choose(const Relaxation *relaxation, const int *times, const int *covers, int *cover_at,
                   double *score, double margin) {
    Split split = split_payment(relaxation, times, covers, cover_at, score);
    return split.node != NO_NODE ? split : split_cover(relaxation, margin);
}
