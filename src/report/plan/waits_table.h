/* Why a plan holds tasks back, as text and page show it. */
#ifndef MAXNPV_REPORT_PLAN_WAITS_TABLE_H
#define MAXNPV_REPORT_PLAN_WAITS_TABLE_H

#include "record/plan/plan.h"
#include "report/draw/table.h"

enum { WAITS_NOTE_SIZE = 1024 };

extern const char waits_title[];

/* These two are for a plan that holds some task. The note has a sentence on each line, and is
 * `text`.
 */
const char *waits_note(const Plan *plan, char text[WAITS_NOTE_SIZE]);
Table waits_table(const Plan *plan);

#endif
