/* The diagrams of a comparison, as SVG. */
#ifndef MAXNPV_REPORT_COMPARE_CHARTS_H
#define MAXNPV_REPORT_COMPARE_CHARTS_H

#include "study/compare/diagrams.h"

/* The caller checks the stream. */
bool comparison_chart_write(FILE *stream, const Field *field, const Diagram *diagram, Error *error);

#endif
