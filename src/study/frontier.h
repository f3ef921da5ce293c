/* The best NPV of one instance against its peak debt or its finish, from the least that is possible
 * up to that of the NPV's optimum. */
#ifndef MAXNPV_STUDY_FRONTIER_H
#define MAXNPV_STUDY_FRONTIER_H

#include "parallel/pool_options.h"
#include "solve/instance/solve.h"
#include "study/frontier_options.h"
#include "study/staircase.h"

typedef struct maxnpv_frontier Frontier;
struct maxnpv_frontier {
    Staircase stairs; /* its points */
    Result *failure;  /* why there are none; else NULL */
    double least;     /* a bound on the measure; NaN for none */
    bool is_least_proven;
};

typedef struct {
    const FrontierOptions *options;
    const Overrides *overrides;
    const SolveSettings *settings;
    const PoolOptions *pool;
    const Callbacks *callbacks;
} FrontierRequest;

Frontier *frontier_run(const Instance *instance, const FrontierRequest *request, Error *error);
void frontier_free(Frontier *frontier);

/* The point of the highest NPV, or the failure. Its instance and its earliest schedule stand for
 * the frontier's. */
static inline const Result *frontier_best(const Frontier *frontier) {
    const Staircase *stairs = &frontier->stairs;
    return stairs->count > 0 ? stairs->steps[stairs->count - 1].result : frontier->failure;
}

#endif
