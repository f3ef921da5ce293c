/* An x axis and upright lines, which a page defines once and can then lay behind many charts of any
 * height. The labels stand above the chart. */
#ifndef MAXNPV_REPORT_DRAW_BACKDROP_H
#define MAXNPV_REPORT_DRAW_BACKDROP_H

#include "report/draw/chart.h"

typedef struct {
    Pen pen;
    double x;
} Upright;

/* Returns what names it. */
uint64_t backdrop_define(FILE *stream, const Axis *axis, const Upright *uprights, size_t count);

/* In the place of chart_axes, on a chart that has that x axis. */
void backdrop_draw(const Chart *chart, uint64_t backdrop);

#endif
