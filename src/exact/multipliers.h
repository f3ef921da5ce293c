/* Lagrange multipliers for the financing cost and the credit limit, as prices of cash.
 *
 * The financing cost is a maximum of linear functions of the debts. Any mix of those lies below
 * it, so pricing cash by such a mix and dropping the financing cost gives an upper bound. So does
 * paying any price for debt under the ceiling, which a feasible schedule never exceeds. */
#ifndef MAXNPV_EXACT_MULTIPLIERS_H
#define MAXNPV_EXACT_MULTIPLIERS_H

#include "exact/branch.h"

/* Sets the price of a unit of cash in each period; it never rises with time. Returns the part of
 * the priced NPV that no schedule changes. */
double prices_compute(const Cash *cash, const Branch *branch, double *price);

/* Takes a subgradient step against a relaxed schedule with these debts. The step has about
 * Polyak's length: that which would lower the schedule's priced NPV by `gap`. */
void prices_adjust(const Cash *cash, Branch *branch, const double *debt, double gap,
                   double *scratch);

#endif
