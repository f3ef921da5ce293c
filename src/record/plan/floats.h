/* How late each activity of a schedule can start, before the schedule's own finish moves. */
#ifndef MAXNPV_RECORD_PLAN_FLOATS_H
#define MAXNPV_RECORD_PLAN_FLOATS_H

#include "model/instance.h"

/* For a schedule that keeps to all links and resources, and ends at that finish. Fills in a start
 * for each activity. Others may have to slip too; under resources, the starts are those of one
 * schedule in which all have. False when out of memory. */
bool floats_last_starts(const Instance *instance, const int *schedule, int finish, int *starts);

#endif
