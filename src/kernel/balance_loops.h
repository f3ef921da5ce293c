/* The incremental NPV, a vector of periods at a time. */
#ifndef MAXNPV_KERNEL_BALANCE_LOOPS_H
#define MAXNPV_KERNEL_BALANCE_LOOPS_H

#include "kernel/lanes.h"

#include "kernel/balance.h"

#include <math.h>

/* The flags are constants at each call, so each pair of them gets a loop without branches. */
__attribute__((always_inline)) static inline BalanceChange
reprice_under(const Balance *shared, int first, int last, bool raised, bool limited) {
    const Balance balance = *shared;
    const double *weight = balance.cash->weight;
    const double *fee = balance.cash->fee;
    const int periods = balance.cash->periods;
    const Reals zero = reals_all(0);
    const Reals rounder = reals_all(balance.rounder);
    const Reals ceiling = reals_all(balance.ceiling);
    int time = first / REAL_LANES * REAL_LANES;
    BalanceChange change = {.first = time};
    Reals loss = zero;
    Reals excess = zero;
    Reals added = zero;
    Reals peak = reals_all(balance.peak[time - 1]);
    /* After the last flow, nothing changes once the debt and its peak are what they were. */
    while (time <= last || (time < periods && (reals_first(added) != 0 ||
                                               reals_first(peak) != balance.peak[time - 1]))) {
        Reals more = reals_prefix_sum(reals_load(balance.outflow + time)) + added;
        Reals was = reals_load(balance.debt + time);
        Reals debt = was + more;
        Reals financed = zero;
        if (raised) {
            Reals highest = reals_max(reals_prefix_max(debt), peak);
            financed = highest - reals_load(balance.peak + time);
            reals_store(balance.trial_peak + time, highest);
            peak = reals_all_last(highest);
        } else {
            financed = reals_max(debt, zero) - reals_max(was, zero);
        }
        if (limited) {
            Reals over = reals_max(debt, ceiling) - reals_max(was, ceiling);
            excess += over * reals_load(balance.counted + time);
        }
        Reals cost = more * reals_load(weight + time) + financed * reals_load(fee + time);
        loss += (cost + rounder) - rounder;
        added = reals_all_last(more);
        reals_store(balance.trial_debt + time, debt);
        reals_store(balance.outflow + time, zero);
        time += REAL_LANES;
    }
    change.loss = reals_sum(loss);
    change.excess = limited ? reals_sum(excess) : 0;
    change.end = time;
    return change;
}

static BalanceChange reprice(const Balance *balance, int first, int last) {
    if (isfinite(balance->ceiling)) {
        return balance->cash->raised ? reprice_under(balance, first, last, true, true)
                                     : reprice_under(balance, first, last, false, true);
    }
    return balance->cash->raised ? reprice_under(balance, first, last, true, false)
                                 : reprice_under(balance, first, last, false, false);
}

#endif
