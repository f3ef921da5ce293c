/* The work in progress on one instance, which annealing and proof share. */
#ifndef MAXNPV_SOLVE_SEARCH_SEARCH_H
#define MAXNPV_SOLVE_SEARCH_SEARCH_H

#include "anneal/place/packing.h"
#include "anneal/settle/run.h"
#include "base/control/executor.h"
#include "exact/proof.h"
#include "model/ledger/ledger.h"
#include "solve/claim.h"
#include "solve/search/allowance.h"
#include "solve/settings.h"

typedef struct {
    const Instance *instance;
    const SolveSettings *settings;
    Executor *executor;
    Stop *stop;
    Goal goal;
    Cash cash;
    const Kernel *kernel;
    Landscape landscape; /* for the settling search */
    Terrain terrain;     /* for the placing search, with the next three */
    Placer placer;
    Sequence sequence;
    Packing packing; /* once it has a terrain */

    Incumbent incumbent;
    ProofState proof;        /* its bound is NaN while unknown */
    bool proven;             /* the incumbent is optimal; without one, nothing is feasible */
    double lowest_peak_debt; /* of all schedules seen */
    int *shortest; /* of those offered under resources or modes, whatever its debt; or NULL */

    double packing_work; /* that is planned for the first population; 0 for none */
    double enough;       /* a finish, or a peak debt, that ends a search for the least */
    RunCost packed;      /* of all populations, whose moves are their children */
    bool has_head_start; /* it was given a good schedule, which runs should start from */

    double *run_npvs; /* NaN for a run without a feasible schedule */
    int run_count;
    size_t run_capacity;

    RunCost annealing; /* of all runs */
    Allowance allowance;
    uint64_t variants_work;
    double borrowed_seconds; /* processor time of other threads */
    Arena arena;
} Search;

/* The functions here are false when out of memory. */

/* As cash_compile asks of the instance. Release the search also on failure. */
bool search_start(Search *search, const Instance *instance, Goal goal,
                  const SolveSettings *settings, Executor *executor, Stop *stop);
void search_release(Search *search);

/* What the search's objective makes of the ledger's verdict; -INFINITY for a schedule of no use. */
double search_score(const Search *search, const Verdict *verdict);

/* Settles a schedule, and keeps it if it is the best so far. One that ends after the
 * last finish of the search is passed over, and so is one that cannot be made to fit the resources.
 */
bool search_offer(Search *search, const int *times);
/* Offers the earliest schedule; and the latest, where that is known without a search. */
bool search_offer_extremes(Search *search);

static inline bool search_has_schedule(const Search *search) {
    return isfinite(search->incumbent.npv);
}

/* Of its runs and its populations. */
static inline uint64_t search_moves(const Search *search) {
    return search->annealing.moves + search->packed.moves;
}

/* Of those, of its proof and of its variants, in about a nanosecond each. */
static inline uint64_t search_work(const Search *search) {
    return search->annealing.work + search->packed.work + search->proof.work +
           search->variants_work;
}

/* The nodes that have a choice of time. */
int search_movable_count(const Search *search);

/* How far its NPV and its bound can be off. */
double search_rounding(const Search *search);

/* What the search claims of its incumbent, to which the ledger gives that score. */
Claim search_claim(const Search *search, double score);

#endif
