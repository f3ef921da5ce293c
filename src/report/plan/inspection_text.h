/* An inspection for a terminal. */
#ifndef MAXNPV_REPORT_PLAN_INSPECTION_TEXT_H
#define MAXNPV_REPORT_PLAN_INSPECTION_TEXT_H

#include "record/inspection.h"

bool inspection_write_text(FILE *stream, const Inspection *inspection, Error *error);

#endif
