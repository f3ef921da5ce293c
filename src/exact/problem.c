#include "exact/problem.h"

#include "base/integer.h"
#include "model/precision.h"

#include <math.h>

/* Longest paths to and from a node, found by pushing a schedule that leaves all else far away. */
static void measure_paths(Milestone *milestone, const Network *network, int *from_payment) {
    enum { FAR = 100 * MOST_PERIODS };
    for (int node = 0; node < network->count; node++) {
        milestone->wait[node] = node == milestone->node ? 0 : FAR;
        from_payment[node] = -milestone->wait[node];
    }
    network_push_earlier(network, milestone->wait);
    network_push_later(network, from_payment);
    for (int node = 0; node < network->count; node++) {
        int to_payment = -milestone->wait[node];
        milestone->follows[node] = to_payment >= 0;
        /* A payment covers what is at its own time, so only a path of positive length, which puts
         * the node strictly after it, rules it out. Otherwise it comes no sooner than the node,
         * and no sooner than the path from the node allows. */
        bool always_after = from_payment[node] > 0;
        milestone->wait[node] = always_after ? NEVER_COVERS : max_int(0, to_payment);
    }
}

/* A feasible schedule loses no more than all spending at once with nothing received, and finances
 * no more than the turnover or the ceiling in any period. The floor must lie strictly below that,
 * rounding included, since a branch whose bound is at the floor is closed. */
static double lowest_npv(const Cash *cash) {
    double fees = 0;
    for (int time = 0; time < cash->periods; time++) {
        fees += cash->fee[time];
    }
    const double safety = 1.01;
    return -safety * (cash->turnover + fees * fmin(cash->turnover, cash->debt_ceiling)) -
           LEAST_MONEY;
}

bool problem_build(Problem *problem, const Cash *cash, const Kernel *kernel, Stop *stop,
                   Arena *arena) {
    const Network *network = cash->network;
    int count = cash->payment_count <= MOST_MILESTONES ? cash->payment_count : 1;
    *problem = (Problem){
        .cash = cash,
        .kernel = kernel,
        .tolerance = precision_tolerance(cash),
        .debt_rounding = precision_debt_rounding(cash),
        .floor = lowest_npv(cash),
        .milestones = ARENA_ARRAY(arena, Milestone, count),
        .milestone_count = count,
    };
    int *scratch = ARENA_ARRAY(arena, int, network->count);
    for (int k = 0; k < count && !arena->failed && !stop_requested(stop); k++) {
        Milestone *milestone = &problem->milestones[k];
        milestone->node = cash->payments[cash->payment_count - count + k];
        milestone->wait = ARENA_ARRAY(arena, int, network->count);
        milestone->follows = ARENA_ARRAY(arena, bool, network->count);
        if (!arena->failed) {
            measure_paths(milestone, network, scratch);
        }
    }
    return !arena->failed;
}
