/* The NPV against each varied term. */
#ifndef MAXNPV_REPORT_SWEEP_CHARTS_H
#define MAXNPV_REPORT_SWEEP_CHARTS_H

#include "sweep/sweep.h"

bool sweep_charts_write(FILE *stream, const Sweep *sweep, Error *error);

#endif
