/* What a reader wants to know first about a result. */
#ifndef MAXNPV_REPORT_PLAN_FACTS_H
#define MAXNPV_REPORT_PLAN_FACTS_H

#include "record/plan/plan.h"
#include "report/draw/table.h"

/* A row for each fact: its name, its figure, and a remark that may be empty. */
Table facts_table(const Plan *plan);

#endif
