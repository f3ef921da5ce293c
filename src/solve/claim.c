#include "solve/claim.h"

#include <math.h>

Ruling claim_review(const Claim *claim, double *bound, Error *why) {
    *bound = NAN;
    if (isnan(claim->bound) && !claim->proven) {
        return CLAIM_FEASIBLE;
    }
    /* A bound holds for the best schedule too, and a complete proof leaves no more than its
     * tolerance open. A gap that is NaN fails both. */
    double highest = claim->best_leaf > claim->bound ? claim->best_leaf : claim->bound;
    double gap = highest - claim->npv;
    bool bound_holds = gap >= -claim->rounding;
    bool gap_is_closed = gap <= claim->tolerance + claim->rounding;
    if (!bound_holds || (claim->proven && !gap_is_closed)) {
        error_set(why, MAXNPV_OK,
                  "internal error: the bound, %.17g, %s the NPV of %.17g, so it is withdrawn, and "
                  "the schedule is not called optimal; please report this",
                  highest, bound_holds ? "is too far for a complete proof from" : "is below",
                  claim->npv);
        return CLAIM_BREACHED;
    }
    /* Rounding that the promise has room for is not shown. */
    bool is_precise = claim->rounding <= claim->promise / 2;
    *bound = fmax(claim->bound, claim->npv) + (is_precise ? 0 : claim->rounding);
    if (!claim->proven) {
        return CLAIM_FEASIBLE;
    }
    if (is_precise && gap + claim->rounding <= claim->promise) {
        return CLAIM_OPTIMAL;
    }
    error_set(why, MAXNPV_OK,
              "the search is complete, but its result is only called feasible: some amounts are so "
              "far above the price that rounding could hide a gain of %.3g, and optimal means at "
              "most %.3g",
              fmax(gap, 0) + claim->rounding, claim->promise);
    return CLAIM_IMPRECISE;
}
