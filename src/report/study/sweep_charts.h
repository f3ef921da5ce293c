/* The NPV against each varied term. */
#ifndef MAXNPV_REPORT_STUDY_SWEEP_CHARTS_H
#define MAXNPV_REPORT_STUDY_SWEEP_CHARTS_H

#include "study/sweep.h"

bool sweep_charts_write(FILE *stream, const Sweep *sweep, Error *error);

#endif
