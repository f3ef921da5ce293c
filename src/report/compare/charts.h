/* The figures of a comparison, as SVG. */
#ifndef MAXNPV_REPORT_COMPARE_CHARTS_H
#define MAXNPV_REPORT_COMPARE_CHARTS_H

#include "study/compare/figures.h"

/* The caller checks the stream. */
bool comparison_chart_write(FILE *stream, const Field *field, const Figure *figure, Error *error);

#endif
