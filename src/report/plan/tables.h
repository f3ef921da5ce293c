/* The tables of a plan, which text and page share. */
#ifndef MAXNPV_REPORT_PLAN_TABLES_H
#define MAXNPV_REPORT_PLAN_TABLES_H

#include "record/plan/plan.h"
#include "report/draw/plots.h"
#include "report/draw/table.h"

enum { MOST_NPV_PARTS = 8 };

/* Of the plan's money. */
int plan_decimals(const Plan *plan);
bool plan_is_dated(const Plan *plan);
/* "Tasks", or for arcs "Activities"; and the word that follows a count of them. */
const char *activities_title(const Plan *plan);
const char *activities_noun(const Plan *plan, int count);

/* figure_time, for a time at which the activity starts (DAY_BEGIN) or finishes (DAY_END). */
const char *row_time(const Plan *plan, const PlanRow *row, int time, DayEdge edge,
                     char text[FIGURE_SIZE]);

/* The parts of the NPV that are not zero, with their signs, and then the NPV. Returns the count. */
size_t npv_parts(const Ledger *ledger, Bar parts[MOST_NPV_PARTS]);

/* Has no rows for tasks. */
Table events_table(const Plan *plan);
/* Leaves out dummies. */
Table activities_table(const Plan *plan);
Table activities_table_of(const Plan *plan, const PlanRow *const *rows, int count);
Table receipts_table(const Plan *plan);
Table parts_table(const Plan *plan);
/* A row for each `stride` periods: for all, or where cash moves or financing is charged. */
Table ledger_table(const Plan *plan, int stride, bool every_row);

#endif
