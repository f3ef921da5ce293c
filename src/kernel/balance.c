#include "kernel/balance.h"

#include <math.h>
#include <string.h>

/* A power of two, of which `magnitude` is less than 2^50. */
static double grid_unit(double magnitude) {
    int exponent = 0;
    frexp(fmax(magnitude, 1e-200), &exponent);
    return ldexp(1, exponent - 50);
}

bool grid_build(Grid *grid, const Cash *cash, Arena *arena) {
    /* The excess over a ceiling is summed over all periods, and that must be exact too. */
    double unit = grid_unit(cash->turnover * (isfinite(cash->debt_ceiling) ? cash->periods : 1));
    *grid = (Grid){
        .nodes = ARENA_ARRAY(arena, NodeUnits, cash->network->count),
        .settlement = ARENA_ARRAY(arena, int64_t, cash->periods),
        .opening = llrint(cash->opening / unit),
        .zero = 0x1.8p52 * unit,
        .ceiling = rint(cash->debt_ceiling / unit) * unit,
        .saving = ARENA_ARRAY(arena, double, cash->padded_periods),
        .counted = ARENA_ARRAY(arena, double, cash->padded_periods),
    };
    if (arena->failed) {
        return false;
    }
    for (int node = 0; node < cash->network->count; node++) {
        const NodeCash *money = &cash->nodes[node];
        grid->nodes[node] =
            (NodeUnits){llrint(money->start_cost / unit), llrint(money->finish_cost / unit),
                        llrint(money->payment / unit), money->duration};
    }
    double weights = 1;
    for (int time = 0; time < cash->periods; time++) {
        grid->settlement[time] = llrint(cash->settlement[time] / unit);
        grid->counted[time] = 1;
        weights += cash->fee[time];
    }
    double price_unit = grid_unit(weights);
    for (int time = 0; time < cash->periods; time++) {
        double saving = cash->terms->financing_rate * cash->discount[time];
        grid->saving[time] = rint(saving / price_unit) * price_unit;
    }
    grid->rounder = 0x1.8p52 * grid_unit(cash->turnover * weights);
    return true;
}

Balance balance_new(const Cash *cash, const Grid *grid, Arena *arena) {
    int periods = cash->padded_periods;
    Balance balance = {
        .cash = cash,
        .grid = *grid,
        .outflow = ARENA_ARRAY(arena, int64_t, periods),
        .debt = ARENA_ARRAY(arena, double, periods),
        .peak = ARENA_ARRAY(arena, double, PERIOD_BLOCK + periods),
        .price = ARENA_ARRAY(arena, double, periods),
        .trial_debt = ARENA_ARRAY(arena, double, periods),
        .trial_peak = ARENA_ARRAY(arena, double, periods),
    };
    if (arena->failed) {
        return balance;
    }
    balance.peak += PERIOD_BLOCK;
    for (int time = 0; time < periods; time++) {
        memcpy(&balance.outflow[time], &grid->zero, sizeof grid->zero);
    }
    return balance;
}
