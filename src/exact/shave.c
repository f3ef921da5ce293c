#include "exact/shave.h"

#include "base/integer.h"

#include <math.h>

static void shave_node(Shaving *shaving, const Windows *windows, int node, const double *beliefs,
                       double best, double margin) {
    int first = 0;
    int count = windows->high[node] - windows->low[node] + 1;
    int last = count - 1;
    double highest_cut = -INFINITY;
    for (; first <= last && beliefs[first] <= best - margin; first++) {
        highest_cut = beliefs[first] > highest_cut ? beliefs[first] : highest_cut;
    }
    for (; first <= last && beliefs[last] <= best - margin; last--) {
        highest_cut = beliefs[last] > highest_cut ? beliefs[last] : highest_cut;
    }
    shaving->least_loss =
        best - highest_cut < shaving->least_loss ? best - highest_cut : shaving->least_loss;
    shaving->kept += last - first + 1;
    shaving->cut += count - (last - first + 1);
    windows->high[node] = windows->low[node] + last;
    windows->low[node] += first;
}

static void probe(const Relaxation *relaxation, const Milestone *milestone, double *loss) {
    const Windows *windows = relaxation->windows;
    int low = windows->low[milestone->node];
    int high = windows->high[milestone->node];
    for (int time = low; time <= high; time++) {
        loss[time - low] = relaxation_beliefs(relaxation, milestone->node, time)[0] -
                           relaxation->nodes[milestone->node].best;
    }
    for (int node = 0; low < high && node < windows->problem->cash->network->count; node++) {
        if (node == milestone->node)
            continue;
        const double *beliefs = relaxation_beliefs(relaxation, node, 0);
        double top = relaxation->nodes[node].best;
        int to = milestone->to[node];
        if (windows->high[node] + to > low) {
            double best = -INFINITY;
            for (int t = windows->low[node]; t < windows->high[node] && best < top; t++) {
                best = beliefs[t] > best ? beliefs[t] : best;
                if (t + to >= low)
                    loss[t + to - low] += best - top;
            }
        }
        int from = milestone->from[node];
        if (high + from > windows->low[node]) {
            double best = -INFINITY;
            for (int t = windows->high[node]; t > windows->low[node] && best < top; t--) {
                best = beliefs[t] > best ? beliefs[t] : best;
                if (t - from <= high)
                    loss[t - from - low] += best - top;
            }
        }
    }
}

Shaving shave_windows(Relaxation *relaxation, double margin, double *scratch) {
    const Windows *windows = relaxation->windows;
    const Problem *problem = windows->problem;
    Shaving shaving = {.least_loss = INFINITY};
    int count = 1 ? problem->milestone_count : 0;
    for (int k = 0; k < count; k++) {
        probe(relaxation, &problem->milestones[k], scratch + k * problem->cash->periods);
    }
    for (int k = 0; k < count; k++) {
        shave_node(&shaving, windows, problem->milestones[k].node,
                   scratch + k * problem->cash->periods, 0, margin);
    }
    for (int node = 0; node < problem->cash->network->count; node++) {
        if (windows->low[node] <= windows->high[node])
            shave_node(&shaving, windows, node,
                       relaxation_beliefs(relaxation, node, windows->low[node]),
                       relaxation->nodes[node].best, margin);
    }
    return shaving;
}
