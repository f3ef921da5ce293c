/* The incremental NPV, a vector of periods at a time. */
#ifndef MAXNPV_KERNEL_SETTLE_BALANCE_LOOPS_H
#define MAXNPV_KERNEL_SETTLE_BALANCE_LOOPS_H

#include "kernel/lanes/lanes.h"

#include "kernel/settle/balance.h"

#include <math.h>

/* The flags are constants at each call, so each pair of them gets a loop without branches. */
__attribute__((always_inline)) static inline BalanceChange
scan_periods(const Balance *shared, int first, int last, bool raised, bool limited) {
    const Balance balance = *shared;
    const double *weight = balance.cash->weight;
    const double *fee = balance.cash->fee;
    const int periods = balance.cash->periods;
    const Reals none = reals_all(0);
    const Reals zero = reals_all(balance.grains.zero);
    const Reals rounder = reals_all(balance.grains.rounder);
    const Reals ceiling = reals_all(balance.grains.ceiling);
    int time = first & -REAL_LANES;
    Reals loss = none;
    Reals excess = none;
    Reals added = none;
    Reals peak = reals_all(balance.peak[time - 1]);
    /* After the last flow, nothing changes once the debt and its peak are what they were. */
    while (time <= last || (time < periods && (reals_first(added) != 0 ||
                                               reals_first(peak) != balance.peak[time - 1]))) {
        Reals more = reals_prefix_sum(reals_load(balance.outflow + time) - zero);
        Reals total = reals_all_last(more);
        more += added;
        added += total;
        Reals was = reals_load(balance.debt + time);
        Reals debt = was + more;
        Reals financed;
        if (raised) {
            Reals highest = reals_prefix_max(debt);
            reals_store(balance.trial_peak + time, reals_max(highest, peak));
            financed = reals_max(highest, peak) - reals_load(balance.peak + time);
            peak = reals_max(reals_all_last(highest), peak);
        } else {
            financed = reals_max(debt, none) - reals_max(was, none);
        }
        if (limited) {
            Reals over = reals_max(debt, ceiling) - reals_max(was, ceiling);
            excess += over * reals_load(balance.grains.counted + time);
        }
        Reals cost = more * reals_load(weight + time) + financed * reals_load(fee + time);
        loss += (cost + rounder) - rounder;
        reals_store(balance.trial_debt + time, debt);
        reals_store(balance.outflow + time, zero);
        time += REAL_LANES;
    }
    return (BalanceChange){-reals_sum(loss), limited ? reals_sum(excess) : 0, first & -REAL_LANES,
                           time};
}

static void reappraise(const Balance *balance, Booked booked, int was_finish, int finish,
                       BalanceChange *change) {
    const Cash *cash = balance->cash;
    int delay = cash->terms->payment_delay;
    balance->outflow[was_finish + delay] += balance->grains.closing[was_finish];
    balance->outflow[finish + delay] -= balance->grains.closing[finish];
    int last = booked.last + delay;
    if (isfinite(balance->grains.ceiling)) {
        *change = cash->raised ? scan_periods(balance, booked.first, last, true, true)
                               : scan_periods(balance, booked.first, last, false, true);
    } else {
        *change = cash->raised ? scan_periods(balance, booked.first, last, true, false)
                               : scan_periods(balance, booked.first, last, false, false);
    }
    change->gain += cash->retention[finish] - cash->retention[was_finish];
}

/* A unit of cash saves interest in each later period of debt (overdraft), or the fee at the next
 * new peak (raised). */
static void update_worths(const Balance *shared) {
    const Balance balance = *shared;
    const double *discount = balance.cash->discount;
    const bool raised = balance.cash->raised;
    const Reals none = reals_all(0);
    Reals later = none;
    for (int time = (balance.cash->periods - 1) & -REAL_LANES; time >= 0; time -= REAL_LANES) {
        Reals debt = reals_load(balance.debt + time);
        Reals saving = reals_load(balance.grains.saving + time);
        Reals saved = later;
        if (raised) {
            saving = reals_where_above(debt, reals_load(balance.peak + time - 1), saving);
            saved = reals_max(saved, reals_suffix_max(saving));
        } else {
            saved += reals_suffix_sum(reals_where_above(debt, none, saving));
        }
        reals_store(balance.worth + time, reals_load(discount + time) + saved);
        later = reals_all_first(saved);
    }
}

#endif
