/* The earliest schedule of a result, which its plan is compared with. */
#ifndef MAXNPV_RECORD_PLAN_EARLIEST_H
#define MAXNPV_RECORD_PLAN_EARLIEST_H

#include "solve/result.h"

/* NaN where there is none. It may lie after the deadline. */
double earliest_schedule_finish(const Result *result);

/* For a result that has a schedule: the periods of its ledger, or more if the earliest schedule
 * needs them. */
int periods_with_earliest(const Result *result);

#endif
