/* Plans as CSV: a row for each activity, with its times and its cash. */
#ifndef MAXNPV_RECORD_PLAN_CSV_H
#define MAXNPV_RECORD_PLAN_CSV_H

#include "solve/result.h"

void plan_csv_header(FILE *stream);

/* A result without a schedule gets one row, with only its name and status. */
bool plan_csv_add(FILE *stream, const Result *result, Error *error);

#endif
