/* A ledger over time: cumulative cost and receipts, and below them the balance and the debt. */
#ifndef MAXNPV_REPORT_PLAN_CASH_CHART_H
#define MAXNPV_REPORT_PLAN_CASH_CHART_H

#include "report/plan/time_frame.h"

/* For a result that has a schedule. */
bool cash_chart_write(FILE *stream, const Result *result, const TimeFrame *frame, Error *error);

#endif
