/* Where to divide a branch: first the times of payments, then which payment covers a node
 * (bound.md, step 9). */
#ifndef MAXNPV_EXACT_SETTLE_SPLIT_H
#define MAXNPV_EXACT_SETTLE_SPLIT_H

#include "exact/relaxation.h"

/* The windows are tightened, and `times` is decoded from the relaxation. `cover_at` is scratch
 * space for a number per period. */
Split split_choose(const Relaxation *relaxation, const int *times, int *cover_at);

#endif
