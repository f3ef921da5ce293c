/* Where to divide a branch: first the times of payments, then which payment covers a node
 * (bound.md, step 9). */
#ifndef MAXNPV_EXACT_SPLIT_H
#define MAXNPV_EXACT_SPLIT_H

#include "exact/relaxation.h"

/* One part has the node at `time` or before, the other after it. */
typedef struct {
    int node; /* NO_NODE where all is decided, and the latest schedule is the best */
    int time;
} Split;

/* The windows are tightened, and `times` is decoded from the relaxation. `cover_at` is scratch
 * space for a number per period. */
Split split_choose(const Relaxation *relaxation, const int *times, int *cover_at);

#endif
