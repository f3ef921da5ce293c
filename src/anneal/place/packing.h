/* The search for the earliest finish: a population that is bred a generation at a time, on all
 * cores, with a result that does not depend on their number.
 *
 * Members must keep a distance that shrinks to nothing as the planned work, or the time, runs out.
 * So the search is wide at first and deep at last, whatever its budget. */
#ifndef MAXNPV_ANNEAL_PLACE_PACKING_H
#define MAXNPV_ANNEAL_PLACE_PACKING_H

#include "anneal/course.h"
#include "anneal/place/nursery.h"
#include "anneal/place/tuning.h"
#include "base/executor.h"

/* It points into itself, so it stays where it is started. */
typedef struct {
    const Terrain *terrain;
    Stop *stop;
    double planned_work;
    double started; /* on clock_wall() */
    Member earliest;
    Population population;
    Nursery nurseries[NURSERIES];
    Member *children;
    int litter; /* the children of a nursery in one generation */
    int drawn;  /* children without parents so far */
    int span;   /* of the sketches */
    double first_spacing;

    const int *best; /* the shortest feasible schedule so far, or NULL */
    int best_finish;
    RunCost cost;
    double borrowed_seconds; /* processor time of other threads */
    Arena arena;
} Packing;

/* Release the packing also when this runs out of memory. */
bool packing_start(Packing *packing, const Terrain *terrain, Random random, Stop *stop,
                   double planned_work);
void packing_release(Packing *packing);

/* Breeds on until it has used `total_work` since its start, has a finish of `enough` or less, or
 * is stopped. It makes at least one generation. */
void packing_advance(Packing *packing, double total_work, int enough, Executor *executor);

#endif
