/* The forward and the backward pass. */
#ifndef MAXNPV_KERNEL_PLACE_PLACING_LOOPS_H
#define MAXNPV_KERNEL_PLACE_PLACING_LOOPS_H

#include "kernel/place/room_loops.h"

#include <assert.h>

static inline void put_node(const Pass *pass, int node, const Way *way, Span span) {
    pass->ends[start_of_node(node)] = span.start;
    pass->ends[finish_of_node(node)] = span.finish;
    take_room(pass->rooms, way, span, 1);
}

static inline int first_start(const PlacingTable *table, const int *ends, int node,
                              const Way *way) {
    const Ties *ties = &table->before[node];
    int time = way->first_start;
    for (int k = 0; k < QUICK_TIES; k++) {
        time = max_int(time, ends[ties->quick[k].other] + ties->quick[k].days);
    }
    for (int k = ties->first; k < ties->last; k++) {
        time = max_int(time, tie_first_start(&table->ties[k], way->track, ends));
    }
    return time;
}

static PassOutcome place_forward(const Pass *shared, const int *holds, int kept) {
    const Pass pass = *shared;
    const PlacingTable table = *pass.table;
    const int *first_mode = table.network->first_mode;
    PassOutcome outcome = {0};
    for (int k = 0; k < table.count; k++) {
        int node = pass.order[k];
        const Way *way = &table.ways[first_mode[node] + pass.modes[node]];
        Span span = span_of_node(pass.ends, node);
        if (k >= kept) {
            int time = max_int(holds[node], first_start(&table, pass.ends, node, way));
            span = first_fit(pass.rooms, way, time, table.horizon);
            outcome.searched += (int64_t)max_int(0, span.start - time) * way->need_count;
        }
        outcome.finish = max_int(outcome.finish, span.finish);
        outcome.lateness += max_int(0, min_int(span.finish, table.horizon) - way->last_finish);
        if (span.finish > table.horizon) {
            outcome.lateness += table.count - k;
            return outcome;
        }
        put_node(&pass, node, way, span);
    }
    return outcome;
}

static inline double stake_at(const Stakes *stakes, int node, Span span) {
    const NodeCash *cash = &stakes->cash[node];
    if (stakes->even && span.finish > span.start) {
        double earned = stakes->receipt_sum[span.finish] - stakes->receipt_sum[span.start];
        double spent = stakes->worth_sum[span.finish] - stakes->worth_sum[span.start];
        return (cash->payment * earned - (cash->start_cost + cash->finish_cost) * spent) /
               (span.finish - span.start);
    }
    return cash->payment * stakes->receipt[span.finish] -
           cash->start_cost * stakes->worth[span.start] -
           cash->finish_cost * stakes->worth[span.finish];
}

/* Few places matter: the last of all, the last that the payment before it covers, and the last
 * within the limit. Between covers, later is better. */
static inline Span best_fit(const Pass *pass, const Stakes *stakes, int node, const Way *way,
                            int last, int limit) {
    bool keeps = stakes == NULL || stakes->keeps[node] != 0;
    Span best = last_fit(pass->rooms, way, keeps ? min_int(last, limit) : last);
    if (keeps || best.finish <= limit) {
        return best;
    }
    int paid = stakes->paid_before[best.finish];
    double stake = stake_at(stakes, node, best);
    if (paid > limit) {
        Span covered = last_fit(pass->rooms, way, paid);
        double its_stake = stake_at(stakes, node, covered);
        best = its_stake > stake ? covered : best;
        stake = its_stake > stake ? its_stake : stake;
    }
    Span within = last_fit(pass->rooms, way, limit);
    return stake_at(stakes, node, within) > stake ? within : best;
}

/* Those placed before a task finish no sooner than it did, and have only moved later. So in its
 * old periods they hold no more than they did, and its old place is still free. */
static void place_backward(const Pass *shared, int finish, const int *limits,
                           const Stakes *stakes) {
    const Pass pass = *shared;
    const PlacingTable table = *pass.table;
    const int *first_mode = table.network->first_mode;
    for (int k = table.count - 1; k >= 0; k--) {
        int node = pass.order[k];
        const Way *way = &table.ways[first_mode[node] + pass.modes[node]];
        int last = min_int(finish, placing_last_finish(&table, pass.ends, node, way));
        Span span = limits == NULL ? last_fit(pass.rooms, way, last)
                                   : best_fit(&pass, stakes, node, way,
                                              min_int(last, way->last_finish), limits[node]);
        assert(span.start >= pass.ends[start_of_node(node)]);
        put_node(&pass, node, way, span);
    }
}

#endif
