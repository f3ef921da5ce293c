/* Where one thread breeds and places children for a population. */
#ifndef MAXNPV_ANNEAL_PLACE_NURSERY_H
#define MAXNPV_ANNEAL_PLACE_NURSERY_H

#include "anneal/place/placer.h"
#include "anneal/place/population.h"
#include "anneal/place/terrain.h"

typedef struct {
    const Terrain *terrain;
    const Population *population;
    const Member *earliest; /* the latest starts and the modes of the earliest sequence */
    Placer placer;
    Sequence sequence;
    int *keys; /* as `ends` */
    Random random;

    /* The best feasible schedule that it has placed. */
    int *best;
    int best_finish;
} Nursery;

/* False when out of memory. */
bool nursery_start(Nursery *nursery, const Terrain *terrain, const Population *population,
                   const Member *earliest, Arena *arena);

/* These fill in all of the child but its sketch. */

/* From the earliest sequence, shaken by a share of its length. */
void nursery_draw(Nursery *nursery, Member *child, double shake);
/* From two members. */
void nursery_breed(Nursery *nursery, Member *child);

#endif
