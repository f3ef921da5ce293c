/* A plan as a Gantt chart, with float and payments. */
#ifndef MAXNPV_REPORT_GANTT_H
#define MAXNPV_REPORT_GANTT_H

#include "report/axis.h"
#include "report/plan.h"

void gantt_write(FILE *stream, const Plan *plan, const Axis *time);

#endif
