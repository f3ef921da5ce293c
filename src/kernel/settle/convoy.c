#include "kernel/settle/convoy.h"

#include "kernel/settle/dense.h"

#include <assert.h>

/* Each of the two rounds a few times for a period or a node, and each time by no more than a grain
 * at the highest worth of cash. */
double convoy_doubt(const Cash *cash, const Grains *grains) {
    double worth = 1;
    for (int time = 0; time < cash->periods; time++) {
        worth += cash->fee[time];
    }
    return 32.0 * (cash->periods + cash->network->count) * grains->grain * worth;
}

static NodeCash money_of(NodeGrains amounts, double grain) {
    return (NodeCash){grain * (double)amounts.start_cost, grain * (double)amounts.finish_cost,
                      grain * (double)amounts.payment, amounts.duration};
}

/* Lanes that are not in use go through the motions, so they too get a schedule. */
static void fill(Convoy *convoy, const Grains *grains) {
    const Network *network = convoy->cash->network;
    double grain = grains->grain;
    for (int node = 0; node < network->count; node++) {
        NodeGrains amounts = grains->nodes[node];
        convoy->nodes[node] = money_of(amounts, grain);
        convoy->nodes[network->count + node] = money_of(amounts, -grain);
        for (int lane = 0; lane < CONVOY_LANES; lane++) {
            convoy->time[node].of[lane] = (int16_t)network->earliest[node];
        }
    }
    for (int time = 0; time < convoy->cash->periods; time++) {
        convoy->closing[time] = grain * (double)grains->closing[time];
    }
    for (int lane = 0; lane < CONVOY_LANES; lane++) {
        convoy->totals_of[lane] =
            convoy->totals + (ptrdiff_t)(lane / CONVOY_BLOCK) * convoy->cash->periods;
        convoy->totals_of[lane]->spent[lane % CONVOY_BLOCK] = -grain * (double)grains->opening;
    }
}

bool convoy_start(Convoy *convoy, const Cash *cash, const Grains *grains, Arena *arena) {
    assert(lag_table_suits(cash));
    int nodes = cash->network->count;
    *convoy = (Convoy){
        .cash = cash,
        .nodes = ARENA_ARRAY(arena, NodeCash, 2 * nodes),
        .closing = ARENA_ARRAY(arena, double, cash->periods),
        .overhead = grains->grain * (double)grains->overhead,
        .ceiling = grains->ceiling,
        .doubt = convoy_doubt(cash, grains),
        .time = ARENA_ARRAY(arena, LaneTimes, nodes),
        .totals = ARENA_ARRAY(arena, BlockTotals, CONVOY_LANES / CONVOY_BLOCK * cash->periods),
        .trial = {.time = ARENA_ARRAY(arena, LaneTimes, nodes),
                  .sooner = ARENA_ARRAY(arena, LaneTimes, nodes),
                  .moved = ARENA_ARRAY(arena, LaneBits, nodes + 1),
                  .paying = ARENA_ARRAY(arena, LaneBits, cash->periods),
                  .cells = ARENA_ARRAY(arena, uint32_t, (nodes + 2) * CONVOY_LANES)},
    };
    if (arena->failed) {
        return false;
    }
    fill(convoy, grains);
    return true;
}

static void open_totals(const Convoy *convoy, int lane) {
    const Cash *cash = convoy->cash;
    BlockTotals *totals = convoy->totals_of[lane];
    BlockTotals *delayed = totals + cash->terms->payment_delay;
    int finish = convoy->time[cash->network->end].of[lane];
    int place = lane % CONVOY_BLOCK;
    for (int node = 0; node < cash->network->count; node++) {
        const NodeCash *money = &convoy->nodes[node];
        int time = convoy->time[node].of[lane];
        totals[time - money->duration].spent[place] += money->start_cost;
        totals[time].spent[place] += money->finish_cost;
        delayed[time].earned[place] += money->payment;
    }
    for (int time = 0; time < finish; time++) {
        totals[time].spent[place] += convoy->overhead;
    }
    for (int time = 1; time < cash->periods; time++) {
        totals[time].spent[place] += totals[time - 1].spent[place];
        totals[time].earned[place] += totals[time - 1].earned[place];
    }
    delayed[finish].earned[place] += convoy->closing[finish];
}

void convoy_add(Convoy *convoy, const int *times, Random random) {
    assert(convoy->count < CONVOY_LANES);
    const Network *network = convoy->cash->network;
    int lane = convoy->count++;
    convoy->random[lane] = random;
    for (int node = 0; node < network->count; node++) {
        convoy->time[node].of[lane] = (int16_t)times[node];
    }
    convoy->time[network->end].of[lane] = (int16_t)network_finish(network, times);
    open_totals(convoy, lane);
}

void convoy_read(const Convoy *convoy, int lane, int *times) {
    for (int node = 0; node < convoy->cash->network->count; node++) {
        times[node] = convoy->time[node].of[lane];
    }
}
