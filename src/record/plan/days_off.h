/* The days off of a calendar, in stretches of time. */
#ifndef MAXNPV_RECORD_PLAN_DAYS_OFF_H
#define MAXNPV_RECORD_PLAN_DAYS_OFF_H

#include "model/instance.h"

/* Of the days off in a row that come first from `time` on: returns their beginning, and moves
 * `time` to their end. Neither lies beyond `until`, which both are where there are no more. */
int days_off_next(const Instance *instance, int calendar, int *time, int until);

#endif
