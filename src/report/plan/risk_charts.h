/* The spread of the NPV and of the finish, for the plan and for the earliest schedule. */
#ifndef MAXNPV_REPORT_PLAN_RISK_CHARTS_H
#define MAXNPV_REPORT_PLAN_RISK_CHARTS_H

#include "solve/result.h"

#include <stdio.h>

/* For a result that has a risk. Its table stands beside them. */
bool risk_charts_write(FILE *stream, const Result *result, Error *error);

#endif
