/* The last check of what a search claims, in release builds too. The NPV comes from the ledger and
 * the bound from the proof, which share no code, so each is a test of the other. */
#ifndef MAXNPV_SOLVE_CLAIM_H
#define MAXNPV_SOLVE_CLAIM_H

#include "base/error.h"

typedef struct {
    double npv;       /* of the best schedule, by the ledger */
    double bound;     /* on all schedules but the leaves; NaN for none */
    double best_leaf; /* of the schedules that the proof came down to */
    bool proven;      /* the search found nothing left to look at */
    double tolerance; /* the gain that it did not look for */
    double rounding;  /* how far the NPV and the bound can be off */
    double promise;   /* the gain that "optimal" rules out */
} Claim;

typedef enum {
    CLAIM_OPTIMAL,
    CLAIM_FEASIBLE,  /* and no more was claimed */
    CLAIM_IMPRECISE, /* the proof is complete, but rounding exceeds what it may */
    CLAIM_BREACHED   /* the figures contradict each other, which is a fault of this library */
} Ruling;

/* Sets `bound` to one that can be reported, or to NaN. The last two rulings fill in `why`. */
Ruling claim_review(const Claim *claim, double *bound, Error *why);

#endif
