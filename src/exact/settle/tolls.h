/* Which payments go through gates in a branch, and where their tolls lie (bound.md, step 8a). */
#ifndef MAXNPV_EXACT_SETTLE_TOLLS_H
#define MAXNPV_EXACT_SETTLE_TOLLS_H

#include "exact/relaxation.h"

/* Returns room for all gates. Check the arena for failure. */
Gate *tolls_start(Relaxation *relaxation, Arena *arena);

/* Takes the payment out of the function of each node that has a cover option with several times,
 * and makes its options gates, with the branch's tolls. False when out of memory. */
bool tolls_lay_out(Relaxation *relaxation, Branch *branch, Gate *gates);

#endif
