#include "model/cash/cash.h"

#include "base/integer.h"
#include "model/cash/last_finish.h"

#include <assert.h>
#include <math.h>
#include <string.h>

static void compile_nodes(Cash *cash) {
    const Network *network = cash->network;
    double paid_share = terms_paid_share(cash->terms);
    for (int node = 0; node < network->count; node++) {
        cash->nodes[node] =
            (NodeCash){network->start_cost[node], network->finish_cost[node],
                       paid_share * network->value[node], network->tracks[node].duration};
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
        cash->saving[time] = terms->financing_rate * cash->discount[time];
        cash->fee[time] =
            terms->financing_rate * (cash->raised ? cash->weight[time] : cash->discount[time]);
    }
}

/* False when out of memory. */
static bool compile_dates(Cash *cash, Arena *arena) {
    const Instance *instance = cash->instance;
    int interval = cash->terms->payment_interval;
    int listed = instance->payment_time_count;
    if (interval == 0 && listed == 0) {
        return true;
    }
    while (listed > 0 && instance->payment_times[listed - 1] > cash->terms->deadline) {
        listed--;
    }
    int *next_date = ARENA_ARRAY(arena, int, cash->terms->deadline + 2);
    if (next_date == NULL) {
        return false;
    }
    next_date[cash->terms->deadline + 1] = NO_DATE;
    for (int time = cash->terms->deadline; time >= 0; time--) {
        bool is_listed = listed > 0 && instance->payment_times[listed - 1] == time;
        bool is_multiple = interval > 0 && time > 0 && time % interval == 0;
        listed -= is_listed;
        next_date[time] = is_listed || is_multiple ? time : next_date[time + 1];
    }
    cash->next_date = next_date;
    return true;
}

static void compile_finishes(Cash *cash, const Instance *instance) {
    const Terms *terms = cash->terms;
    const Network *network = cash->network;
    double owed = (1 - terms->advance - terms->retention) * terms->price;
    double rest = owed - terms_paid_share(terms) * instance->total_value;
    double held = terms->retention * terms->price;
    double released = held * exp(-terms->discount_rate * terms->retention_period);
    for (int finish = network->earliest[network->end]; finish <= network->latest[network->end];
         finish++) {
        cash->closing[finish] = rest + terms_incentive(terms, finish);
        cash->retention[finish] = released * cash->discount[finish];
    }
}

/* The instance's network with the end no later than `finish`. The terms keep their deadline, since
 * interest on a loss runs until then. */
static const Network *network_until(const Network *whole, int finish, Arena *arena) {
    if (finish == whole->latest[whole->end]) {
        return whole;
    }
    Network *network = ARENA_ARRAY(arena, Network, 1);
    int *latest = ARENA_ARRAY(arena, int, whole->count);
    if (arena->failed) {
        return NULL;
    }
    *network = *whole;
    network->arena = (Arena){0};
    network->latest = memcpy(latest, whole->latest, (size_t)whole->count * sizeof *latest);
    latest[whole->end] = finish;
    network_push_earlier(network, latest);
    latest[whole->end] = network_finish(network, latest);
    return network;
}

/* Capital beyond all that can be spent lessens no debt, and would only swamp the sums. */
static void compile_totals(Cash *cash, const Instance *instance, int last_finish) {
    const Terms *terms = cash->terms;
    double costs =
        instance->total_cost + terms->overhead * last_finish + fmax(0, -cash->closing[last_finish]);
    cash->capital = fmin(terms_opening_balance(terms), costs);
    cash->opening = cash->capital + terms->advance * terms->price;
    cash->most_spent = costs + fmax(0, -cash->opening);
    cash->turnover = fabs(cash->capital) + costs + terms->price +
                     fmax(0, cash->closing[cash->network->earliest[cash->network->end]]);
    cash->stake = cash->turnover;
}

/* Nothing counts but a fee of 1 on the highest debt of all. A receipt of all that can be spent ends
 * every debt, so a larger one, or a larger part under even accrual, is cut down to that. */
