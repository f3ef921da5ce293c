/* A result as text for people. */
#ifndef MAXNPV_REPORT_PLAN_TEXT_H
#define MAXNPV_REPORT_PLAN_TEXT_H

#include "solve/result.h"

/* The facts, the schedule, the payments and the parts of the NPV; on request every period too. */
bool result_write_text(FILE *stream, const Result *result, bool with_ledger, Error *error);

#endif
