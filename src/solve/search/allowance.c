#include "solve/search/allowance.h"

#include "exact/relaxation.h"
#include "model/capacity.h"
#include "solve/tuning.h"

#include <math.h>

static double cost_of_work(double size, double cached, double slowest) {
    return fmin(fmax(1, sqrt(size / cached)), slowest);
}

Allowance allowance_new(const Cash *cash, double effort) {
    const Network *network = cash->network;
    bool tangled = network->cyclic && network->count >= LEAST_TANGLED_NODES;
    double relaxation = tangled ? INFINITY : (double)relaxation_size(cash);
    double allowance = auto_allowance;
    if (cash->placing && !instance_has_resources(cash->instance)) {
        allowance = fmin(allowance,
                         fmax(least_placing_allowance, placing_allowance_of_node * network->count));
    }
    return (Allowance){
        .left = effort * allowance,
        .walk_cost =
            cost_of_work(network->count + network->lag_count, cached_network, slowest_walk_work),
        .proof_cost = cost_of_work(relaxation, cached_relaxation, slowest_proof_work),
    };
}

double allowance_walk_work(const Allowance *allowance, double share) {
    return share * fmax(0, allowance->left) / allowance->walk_cost;
}

double allowance_proof_work(const Allowance *allowance, double share) {
    return share * fmax(0, allowance->left) / allowance->proof_cost;
}
