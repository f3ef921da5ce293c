/* Lagrange multipliers, which turn financing and the credit limit into the worth of cash in each
 * period (bound.md, step 6). */
#ifndef MAXNPV_EXACT_MULTIPLIERS_H
#define MAXNPV_EXACT_MULTIPLIERS_H

#include "exact/branch.h"

/* Sets the worth of a unit of cash in each period, and returns the constant of the bound. */
double multipliers_to_worth(const Cash *cash, const Branch *branch, double *worth);

/* By how much a step is to lower a relaxed schedule's NPV. */
typedef struct {
    double full;
    double gentle; /* for small fees under `raised`, which tolls are slow to follow */
} StepAim;

/* Takes a subgradient step against a relaxed schedule with these debts. The step has about
 * Polyak's length: that which would reach the aim. */
void multipliers_adjust(const Cash *cash, Branch *branch, const double *debt, StepAim aim,
                        double *scratch);

#endif
