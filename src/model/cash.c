#include "model/cash.h"

#include "base/integer.h"
#include "model/prepare.h"

#include <assert.h>
#include <math.h>

static void compile_nodes(Cash *cash) {
    const Network *network = cash->network;
    double paid_share = terms_paid_share(cash->terms);
    for (int node = 0; node < network->count; node++) {
        cash->nodes[node] = (NodeCash){network->start_cost[node], network->finish_cost[node],
                                       paid_share * network->value[node], network->duration[node]};
        if (network->pays[node]) {
            cash->payments[cash->payment_count++] = node;
        }
    }
}

static void compile_periods(Cash *cash) {
    const Terms *terms = cash->terms;
    for (int time = cash->periods - 1; time >= 0; time--) {
        cash->discount[time] = exp(-terms->discount_rate * time);
        cash->weight[time] = cash->discount[time] - cash->discount[time + 1];
        /* Both searches rest on this: cash that comes sooner never lowers the NPV. */
        assert(cash->weight[time] >= 0);
        cash->fee[time] =
            terms->financing_rate * (cash->raised ? cash->weight[time] : cash->discount[time]);
    }
}

static void compile_finishes(Cash *cash, const Instance *instance) {
    const Terms *terms = cash->terms;
    double owed = (1 - terms->advance - terms->retention) * terms->price;
    double rest = owed - terms_paid_share(terms) * instance->total_value;
    double held = terms->retention * terms->price;
    double released = held * exp(-terms->discount_rate * terms->retention_period);
    for (int finish = instance->critical_path; finish <= terms->deadline; finish++) {
        cash->closing[finish] = rest + terms_incentive(terms, finish);
        cash->retention[finish] = released * cash->discount[finish];
    }
}

bool cash_compile(Cash *cash, const Instance *instance, Arena *arena) {
    const Terms *terms = &instance->terms;
    assert(instance->critical_path <= terms->deadline);
    int periods = terms->deadline + terms->payment_delay + 1;
    int padded = round_up(periods + 1, PERIOD_BLOCK);
    *cash = (Cash){
        .network = &instance->network,
        .terms = terms,
        .periods = periods,
        .padded_periods = padded,
        .raised = terms->financing == FINANCING_RAISED,
        .debt_ceiling = instance_debt_ceiling(instance),
        .nodes = ARENA_ARRAY(arena, NodeCash, instance->network.count),
        .payments = ARENA_ARRAY(arena, int, instance->network.count),
        .discount = ARENA_ARRAY(arena, double, padded),
        .weight = ARENA_ARRAY(arena, double, padded),
        .fee = ARENA_ARRAY(arena, double, padded),
        .closing = ARENA_ARRAY(arena, double, padded),
        .retention = ARENA_ARRAY(arena, double, padded),
    };
    if (arena->failed) {
        return false;
    }
    compile_nodes(cash);
    compile_periods(cash);
    compile_finishes(cash, instance);
    double most_spent = instance->total_cost + fmax(0, -cash->closing[terms->deadline]);
    cash->capital = fmin(terms->own_capital, most_spent);
    cash->opening = cash->capital + terms->advance * terms->price;
    cash->turnover =
        cash->capital + most_spent + terms->price + fmax(0, cash->closing[instance->critical_path]);
    return true;
}
