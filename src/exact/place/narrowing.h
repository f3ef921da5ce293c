/* Tightens a branch of the placing search (bound.md, step 13). */
#ifndef MAXNPV_EXACT_PLACE_NARROWING_H
#define MAXNPV_EXACT_PLACE_NARROWING_H

#include "exact/place/ranges.h"

/* Narrows windows and modes to the lags and the resources, until the windows are tight and each of
 * their ends is a slot of an open mode. False where nothing is left. */
bool narrow_ranges(Ranges *ranges, Branch *branch);

#endif
