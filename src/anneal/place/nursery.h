/* Where one thread breeds children for a population. */
#ifndef MAXNPV_ANNEAL_PLACE_NURSERY_H
#define MAXNPV_ANNEAL_PLACE_NURSERY_H

#include "anneal/place/climber.h"
#include "anneal/place/population.h"

typedef struct {
    const Population *population;
    const Member *founder; /* what the first members are drawn around */
    Climber climber;       /* its trial is the child in the making */
    int *keys;             /* as `ends` */
    Random random;

    /* The best feasible schedule that it has placed; the score is INFINITY without one. */
    int *best;
    double best_score;
} Nursery;

/* False when out of memory. */
bool nursery_start(Nursery *nursery, const Terrain *terrain, const Population *population,
                   const Member *founder, Arena *arena);

#endif
