/* Compiles an instance to its placing table. */
#ifndef MAXNPV_KERNEL_PLACE_PLACING_BUILD_H
#define MAXNPV_KERNEL_PLACE_PLACING_BUILD_H

#include "kernel/place/placing.h"

/* For a schedulable network that has modes. False when out of memory. */
bool placing_table_build(PlacingTable *table, const Instance *instance, const Network *network,
                         Arena *arena);

#endif
