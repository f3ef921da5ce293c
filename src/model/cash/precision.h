/* What "optimal" promises, and how far rounding can move the figures that it rests on. */
#ifndef MAXNPV_MODEL_CASH_PRECISION_H
#define MAXNPV_MODEL_CASH_PRECISION_H

#include "model/cash/cash.h"

/* The amount that the objective is measured against: for the NPV, the price. */
double precision_scale(const Cash *cash);

/* No schedule beats an optimal one by more than this: 1e-7 of the scale. */
double precision_promise(const Cash *cash);

/* No schedule has a peak debt that much below one which is proven the lowest. */
double precision_debt_promise(const Instance *instance, double peak_debt);

/* How far an NPV, or a bound in which a unit of cash is worth up to `worth`, can be off. */
double precision_rounding(const Cash *cash, double worth);
/* The same for a debt that is near the ceiling. */
double precision_debt_rounding(const Cash *cash);

/* A gain no larger than this is not looked for: half of the promise, which leaves the other half
 * to rounding. Where rounding is more, it is that, and the promise cannot be kept. */
double precision_tolerance(const Cash *cash);

#endif
