/* What `auto` may still spend on an instance, in estimated nanoseconds (solve/tuning.h). */
#ifndef MAXNPV_SOLVE_SEARCH_ALLOWANCE_H
#define MAXNPV_SOLVE_SEARCH_ALLOWANCE_H

#include "model/cash/cash.h"

typedef struct {
    double left;      /* may fall below 0 */
    double walk_cost; /* of a unit of work in annealing */
    double proof_cost;
} Allowance;

Allowance allowance_new(const Cash *cash, double effort);

/* The work that a share of what is left pays for. */
double allowance_walk_work(const Allowance *allowance, double share);
double allowance_proof_work(const Allowance *allowance, double share);

#endif
