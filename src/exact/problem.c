#include "exact/problem.h"

#include "model/cash/precision.h"

#include <math.h>

/* A feasible schedule loses no more than all spending at once with nothing received, and finances
 * no more than the turnover or the ceiling in any period. The floor must lie strictly below that,
 * rounding included, since a branch whose bound is at the floor is closed. */
static double lowest_npv(const Cash *cash) {
    double fees = 0;
    for (int time = 0; time < cash->periods; time++) {
        fees += cash->fee[time];
    }
    const double safety = 1.01;
    return -safety * (cash->stake + fees * fmin(cash->turnover, cash->debt_ceiling)) - LEAST_MONEY;
}

bool problem_build(Problem *problem, const Subject *subject, Stop *stop, Arena *arena) {
    const Cash *cash = subject->cash;
    const Network *network = cash->network;
    int count = cash->payment_count <= MOST_MILESTONES ? cash->payment_count : 1;
    *problem = (Problem){
        .cash = cash,
        .kernel = subject->kernel,
        .rules = subject->rules,
        .table = subject->table,
        .patience = patience_of(cash),
        .tolerance = precision_tolerance(cash),
        .debt_rounding = precision_debt_rounding(cash),
        .floor = lowest_npv(cash),
        .milestones = ARENA_ARRAY(arena, Milestone, count),
        .milestone_count = count,
        .has_tolls = branch_has_tolls(cash),
        .has_open_times = cash->next_date != NULL || cash->payment_count > count,
    };
    int *scratch = ARENA_ARRAY(arena, int, 2 * network->count);
    for (int k = 0; k < count && !arena->failed && !stop_requested(stop); k++) {
        Milestone *milestone = &problem->milestones[k];
        milestone->node = cash->payments[cash->payment_count - count + k];
        milestone->wait = ARENA_ARRAY(arena, int, network->count);
        milestone->follows = ARENA_ARRAY(arena, bool, network->count);
        if (!arena->failed) {
            subject->rules->measure(milestone, cash, scratch);
        }
    }
    return !arena->failed;
}
