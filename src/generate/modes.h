/* Random modes, which trade time for money. */
#ifndef MAXNPV_GENERATE_MODES_H
#define MAXNPV_GENERATE_MODES_H

#include "base/random.h"
#include "model/instance.h"

/* Fails with MAXNPV_ERROR_USAGE where the range has fewer durations than that. */
bool modes_check(int count, Range durations, Error *error);

/* Gives each task that many modes. The first has the task's cost, and each further one is shorter
 * and dearer, so that none dominates another. */
bool modes_draw(Instance *instance, int count, Range durations, Random *random, Error *error);

/* Draws a number of the range for each mode, in rising order. */
void modes_draw_rising(int *numbers, int count, Range range, Random *random);

#endif
