/* Random instances that are full of edge cases, and their optimum by full enumeration. */
#ifndef MAXNPV_TESTS_SUPPORT_TINY_H
#define MAXNPV_TESTS_SUPPORT_TINY_H

#include "base/random.h"
#include "model/ledger/ledger.h"

#define ONE_OF(random, ...)                                                                        \
    ((const double[]){__VA_ARGS__})[random_below(random, COUNT_OF(((const double[]){__VA_ARGS__})))]

/* A prepared instance of at most `most_points` events or tasks that can meet its deadline. It
 * mixes both forms, both financing rules and all terms, with zero rates, durations and slack,
 * ties, maximal lags, losses, and money from 1e-3 to 1e12. */
Instance *tiny_instance(uint64_t seed, int most_points);

/* The same, but each amount and rate may lie anywhere in its allowed range, whatever the others
 * are: from 0 and the smallest numbers up to 1e18, and for rates 100. */
Instance *tiny_wild_instance(uint64_t seed, int most_points);

/* A tiny instance on a site: with overhead and payment dates, and for tasks with several calendars,
 * constraints and even accrual. With `crews` they also have resources and modes, and at times no
 * deadline. It need not have any schedule. */
Instance *tiny_site_instance(uint64_t seed, int most_points, bool crews);

/* The same with the amounts and rates of tiny_wild_instance, and such an overhead. */
Instance *tiny_wild_site_instance(uint64_t seed, int most_points, bool crews);

/* The highest NPV that the ledger gives any schedule; -INFINITY where none is feasible. */
double tiny_optimum(const Instance *instance, double *lowest_peak_debt);

/* The same, with the earliest finish of the feasible schedules and the highest NPV of those that
 * have it. */
typedef struct {
    double npv;
    double lowest_peak_debt;
    int finish;
    double npv_at_finish;
} TinyTruth;

TinyTruth tiny_truth(const Instance *instance);

/* Calls `visit` with every schedule that the ledger accepts, but for the credit limit. */
typedef void ScheduleVisitor(void *context, const Instance *instance, const int *schedule);
void tiny_enumerate(const Instance *instance, ScheduleVisitor *visit, void *context);

/* The ledger, without its periods, of node times that must meet all but the credit limit. */
Ledger tiny_ledger(const Instance *instance, const int *times);

/* What rounding may add to or take from an NPV. */
double tiny_rounding(const Instance *instance);

/* `usual`, times MAXNPV_TEST_FACTOR if that is set. It scales the seeds, and what they must cover.
 */
uint64_t seed_count(uint64_t usual);

#endif
