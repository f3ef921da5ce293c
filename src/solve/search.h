/* The work in progress on one instance, which annealing and proof share. */
#ifndef MAXNPV_SOLVE_SEARCH_H
#define MAXNPV_SOLVE_SEARCH_H

#include "anneal/settle/run.h"
#include "base/executor.h"
#include "exact/incumbent.h"
#include "solve/settings.h"

typedef struct {
    const Instance *instance;
    const SolveSettings *settings;
    Executor *executor;
    Stop *stop;
    Cash cash;
    Landscape landscape;

    Incumbent incumbent;
    double bound;            /* NaN while unknown */
    bool proven;             /* the incumbent is optimal; without one, nothing is feasible */
    double lowest_peak_debt; /* of all schedules seen */

    double *run_npvs; /* NaN for a run without a feasible schedule */
    int run_count;
    size_t run_capacity;

    RunCost annealing; /* of all runs */
    uint64_t nodes;
    double borrowed_seconds; /* processor time of other threads */
    Arena arena;
} Search;

/* The functions here are false when out of memory. */

/* For an instance that can meet its deadline. Release the search also on failure. */
bool search_start(Search *search, const Instance *instance, const SolveSettings *settings,
                  Executor *executor, Stop *stop);
void search_release(Search *search);

/* The ledger's verdict on node times. Safe on any thread. */
typedef struct {
    double npv; /* -INFINITY over the credit limit */
    double peak_debt;
} Verdict;

bool search_judge(const Search *search, const int *times, Verdict *verdict);

/* Settles a schedule, and keeps it if it is the best so far. */
bool search_offer(Search *search, const int *times);

#endif
