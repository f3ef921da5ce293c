/* The use of the resources, in the plan and in the earliest schedule: as a table, and as charts. */
#ifndef MAXNPV_REPORT_PLAN_RESOURCES_H
#define MAXNPV_REPORT_PLAN_RESOURCES_H

#include "record/plan/loads.h"
#include "report/draw/table.h"
#include "report/plan/time_frame.h"

Table resources_table(const Loads *loads);

/* The section of a page, for a result that has a schedule. Without resources it is empty. With
 * `folds`, each chart is folded away behind the resource's name. */
bool resources_write_html(FILE *stream, const Result *result, const TimeFrame *frame, bool folds,
                          Error *error);

#endif
