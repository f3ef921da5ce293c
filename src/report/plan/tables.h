/* The tables of a plan, which text and page share. */
#ifndef MAXNPV_REPORT_PLAN_TABLES_H
#define MAXNPV_REPORT_PLAN_TABLES_H

#include "record/plan.h"
#include "report/draw/plots.h"
#include "report/draw/table.h"

enum { MOST_NPV_PARTS = 7 };

/* Of the plan's money. */
int plan_decimals(const Plan *plan);

/* The parts of the NPV that are not zero, with their signs, and then the NPV. Returns the count. */
size_t npv_parts(const Ledger *ledger, Bar parts[MOST_NPV_PARTS]);

/* Has no rows for tasks. */
Table events_table(const Plan *plan);
/* Leaves out dummies. */
Table activities_table(const Plan *plan);
Table receipts_table(const Plan *plan);
Table parts_table(const Plan *plan);
/* Of every period, or of those in which cash moves or financing is charged. */
Table ledger_table(const Plan *plan, bool every_period);

/* The terms of a prepared instance, with what each means. */
Table terms_table(const Instance *instance);

#endif
