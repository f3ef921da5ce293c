/* Where to divide a branch of the placing search: by the times of payments, by modes, by an
 * overload, or by which payment covers a node (bound.md, step 16). */
#ifndef MAXNPV_EXACT_PLACE_DIVISION_H
#define MAXNPV_EXACT_PLACE_DIVISION_H

#include "exact/place/payers.h"
#include "exact/place/rents.h"
#include "exact/relaxation.h"

/* The branch is tightened, and `relaxed` is decoded from its relaxation. `scratch` has the
 * network's width. */
Split division_choose(const Relaxation *relaxation, const Payers *payers, Rents *rents,
                      const int *relaxed, int *scratch);

/* Each node at the last slot of its window, in its first open mode. */
void division_latest(const Ranges *ranges, int *times);

#endif
