#include "kernel/settle/balance.h"

#include <assert.h>
#include <math.h>
#include <string.h>

/* A power of two, of which `magnitude` is less than 2^50. */
static double grain_for(double magnitude) {
    int exponent = 0;
    frexp(fmax(magnitude, LEAST_MONEY), &exponent);
    return ldexp(1, exponent - 50);
}

bool grains_build(Grains *grains, const Cash *cash, Arena *arena) {
    /* The excess over a ceiling is summed over all periods, and that must be exact too. */
    double grain = grain_for(cash->turnover * (isfinite(cash->debt_ceiling) ? cash->periods : 1));
    *grains = (Grains){
        .nodes = ARENA_ARRAY(arena, NodeGrains, cash->network->count),
        .closing = ARENA_ARRAY(arena, int64_t, cash->periods),
        .opening = llrint(cash->opening / grain),
        /* It exceeds the turnover only where every schedule ends at time 0. */
        .overhead = llrint(fmin(cash->terms->overhead, cash->turnover) / grain),
        .grain = grain,
        .zero = 0x1.8p52 * grain,
        .ceiling = rint(cash->debt_ceiling / grain) * grain,
        .saving = ARENA_ARRAY(arena, double, cash->padded_periods),
        .counted = ARENA_ARRAY(arena, double, cash->padded_periods),
    };
    if (arena->failed) {
        return false;
    }
    for (int node = 0; node < cash->network->count; node++) {
        const NodeCash *money = &cash->nodes[node];
        grains->nodes[node] =
            (NodeGrains){llrint(money->start_cost / grain), llrint(money->finish_cost / grain),
                         llrint(money->payment / grain), money->duration};
    }
    double weights = 1;
    for (int time = 0; time < cash->periods; time++) {
        grains->closing[time] = llrint(cash->closing[time] / grain);
        /* Sums of a few such amounts must stay below 2^51 grains to be exact. */
        assert(fabs(cash->closing[time]) <= 0x1p50 * grain);
        grains->counted[time] = 1;
        weights += cash->fee[time];
    }
    double worth_grain = grain_for(weights);
    for (int time = 0; time < cash->periods; time++) {
        grains->saving[time] = rint(cash->saving[time] / worth_grain) * worth_grain;
    }
    grains->rounder = 0x1.8p52 * grain_for(cash->turnover * weights);
    return true;
}

Balance balance_new(const Cash *cash, const Grains *grains, Arena *arena) {
    int periods = cash->padded_periods;
    Balance balance = {
        .cash = cash,
        .grains = *grains,
        .outflow = ARENA_ARRAY(arena, int64_t, periods),
        .debt = ARENA_ARRAY(arena, double, periods),
        .peak = ARENA_ARRAY(arena, double, PERIOD_BLOCK + periods),
        .worth = ARENA_ARRAY(arena, double, periods),
        .trial_debt = ARENA_ARRAY(arena, double, periods),
        .trial_peak = ARENA_ARRAY(arena, double, periods),
    };
    if (arena->failed) {
        return balance;
    }
    balance.peak += PERIOD_BLOCK;
    for (int time = 0; time < periods; time++) {
        memcpy(&balance.outflow[time], &grains->zero, sizeof grains->zero);
    }
    return balance;
}
