/* What all annealing runs on one instance share, and none changes. */
#ifndef MAXNPV_ANNEAL_SETTLE_LANDSCAPE_H
#define MAXNPV_ANNEAL_SETTLE_LANDSCAPE_H

#include "kernel/kernel.h"

typedef struct {
    const Cash *cash;
    const Kernel *kernel;
    bool dense;
    bool brisk;     /* runs go at the brisk tempo */
    LagTable table; /* where dense */
    Grains grains;

    /* The nodes whose window has more than one period: first those that pay, then the others. */
    int *movable;
    int movable_count;
    int movable_payments;
} Landscape;

/* False when out of memory. */
bool landscape_build(Landscape *landscape, const Cash *cash, const Kernel *kernel, Arena *arena);

#endif
