/* One annealing run of the placing search, and the cooling schedule that suits its moves. */
#ifndef MAXNPV_ANNEAL_PLACE_CLIMB_H
#define MAXNPV_ANNEAL_PLACE_CLIMB_H

#include "anneal/course.h"
#include "anneal/place/terrain.h"
#include "base/random.h"

/* Both are false when out of memory. */

/* `start` is a schedule or NULL, as for a course. `effort` scales the moves. */
bool climb_fit_cooling(Cooling *cooling, const Terrain *terrain, const int *start, Random random,
                       Stop *stop, double effort);

/* Leaves the answer in `times`, and sets `found` to whether there is one. A run that never met the
 * credit limit answers with the least excess; one that never met all else has no answer. */
bool climb_run(const Terrain *terrain, const Course *course, Random random, int *times, bool *found,
               RunCost *cost);

#endif
