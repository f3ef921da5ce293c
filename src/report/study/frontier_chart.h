/* The curve of a frontier, with the earliest schedule beside it. */
#ifndef MAXNPV_REPORT_STUDY_FRONTIER_CHART_H
#define MAXNPV_REPORT_STUDY_FRONTIER_CHART_H

#include "study/frontier.h"

/* For a frontier that has points. */
bool frontier_chart_write(FILE *stream, const Frontier *frontier, Error *error);

#endif
