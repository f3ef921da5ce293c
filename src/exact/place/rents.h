/* The Lagrange multipliers of the resources: a rent for each unit and period, after Mohring,
 * Schulz, Stork and Uetz (2003) (bound.md, step 15). */
#ifndef MAXNPV_EXACT_PLACE_RENTS_H
#define MAXNPV_EXACT_PLACE_RENTS_H

#include "exact/place/ranges.h"

/* The arrays are by resource and period; a total has its figure in period 0. */
typedef struct {
    const Ranges *ranges;
    double *overload;  /* of the last schedule that was measured: its load less the ceiling */
    double *direction; /* of the steps so far in the branch at hand */
    double *weights;   /* by resource: makes overloads of unlike units comparable */
} Rents;

/* Check the arena for failure. */
Rents rents_new(const Ranges *ranges, Arena *arena);

/* Forgets the steps of the branch before. */
void rents_begin(Rents *rents);

/* Sets `overload` for times in the windows with their modes. Returns whether any is above 0. */
bool rents_measure(Rents *rents, const int *times);

/* Takes a subgradient step against those overloads, which aims to lower the bound by `gap`. */
void rents_adjust(Rents *rents, double *values, int finish, double gap);

#endif
