/* What all placing runs on one instance share, and none changes. */
#ifndef MAXNPV_ANNEAL_PLACE_TERRAIN_H
#define MAXNPV_ANNEAL_PLACE_TERRAIN_H

#include "kernel/kernel.h"

/* A mode's cash in grains. Under even accrual it is that of one working day. */
typedef struct {
    int64_t start_cost;
    int64_t finish_cost;
    int64_t payment;
} PartGrains;

typedef struct {
    const Cash *cash;
    const Kernel *kernel;
    PlacingTable table;
    Grains grains;
    PartGrains *parts; /* as the network's modes */

    /* The nodes that have a choice of time: first those that pay, then the others. */
    int *movable;
    int movable_count;
    int movable_payments;
    int *with_modes; /* the nodes that have a choice of mode */
    int with_modes_count;
} Terrain;

/* False when out of memory. */
bool terrain_build(Terrain *terrain, const Cash *cash, const Kernel *kernel, Arena *arena);

#endif
