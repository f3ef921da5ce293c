#include "anneal/landscape.h"

#include <math.h>

/* A power of two whose whole multiples are exact doubles up to four times `magnitude`. */
static double grid_unit(double magnitude) {
    int exponent = 0;
    frexp(fmax(magnitude, 1e-200), &exponent);
    return ldexp(1, exponent - 51);
}

static double on_grid(double amount, double unit) {
    return rint(amount / unit) * unit;
}

static void round_money(Landscape *landscape) {
    const Cash *cash = landscape->cash;
    bool limited = isfinite(cash->debt_ceiling);
    /* The excess over the ceiling is summed over all periods, and that must be exact too. */
    double unit = grid_unit(cash->turnover * (limited ? cash->periods : 1));
    for (int node = 0; node < cash->network->count; node++) {
        const NodeCash *exact = &cash->nodes[node];
        landscape->nodes[node] =
            (NodeCash){on_grid(exact->start_cost, unit), on_grid(exact->finish_cost, unit),
                       on_grid(exact->payment, unit), exact->duration};
    }
    double weights = 1;
    for (int time = 0; time < cash->periods; time++) {
        landscape->settlement[time] = on_grid(cash->settlement[time], unit);
        landscape->counted[time] = 1;
        weights += cash->fee[time];
    }
    landscape->opening = on_grid(cash->opening, unit);
    landscape->ceiling = on_grid(cash->debt_ceiling, unit);
    landscape->rounder = 0x1.8p52 * grid_unit(2 * cash->turnover * weights);
}

static void list_movable(Landscape *landscape, bool paying) {
    const Network *network = landscape->cash->network;
    for (int node = 0; node < network->count; node++) {
        if (network->pays[node] == paying && network->earliest[node] < network->latest[node]) {
            landscape->movable[landscape->movable_count++] = node;
        }
    }
}

bool landscape_build(Landscape *landscape, const Cash *cash, const Kernel *kernel, Arena *arena) {
    *landscape = (Landscape){
        .cash = cash,
        .kernel = kernel,
        .dense = lag_table_suits(cash),
        .nodes = ARENA_ARRAY(arena, NodeCash, cash->network->count),
        .settlement = ARENA_ARRAY(arena, double, cash->padded_periods),
        .counted = ARENA_ARRAY(arena, double, cash->padded_periods),
        .movable = ARENA_ARRAY(arena, int, cash->network->count),
    };
    if (arena->failed) {
        return false;
    }
    round_money(landscape);
    list_movable(landscape, true);
    landscape->movable_payments = landscape->movable_count;
    list_movable(landscape, false);
    return !landscape->dense || lag_table_build(&landscape->table, cash, arena);
}
