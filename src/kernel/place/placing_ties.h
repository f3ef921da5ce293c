/* Compiles the links of a placing table. */
#ifndef MAXNPV_KERNEL_PLACE_PLACING_TIES_H
#define MAXNPV_KERNEL_PLACE_PLACING_TIES_H

#include "kernel/place/placing.h"

/* Sets all that the table has of links and orders. False when out of memory. */
bool placing_ties_build(PlacingTable *table, Arena *arena);

#endif
