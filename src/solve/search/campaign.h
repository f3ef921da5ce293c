/* All the searching that one instance takes for its objective. */
#ifndef MAXNPV_SOLVE_SEARCH_CAMPAIGN_H
#define MAXNPV_SOLVE_SEARCH_CAMPAIGN_H

#include "solve/request.h"
#include "solve/result.h"
#include "solve/search/questions.h"

typedef struct {
    Search search; /* the last for the NPV, which has the answer */
    RunStatistics runs;
    EarliestFinish finish; /* where resources or the objective have asked for it */
    LowestDebt debt;       /* where a credit limit or the objective has */
    int finish_bound;      /* for the objective `finish`: no feasible schedule ends sooner */

    /* Of the searches before the last. */
    uint64_t moves;
    uint64_t nodes;
    uint64_t work;
    double borrowed_seconds;
    SolveSettings later_settings;
} Campaign;

/* For an instance that is not schedulable: under resources, a quick search for the earliest finish
 * without its deadline. `finish` is NO_FINISH where none is found. */
bool campaign_find_finish(const Instance *instance, const SolveSettings *settings,
                          Executor *executor, Stop *stop, int *finish, Error *error);

/* For a schedulable instance. Release the campaign's search also on failure. */
bool campaign_run(Campaign *campaign, const Instance *instance, const SolveRequest *request,
                  Stop *stop, Error *error);

#endif