static void aim_at_peak_debt(Cash *cash) {
    for (int time = 0; time < cash->periods; time++) {
        cash->discount[time] = 0;
        cash->weight[time] = 0;
        cash->fee[time] = time == cash->periods - 1;
        cash->saving[time] = 1;
        cash->retention[time] = 0;
        cash->closing[time] = fmin(cash->closing[time], cash->most_spent);
    }
    cash->raised = true;
    cash->financing_rate = 1;
    cash->debt_ceiling = INFINITY;
    cash->capital = 0;
    cash->opening = fmin(cash->opening, cash->most_spent);
    /* A negative opening is within what is spent, so the turnover need not count it again. */
    assert(-cash->opening <= cash->most_spent);
    cash->turnover = fmax(0, cash->opening) + 2 * cash->most_spent;
    for (int node = 0; node < cash->network->count; node++) {
        int point = cash->network->point[node];
        int parts =
            cash->even && point >= 0 ? activity_longest(&cash->instance->activities[point]) : 1;
        cash->nodes[node].payment =
            fmin(cash->nodes[node].payment, max_int(1, parts) * cash->most_spent);
        cash->turnover += cash->nodes[node].payment;
    }
    cash->stake = cash->turnover;
}

/* Money counts for nothing, and only the end is left to pay. */
static void aim_at_finish(Cash *cash) {
    for (int time = 0; time < cash->periods; time++) {
        cash->discount[time] = 0;
        cash->weight[time] = 0;
        cash->fee[time] = 0;
        cash->saving[time] = 0;
        cash->retention[time] = -time;
    }
    for (int node = 0; node < cash->network->count; node++) {
        cash->nodes[node].payment = 0;
    }
    cash->payments[0] = cash->network->end;
    cash->payment_count = 1;
    cash->next_date = NULL;
    cash->financing_rate = 0;
    cash->debt_ceiling = INFINITY;
    cash->capital = 0;
    cash->stake = cash->periods;
}

static bool compile_refunds(Cash *cash, Arena *arena) {
    if (terms_has(cash->terms, TERM_DEADLINE) || cash->raised || cash->financing_rate == 0) {
        return true;
    }
    cash->refund = ARENA_ARRAY(arena, double, cash->periods);
    for (int finish = cash->terms->deadline - 1; cash->refund != NULL && finish >= 0; finish--) {
        cash->refund[finish] =
            cash->refund[finish + 1] + cash->fee[finish + 1 + cash->terms->payment_delay];
    }
    return cash->refund != NULL;
}

static bool allocate(Cash *cash, Arena *arena) {
    int nodes = cash->instance->network.count;
    cash->nodes = ARENA_ARRAY(arena, NodeCash, nodes);
    cash->payments = ARENA_ARRAY(arena, int, nodes);
    cash->discount = ARENA_ARRAY(arena, double, cash->padded_periods);
    cash->weight = ARENA_ARRAY(arena, double, cash->padded_periods);
    cash->fee = ARENA_ARRAY(arena, double, cash->padded_periods);
    cash->saving = ARENA_ARRAY(arena, double, cash->padded_periods);
    cash->closing = ARENA_ARRAY(arena, double, cash->padded_periods);
    cash->retention = ARENA_ARRAY(arena, double, cash->padded_periods);
    return !arena->failed;
}

bool cash_compile(Cash *cash, const Instance *instance, Goal goal, Arena *arena) {
    const Terms *terms = &instance->terms;
    assert(instance->network.schedulable);
    int last_finish = 0;
    if (!last_finish_find(instance, goal, &last_finish)) {
        return false;
    }
    int periods = terms->deadline + terms->payment_delay + 1;
    *cash = (Cash){
        .instance = instance,
        .objective = goal.objective,
        .network = network_until(&instance->network, last_finish, arena),
        .terms = terms,
        .periods = periods,
        .padded_periods = round_up(periods + 1, PERIOD_BLOCK),
        .placing = instance->network.modes != NULL,
        .even = terms->accrual == ACCRUAL_EVEN,
        .raised = terms->financing == FINANCING_RAISED,
        .financing_rate = terms->financing_rate,
        .debt_ceiling = goal_debt_ceiling(goal, instance),
    };
    if (cash->network == NULL || !allocate(cash, arena) || !compile_dates(cash, arena)) {
        return false;
    }
    compile_nodes(cash);
    compile_periods(cash);
    compile_finishes(cash, instance);
    compile_totals(cash, instance, cash->network->latest[cash->network->end]);
    if (goal.objective == OBJECTIVE_PEAK_DEBT) {
        aim_at_peak_debt(cash);
    } else if (goal.objective == OBJECTIVE_FINISH) {
        aim_at_finish(cash);
    }
    return compile_refunds(cash, arena);
}

double cash_most_refund(const Cash *cash, int finish) {
    if (cash->refund == NULL) {
        return 0;
    }
    const Instance *instance = cash->instance;
    double spent = instance->total_cost + cash->terms->overhead * finish;
    double paid = terms_paid_share(cash->terms) * instance->total_value + cash->closing[finish];
    return cash_refund(cash, finish, spent - cash->opening - paid);
}
