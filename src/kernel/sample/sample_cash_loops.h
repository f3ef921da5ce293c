/* The cash of a block of samples: booking a task, and the ledger's steps in every lane. */
#ifndef MAXNPV_KERNEL_SAMPLE_SAMPLE_CASH_LOOPS_H
#define MAXNPV_KERNEL_SAMPLE_SAMPLE_CASH_LOOPS_H

#include "kernel/sample/sample_time_loops.h"
#include "kernel/sample/sampling_work.h"

#include <limits.h>

static inline double rounded_by(double amount, double rounder) {
    return (amount + rounder) - rounder;
}

typedef struct {
    double start_cost;
    double finish_cost;
    double payment;
} Amounts;

/* One of so many equal parts of a task's cash; with a sign of -1, what takes that back. */
static inline Amounts amounts_of(const SampleTable *table, const SampleBlock *block, int node,
                                 int parts, int sign) {
    const NodeMode *mode = network_mode(table->placing.network, node, block->modes[node]);
    return (Amounts){sign * rounded_by(mode->start_cost / parts, table->cost_rounder),
                     sign * rounded_by(mode->finish_cost / parts, table->cost_rounder),
                     sign * rounded_by(table->tasks[node].payment / parts, table->payment_rounder)};
}

static inline int book_lumps(const SampleTable *table, const SampleBlock *block, int node,
                             SampleBits samples, int sign) {
    const Amounts amounts = amounts_of(table, block, node, 1, sign);
    for (SampleBits left = samples; left != 0; left &= left - 1) {
        int lane = __builtin_ctz(left);
        int finish = block->ends[finish_of_node(node)][lane];
        block->spent[block->ends[start_of_node(node)][lane]][lane] += amounts.start_cost;
        block->spent[finish][lane] += amounts.finish_cost;
        block->earned[finish][lane] += amounts.payment;
    }
    return SAMPLE_WORK_OF_LUMP * __builtin_popcount(samples);
}

/* A task's cash for each working day, by sample. All zero books nothing. */
typedef struct {
    RealRow start;
    RealRow finish;
    RealRow start_cost;
    RealRow finish_cost;
    RealRow payment;
} DailyCash;

static inline void add_to_row(double *row, Reals amounts) {
    reals_store(row, reals_load(row) + amounts);
}

static inline void book_days(const SampleBlock *block, const DailyCash *daily,
                             const Timeline *timeline, Span days, int lane) {
    const Reals start = reals_load(daily->start + lane);
    const Reals finish = reals_load(daily->finish + lane);
    const Reals start_cost = reals_load(daily->start_cost + lane);
    const Reals finish_cost = reals_load(daily->finish_cost + lane);
    const Reals payment = reals_load(daily->payment + lane);
    int last = timeline_worked(timeline, days.finish);
    for (int day = timeline_worked(timeline, days.start); day < last; day++) {
        int time = timeline_begin(timeline, day);
        Reals noon = reals_all(time + 0.5);
        Reals works = reals_where_above(noon, start, reals_where_above(finish, noon, reals_all(1)));
        add_to_row(block->spent[time] + lane, works * start_cost);
        add_to_row(block->spent[time + 1] + lane, works * finish_cost);
        add_to_row(block->earned[time + 1] + lane, works * payment);
    }
}

static inline int book_evenly(const SampleTable *table, const SampleBlock *block, int node,
                              SampleBits samples, int sign) {
    const Timeline *timeline =
        placing_way(&table->placing, node, block->modes[node])->track.timeline;
    DailyCash daily = {0};
    Span days = {table->placing.horizon, 0};
    SampleBits lumps = 0;
    for (SampleBits left = samples; left != 0; left &= left - 1) {
        int lane = __builtin_ctz(left);
        Span span = {block->ends[start_of_node(node)][lane],
                     block->ends[finish_of_node(node)][lane]};
        int parts = timeline_worked(timeline, span.finish) - timeline_worked(timeline, span.start);
        Amounts amounts = amounts_of(table, block, node, max_int(1, parts), sign);
        lumps |= (SampleBits)(parts == 0) << lane;
        daily.start[lane] = span.start;
        daily.finish[lane] = span.finish;
        daily.start_cost[lane] = amounts.start_cost;
        daily.finish_cost[lane] = amounts.finish_cost;
        daily.payment[lane] = amounts.payment;
        days = (Span){min_int(days.start, span.start), max_int(days.finish, span.finish)};
    }
    for (int lane = 0; lane < block_width(block); lane += REAL_LANES) {
        book_days(block, &daily, timeline, days, lane);
    }
    return SAMPLE_WORK_OF_DAY * (days.finish - days.start + __builtin_popcount(samples)) +
           book_lumps(table, block, node, lumps, sign);
}

/* Books a task in some samples, where the block has it and in that mode. Returns the work. */
static inline int book_samples(const SampleTable *table, const SampleBlock *block, int node,
                               SampleBits samples, int sign) {
    for (SampleBits left = table->tasks[node].pays ? samples : 0; left != 0; left &= left - 1) {
        int lane = __builtin_ctz(left);
        block->billings[block->ends[finish_of_node(node)][lane]][lane] += sign;
    }
    return table->terms->accrual == ACCRUAL_EVEN ? book_evenly(table, block, node, samples, sign)
                                                 : book_lumps(table, block, node, samples, sign);
}

