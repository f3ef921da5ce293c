/* What a reader wants to know first about a result. */
#ifndef MAXNPV_REPORT_FACTS_H
#define MAXNPV_REPORT_FACTS_H

#include "report/table.h"
#include "solve/result.h"

/* A row for each fact: its name, its figure, and a remark that may be empty. */
Table facts_table(const Result *result);

#endif
