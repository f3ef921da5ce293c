/* A plan as a Gantt chart, with float, payments, constraints and days off. */
#ifndef MAXNPV_REPORT_PLAN_GANTT_H
#define MAXNPV_REPORT_PLAN_GANTT_H

#include "record/plan.h"
#include "report/plan/time_frame.h"

/* A long chart comes in blocks, each with its own axis, that fit a screen or a printed page. */
enum { GANTT_BLOCK_ROWS = 40 };

void gantt_write(FILE *stream, const Plan *plan, const TimeFrame *frame);

#endif
