/* A penalty or an overhead far above the price would swamp every sum of a search, although the
 * finishes that pay it cannot be best. So they are left out beforehand. */
#ifndef MAXNPV_MODEL_CASH_LAST_FINISH_H
#define MAXNPV_MODEL_CASH_LAST_FINISH_H

#include "model/cash/objective.h"
#include "model/instance.h"

/* Sets `finish`, between the earliest finish and the goal's last, so that a best schedule ends no
 * later. The instance is prepared and schedulable. False when out of memory. */
bool last_finish_find(const Instance *instance, Goal goal, int *finish);

#endif
