/* Cuts from the windows' ends the times at which the beliefs leave no room for a gain (bound.md,
 * step 9). */
#ifndef MAXNPV_EXACT_SHAVE_H
#define MAXNPV_EXACT_SHAVE_H

#include "exact/relaxation.h"

typedef struct {
    double least_loss; /* the bound less this is a bound on all that was cut */
    int cut;           /* times */
    int kept;
} Shaving;

/* Cuts the times that lose at least `margin` against the relaxation's bound. */
Shaving shave_windows(const Relaxation *relaxation, double margin);

#endif
