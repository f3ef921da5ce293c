/* A plan's schedule in foldable sections, each with its part of the Gantt chart and of the table.
 */
#ifndef MAXNPV_REPORT_PLAN_FOLDED_H
#define MAXNPV_REPORT_PLAN_FOLDED_H

#include "record/plan/plan.h"
#include "report/plan/time_frame.h"

/* For a plan whose sections are wanted. */
bool folded_write(FILE *stream, const Plan *plan, const TimeFrame *frame, Error *error);

#endif
