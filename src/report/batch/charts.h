/* The charts of a batch's page, each kind under its own heading. */
#ifndef MAXNPV_REPORT_BATCH_CHARTS_H
#define MAXNPV_REPORT_BATCH_CHARTS_H

#include "batch/merge/reducer.h"

void batch_charts_write_distributions(FILE *stream, const Reducer *reducer);

/* Of the factors, and the keys that were asked for, that have a few levels. */
void batch_charts_write_factors(FILE *stream, const Reducer *reducer);

#endif
