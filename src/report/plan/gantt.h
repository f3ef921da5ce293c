/* A plan as a Gantt chart, with float, payments, constraints and days off. */
#ifndef MAXNPV_REPORT_PLAN_GANTT_H
#define MAXNPV_REPORT_PLAN_GANTT_H

#include "record/plan/plan.h"
#include "report/plan/time_frame.h"

/* A long chart comes in blocks, each with its own axis, that fit a screen or a printed page. */
enum { GANTT_BLOCK_ROWS = 40 };

/* The whole chart, with its legend. */
void gantt_write(FILE *stream, const Plan *plan, const TimeFrame *frame);

/* A chart in many small parts has one legend, and one backdrop with the axis and the payments. */
void gantt_write_legend(FILE *stream, const Plan *plan, const TimeFrame *frame);
uint64_t gantt_define_backdrop(FILE *stream, const Plan *plan, const TimeFrame *frame);
/* The backdrop alone, as the scale of what stands below. */
void gantt_write_axis(FILE *stream, const TimeFrame *frame, uint64_t backdrop);
void gantt_write_rows(FILE *stream, const Plan *plan, const TimeFrame *frame, uint64_t backdrop,
                      const PlanRow *const *rows, int count);

#endif
