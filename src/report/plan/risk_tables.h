/* What a plan's samples come to, as text and page show it. */
#ifndef MAXNPV_REPORT_PLAN_RISK_TABLES_H
#define MAXNPV_REPORT_PLAN_RISK_TABLES_H

#include "record/plan/plan.h"
#include "report/draw/table.h"

enum { RISK_NOTE_SIZE = 1024 };

/* These three are for a result that has a risk. The first adds rows to its facts. */
void risk_add_facts(Table *table, const Result *result);
const char *risk_note(const Result *result, char text[RISK_NOTE_SIZE]);
Table risk_table(const Result *result);

#endif
