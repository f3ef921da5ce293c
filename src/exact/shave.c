#include "exact/shave.h"

#include <math.h>

/* With the node at a given time, the bound falls by what its belief there lacks of its best. */
static void shave_node(Shaving *shaving, const Relaxation *relaxation, int node, double margin) {
    const Windows *windows = relaxation->windows;
    const double *beliefs = relaxation_beliefs(relaxation, node, windows->low[node]);
    double best = relaxation->nodes[node].best;
    int width = windows->high[node] - windows->low[node] + 1;
    int first = 0;
    int last = width - 1;
    double least_loss = shaving->least_loss;
    for (; first < last && best - beliefs[first] >= margin; first++) {
        least_loss = best - beliefs[first] < least_loss ? best - beliefs[first] : least_loss;
    }
    for (; first < last && best - beliefs[last] >= margin; last--) {
        least_loss = best - beliefs[last] < least_loss ? best - beliefs[last] : least_loss;
    }
    shaving->least_loss = least_loss;
    shaving->kept += last - first + 1;
    shaving->cut += width - (last - first + 1);
    windows->high[node] = windows->low[node] + last;
    windows->low[node] += first;
}

Shaving shave_windows(const Relaxation *relaxation, double margin) {
    Shaving shaving = {.least_loss = INFINITY};
    for (int node = 0; node < relaxation->windows->problem->cash->network->count; node++) {
        shave_node(&shaving, relaxation, node, margin);
    }
    return shaving;
}
