/* The best schedule and payment events that solves with stand-ins have led to so far. */
#ifndef MAXNPV_SOLVE_INSTANCE_CHOOSER_H
#define MAXNPV_SOLVE_INSTANCE_CHOOSER_H

#include "solve/instance/stand_ins.h"
#include "solve/request.h"
#include "solve/result.h"

typedef struct {
    const Instance *instance;
    SolveRequest request; /* of each solve */
    Result *best;         /* feasible, of a copy of the instance; NULL before there is one */
    Result costs;         /* of all solves; only what result_add_costs adds is set */
    bool *last_chosen;    /* by point: the events that the last schedule came to, feasible or not */

    /* The most by which a bound that settled a choice lay beyond its own schedule. */
    double npv_gap;
    double objective_gap;
} Chooser;

/* Solves the instance under a choice, and keeps what that leads to if it is the best so far.
 * Returns the result with stand-ins, which the caller frees. */
Result *chooser_try(Chooser *chooser, Choice choice, Error *error);

/* Whether such a result shows that its choice holds nothing better than the best. */
bool chooser_settles(Chooser *chooser, const Result *relaxed);

/* Whether the best has an objective no worse than such a result's. */
bool chooser_matches_objective(const Chooser *chooser, const Result *relaxed);

#endif
