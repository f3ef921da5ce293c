/* The search for a good order under resources: a population that is bred a generation at a time, on
 * all cores, with a result that does not depend on their number.
 *
 * Members must keep a distance that shrinks to nothing as the planned work, or the time, runs out.
 * So the search is wide at first and deep at last, whatever its budget. */
#ifndef MAXNPV_ANNEAL_PLACE_PACKING_H
#define MAXNPV_ANNEAL_PLACE_PACKING_H

#include "anneal/course.h"
#include "anneal/place/nursery.h"
#include "anneal/place/tuning.h"
#include "base/control/executor.h"

typedef struct {
    double work;
    double wall_limit; /* no later than the stop's */
    const int *start;  /* a schedule to found it on; NULL for the earliest */
    Stop *stop;
} PackingPlan;

/* It points into itself, so it stays where it is started. */
typedef struct {
    const Terrain *terrain;
    PackingPlan plan;
    double started; /* on clock_wall() */
    Member founder;
    Population population;
    Nursery nurseries[NURSERIES];
    Member *children;
    int litter; /* the children of a nursery in one generation */
    int drawn;  /* children without parents so far */
    int span;   /* of the sketches */
    double first_spacing;
    double progress; /* from 0 to 1, where its plan is used up */

    const int *best;   /* the best feasible schedule so far, or NULL */
    double best_score; /* its finish, or minus its NPV */
    RunCost cost;
    double borrowed_seconds; /* processor time of other threads */
    Arena arena;
} Packing;

/* Release the packing also when this runs out of memory. */
bool packing_start(Packing *packing, const Terrain *terrain, PackingPlan plan, Random random);
void packing_release(Packing *packing);

/* Breeds on until it has done `work` more, has used up its plan, has a score of `enough` or less,
 * or is stopped. It makes at least one generation. */
void packing_advance(Packing *packing, double work, double enough, Executor *executor);

#endif
