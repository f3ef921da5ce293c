/* Lagrange multipliers, which turn financing and the credit limit into the worth of cash in each
 * period (bound.md, step 6). */
#ifndef MAXNPV_EXACT_MULTIPLIERS_H
#define MAXNPV_EXACT_MULTIPLIERS_H

#include "exact/branch.h"

/* Sets the worth of a unit of cash in each period, and returns the constant of the bound. */
double multipliers_to_worth(const Cash *cash, const Branch *branch, double *worth);

/* Takes a subgradient step against a relaxed schedule with these debts. The step has about
 * Polyak's length: that which would lower the schedule's relaxed NPV by `gap`. */
void multipliers_adjust(const Cash *cash, Branch *branch, const double *debt, double gap,
                        double *scratch);

#endif
