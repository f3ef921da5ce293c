#include "exact/place/first_bound.h"

#include "base/integer.h"

#include <math.h>

/* Each part is paid, and spends all its cost, when it is earned. */
static double value_in(const Cash *cash, int node, const NodeMode *mode, int slot) {
    int parts = cash_parts(cash, mode);
    double value = 0;
    for (int done = slot - parts + 1; done <= slot; done++) {
        int time = track_finish(mode->track, done);
        value += cash->nodes[node].payment * cash->discount[time + cash->terms->payment_delay] -
                 (mode->start_cost + mode->finish_cost) * cash->discount[time];
    }
    return value / parts;
}

/* That value is a fixed amount times falling discounts, so it is highest at an end of the window.
 */
static double best_value(const Cash *cash, int node) {
    const Network *network = cash->network;
    double best = -INFINITY;
    for (int number = 0; number < network_mode_count(network, node); number++) {
        const NodeMode *mode = network_mode(network, node, number);
        int first = max_int(mode->first,
                            network_to_mode_slot(network, node, mode, network->earliest[node]));
        int last =
            min_int(mode->last, network_to_mode_slot(network, node, mode, network->latest[node]));
        if (first <= last) {
            best = fmax(best,
                        fmax(value_in(cash, node, mode, first), value_in(cash, node, mode, last)));
        }
    }
    return best;
}

static double best_closing(const Cash *cash) {
    const Network *network = cash->network;
    double best = -INFINITY;
    double overhead = 0;
    for (int finish = 0; finish <= network->latest[network->end]; finish++) {
        if (finish >= network->earliest[network->end]) {
            double closing =
                cash->closing[finish] * cash->discount[finish + cash->terms->payment_delay];
            best = fmax(best, closing + cash->retention[finish] - overhead);
        }
        overhead += cash->terms->overhead * cash->discount[finish];
    }
    return best;
}

double first_bound_of(const Cash *cash) {
    double bound = cash->opening * cash->discount[0] - cash->capital + best_closing(cash);
    for (int node = 0; node < cash->network->count; node++) {
        bound += best_value(cash, node);
    }
    return bound;
}
