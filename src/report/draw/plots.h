/* Whole charts of the usual kinds. Lines and histograms fit side by side in html_grid_begin. */
#ifndef MAXNPV_REPORT_DRAW_PLOTS_H
#define MAXNPV_REPORT_DRAW_PLOTS_H

#include "report/draw/chart.h"

typedef struct {
    const char *title;
    const char *x_title;
    const char *y_title;
    Scale x_scale;
    Date x_origin; /* for SCALE_DATES */
} PlotTitles;

typedef struct {
    const char *name;
    double value; /* NaN for no bar */
} Bar;

/* Begins a chart whose axes hold the points; the caller draws on it and ends it. */
Chart plot_begin(FILE *stream, const PlotTitles *titles, const ChartPoint *points, size_t count);

/* A line through the points, with a dot at each. */
void plot_line(FILE *stream, const PlotTitles *titles, const ChartPoint *points, size_t count);

/* Bin k runs from edges[k] to edges[k + 1]. */
void plot_histogram(FILE *stream, const PlotTitles *titles, const double *edges,
                    const double *counts, size_t bin_count);

/* A named bar in each row, with its figure; negative bars are red. */
void plot_bars(FILE *stream, const char *axis_title, const Bar *bars, size_t count, int decimals);

#endif
