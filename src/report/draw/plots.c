#include "report/draw/plots.h"

#include <math.h>

enum { PLOT_HEIGHT = 170 };

Chart plot_begin(FILE *stream, const PlotTitles *titles, const ChartPoint *points, size_t count) {
    /* fmin and fmax pass over NaN. */
    ChartPoint low = {NAN, NAN};
    ChartPoint high = {NAN, NAN};
    for (const ChartPoint *point = points; point < points + count; point++) {
        low = (ChartPoint){fmin(low.x, point->x), fmin(low.y, point->y)};
        high = (ChartPoint){fmax(high.x, point->x), fmax(high.y, point->y)};
    }
    Chart chart = {stream,
                   titles->title,
                   LAYOUT_PLAIN,
                   PLOT_HEIGHT,
                   titles->x_scale == SCALE_DATES
                       ? axis_of_dates(titles->x_title, titles->x_origin, low.x, high.x)
                       : axis_exact(titles->x_title, titles->x_scale, low.x, high.x),
                   axis_rounded(titles->y_title, SCALE_REAL, low.y, high.y)};
    chart_begin(&chart);
    chart_axes(&chart);
    return chart;
}

void plot_line(FILE *stream, const PlotTitles *titles, const ChartPoint *points, size_t count) {
    Chart chart = plot_begin(stream, titles, points, count);
    chart_path(&chart, (Pen){MARK_LINE, INK_BLUE, NULL}, points, count);
    for (const ChartPoint *point = points; point < points + count; point++) {
        char hint[FIGURE_SIZE];
        snprintf(hint, sizeof hint, "%.10g: %.10g", point->x, point->y);
        if (!isnan(point->y)) {
            chart_dot(&chart, (Pen){MARK_DOT, INK_BLUE, NULL}, *point, hint);
        }
    }
    chart_end(&chart);
}

void plot_histogram(FILE *stream, const PlotTitles *titles, const double *edges,
                    const double *counts, size_t bin_count) {
    double most = 0;
    for (size_t bin = 0; bin < bin_count; bin++) {
        most = fmax(most, counts[bin]);
    }
    Chart chart = {stream,
                   titles->title,
                   LAYOUT_PLAIN,
                   PLOT_HEIGHT,
                   axis_rounded(titles->x_title, titles->x_scale, edges[0], edges[bin_count]),
                   axis_rounded(titles->y_title, SCALE_WHOLE, 0, most)};
    chart_begin(&chart);
    chart_axes(&chart);
    for (size_t bin = 0; bin < bin_count; bin++) {
        char hint[FIGURE_SIZE];
        double gap = (edges[bin + 1] - edges[bin]) / 20;
        if (counts[bin] > 0) {
            chart_box(&chart, (Pen){MARK_SOLID, INK_BLUE, NULL}, (ChartPoint){edges[bin] + gap, 0},
                      (ChartPoint){edges[bin + 1] - gap, counts[bin]},
                      figure_fixed(counts[bin], 0, hint));
        }
    }
    chart_end(&chart);
}

void plot_bars(FILE *stream, const char *axis_title, const Bar *bars, size_t count, int decimals) {
    double low = 0;
    double high = 0;
    for (size_t k = 0; k < count; k++) {
        low = fmin(low, bars[k].value);
        high = fmax(high, bars[k].value);
    }
    Chart chart = {stream,
                   axis_title,
                   LAYOUT_BARS,
                   (int)count * CHART_ROW_HEIGHT,
                   axis_rounded(axis_title, SCALE_REAL, low, high),
                   axis_exact(NULL, SCALE_WHOLE, 0, (double)count)};
    chart_begin(&chart);
    for (size_t k = 0; k < count; k++) {
        chart_row_label(&chart, NULL, bars[k].name);
    }
    chart_axes(&chart);
    for (size_t k = 0; k < count; k++) {
        char plain[FIGURE_SIZE];
        char figure[FIGURE_SIZE];
        double middle = (double)(count - k) - 0.5;
        double value = bars[k].value;
        if (!isnan(value)) {
            chart_box(&chart, (Pen){MARK_SOLID, value < 0 ? INK_RED : INK_BLUE, NULL},
                      (ChartPoint){0, middle - 0.35}, (ChartPoint){value, middle + 0.35}, NULL);
            chart_note(&chart, (ChartPoint){chart.x.high, middle},
                       figure_grouped(figure_fixed(value, decimals, plain), figure));
        }
    }
    chart_end(&chart);
}