/* What the finish of each sample settles. */
typedef struct {
    RealRow finish;
    RealRow last_period; /* in which a debt costs interest */
    RealRow owed;        /* in all, with the incentive */
    Span times;          /* from the first finish to past the last period of any sample */
} Closing;

static inline void close_samples(const SampleTable *table, const SampleBlock *block,
                                 Closing *closing, BlockPrice *price) {
    const Terms *terms = table->terms;
    for (int lane = 0; lane < BLOCK_SAMPLES; lane += ROOM_LANES) {
        Wholes finish = wholes_all(0);
        for (int k = 0; k < table->last_count; k++) {
            finish = wholes_max(finish, ends_of(block, finish_of_node(table->last_nodes[k]), lane));
        }
        wholes_store(price->finish + lane, finish);
    }
    *closing = (Closing){.times = {INT_MAX, 0}};
    for (int lane = 0; lane < block_width(block); lane++) {
        int finish = price->finish[lane];
        int last_period = max_int(finish, table->deadline) + terms->payment_delay;
        closing->finish[lane] = finish;
        closing->last_period[lane] = last_period;
        closing->owed[lane] =
            (1 - terms->advance - terms->retention) * terms->price + terms_incentive(terms, finish);
        closing->times.start = min_int(closing->times.start, finish);
        closing->times.finish = max_int(closing->times.finish, last_period + 1);
        price->npv[lane] =
            terms->advance * terms->price + table->released * table->discount[finish];
    }
}

/* The running sums of a ledger. */
typedef struct {
    Reals earned;
    Reals owed;
    Reals received;
    Reals balance;
    Reals peak_debt;
    Reals npv;
} Accounts;

typedef struct {
    const SampleTable *table;
    const SampleBlock *block;
    const Closing *closing;
    RealRow *received; /* by time, so far; it is 0 before the payment delay */
    RealRow *balances; /* by time; may be NULL */
    int lane;
} Scan;

/* `is_closing` is a constant at each call: before the first finish, no lane needs a mask. */
__attribute__((always_inline)) static inline Accounts scan_samples(Scan scan, Accounts sums,
                                                                   Span times, bool is_closing) {
    const SampleBlock block = *scan.block;
    const bool *is_payday = scan.table->is_payday;
    const double *discount = scan.table->discount;
    const Terms *terms = scan.table->terms;
    const int horizon = scan.table->placing.horizon;
    const int delay = terms->payment_delay;
    const bool raised = terms->financing == FINANCING_RAISED;
    const Reals none = reals_all(0);
    const Reals overhead = reals_all(terms->overhead);
    const Reals rate = reals_all(terms->financing_rate);
    const Reals finish = reals_load(scan.closing->finish + scan.lane);
    for (int time = times.start; time < times.finish; time++) {
        const Reals now = reals_all(time);
        Reals cost = overhead;
        if (is_closing) {
            cost = reals_where_above(finish, now, overhead);
        }
        if (!is_closing || time <= horizon) {
            cost += reals_load(block.spent[time] + scan.lane);
            sums.earned += reals_load(block.earned[time] + scan.lane);
            if (is_payday[time]) {
                sums.owed = sums.earned;
            } else if (block.billings != NULL) {
                /* What is earned never falls. */
                Reals billings = reals_load(block.billings[time] + scan.lane);
                sums.owed = reals_max(sums.owed, reals_where_above(billings, none, sums.earned));
            }
        }
        Reals owed = sums.owed;
        if (is_closing) {
            owed = reals_where_above(finish, now, owed) +
                   reals_where_above(now + 1, finish, reals_load(scan.closing->owed + scan.lane));
        }
        reals_store(scan.received[time + delay] + scan.lane, owed);
        Reals received = reals_load(scan.received[time] + scan.lane);
        Reals flow = (received - sums.received) - cost;
        sums.received = received;
        sums.balance += flow;
        Reals debt = reals_max(none - sums.balance, none);
        Reals peak_debt = reals_max(sums.peak_debt, debt);
        Reals financed = raised ? peak_debt - sums.peak_debt : debt;
        if (is_closing) {
            Reals last_period = reals_load(scan.closing->last_period + scan.lane);
            financed = reals_where_above(last_period + 1, now, financed);
        }
        sums.peak_debt = peak_debt;
        sums.npv += (flow - rate * financed) * discount[time];
        if (scan.balances != NULL) {
            reals_store(scan.balances[time] + scan.lane, sums.balance);
        }
    }
    return sums;
}

static int price_block(const SampleTable *table, const SampleBlock *block, RealRow *received,
                       RealRow *balances, BlockPrice *price) {
    const Terms *terms = table->terms;
    Closing closing;
    close_samples(table, block, &closing, price);
    for (int lane = 0; lane < block_width(block); lane += REAL_LANES) {
        Scan scan = {table, block, &closing, received, balances, lane};
        Accounts sums = {
            .balance = reals_all(terms_opening_balance(terms) + terms->advance * terms->price),
            .npv = reals_load(price->npv + lane)};
        sums = scan_samples(scan, sums, (Span){0, closing.times.start}, false);
        sums = scan_samples(scan, sums, closing.times, true);
        reals_store(price->npv + lane, sums.npv);
        reals_store(price->peak_debt + lane, sums.peak_debt);
    }
    return closing.times.finish;
}

#endif
