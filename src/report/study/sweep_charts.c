#include "report/study/sweep_charts.h"

#include "report/draw/html.h"
#include "report/draw/plots.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_DOTS = 60 };
enum { CURVE, PROVEN, UNPROVEN, TREND, CLIENT, NO_SCHEDULE, PEN_COUNT };

static const Pen pens[PEN_COUNT] = {
    [CURVE] = {MARK_LINE, INK_BLUE, "NPV"},
    [PROVEN] = {MARK_DOT, INK_BLUE, "Proven optimal"},
    [UNPROVEN] = {MARK_RING, INK_BLUE, "Best found"},
    [TREND] = {MARK_DASHED, INK_GREY, "Fitted line"},
    [CLIENT] = {MARK_DASHED, INK_ORANGE, "Client's cost, shifted to start at the NPV"},
    [NO_SCHEDULE] = {MARK_RING, INK_RED, "Invalid, or no schedule"},
};

static const char *unit_of(const Variation *variation) {
    const Param *row = &term_table.rows[variation->term];
    static const char *const units[][2] = {
        {"PERIODS", "Periods"},       {"TIME", "Periods"},
        {"DAY", "Day of the month"},  {"N", "Number"},
        {"MONEY", "Money"},           {"SHARE", "Share (1 is all)"},
        {"RATE", "Rate (0.01 is 1%)"}};
    if (variation->levels.items[0].is_date) {
        return "Date";
    }
    for (size_t k = 0; !variation->in_deadlines && k < COUNT_OF(units); k++) {
        if (strcmp(row->argument, units[k][0]) == 0) {
            return units[k][1];
        }
    }
    return variation->in_deadlines ? "Multiple of the deadline" : "Value";
}

static Scale scale_of(const Variation *variation) {
    ParamKind kind = term_table.rows[variation->term].kind;
    if (kind == PARAM_REAL || kind == PARAM_RATE) {
        return SCALE_REAL;
    }
    return variation->levels.items[0].is_date ? SCALE_DATES : SCALE_WHOLE;
}

static const char *npv_title(const Series *series) {
    return series->points->mean_npv.applies ? "Mean NPV" : "NPV";
}

static void draw_point(const Chart *chart, const SweepPoint *point, int decimals) {
    char npv[FIGURE_SIZE];
    char hint[2 * FIGURE_SIZE];
    double amount = sweep_point_npv(point);
    bool has_npv = !isnan(amount);
    int pen = point->status == MAXNPV_STATUS_OPTIMAL ? PROVEN : UNPROVEN;
    snprintf(hint, sizeof hint, "%s: %s", point->level->text,
             has_npv ? figure_fixed(amount, decimals, npv) : "no schedule");
    chart_dot(chart, pens[has_npv ? pen : NO_SCHEDULE],
              (ChartPoint){point->level->number, has_npv ? amount : chart->y.low}, hint);
}

/* From the first level to the last, as far as it stays within the chart. */
static void draw_trend(const Chart *chart, const Fit *fit) {
    if (isnan(fit->slope) || fit->slope == 0) {
        return;
    }
    double at_bottom = fit->centre + (chart->y.low - fit->linear_middle) / fit->slope;
    double at_top = fit->centre + (chart->y.high - fit->linear_middle) / fit->slope;
    double from = fmax(chart->x.low, fmin(at_bottom, at_top));
    double to = fmin(chart->x.high, fmax(at_bottom, at_top));
    chart_segment(chart, pens[TREND], (ChartPoint){from, fit_line_at(fit, from)},
                  (ChartPoint){to, fit_line_at(fit, to)});
}

static int compare_points(const void *first, const void *second) {
    const ChartPoint *a = first;
    const ChartPoint *b = second;
    return (a->x > b->x) - (a->x < b->x);
}

/* The curve of the NPV, and then the client's. Where the first lies above, there is a joint gain.
 */
static ChartPoint *trace_sides(const Series *series, size_t count) {
    ChartPoint *points = calloc(2 * count, sizeof *points);
    if (points == NULL) {
        return NULL;
    }
    for (size_t k = 0; k < count; k++) {
        const SweepPoint *point = &series->points[k];
        double npv = sweep_point_npv(point);
        points[k] = (ChartPoint){point->level->number, npv};
        points[count + k] = (ChartPoint){point->level->number, npv - point->joint_gain};
    }
    qsort(points, count, sizeof *points, compare_points);
    qsort(points + count, count, sizeof *points, compare_points);
    return points;
}

static bool draw_curve(FILE *stream, const Series *series, int decimals, Error *error) {
    size_t count = (size_t)series->variation.levels.count;
    ChartPoint *points = trace_sides(series, count);
    if (points == NULL) {
        return FAIL_MEMORY(error);
    }
    const Variation *variation = &series->variation;
    PlotTitles titles = {variation->name, unit_of(variation), npv_title(series),
                         scale_of(variation), series->origin};
    Chart chart = plot_begin(stream, &titles, points, 2 * count);
    draw_trend(&chart, &series->fit);
    chart_path(&chart, pens[CLIENT], points + count, count);
    chart_path(&chart, pens[CURVE], points, count);
    for (size_t k = 0; k < count; k += 1 + count / MOST_DOTS) {
        draw_point(&chart, &series->points[k], decimals);
    }
    chart_end(&chart);
    free(points);
    return true;
}

/* Words have no order to draw a curve along. */
static void draw_choices(FILE *stream, const Series *series, int decimals) {
    enum { MOST_CHOICES = 8 };
    Bar bars[MOST_CHOICES];
    size_t count = 0;
    for (; count < MOST_CHOICES && count < (size_t)series->variation.levels.count; count++) {
        bars[count] =
            (Bar){series->points[count].level->text, sweep_point_npv(&series->points[count])};
    }
    html_heading(stream, 3, series->variation.name);
    plot_bars(stream, npv_title(series), bars, count, decimals);
}

bool sweep_charts_write(FILE *stream, const Sweep *sweep, Error *error) {
    const Series *end = sweep->series + sweep->series_count;
    int decimals = money_decimals(sweep->instance);
    bool ok = true;
    chart_legend(stream, pens, PEN_COUNT);
    html_grid_begin(stream);
    for (const Series *series = sweep->series; ok && series < end; series++) {
        ok = isnan(series->points->level->number) || draw_curve(stream, series, decimals, error);
    }
    html_grid_end(stream);
    for (const Series *series = sweep->series; series < end; series++) {
        if (isnan(series->points->level->number)) {
            draw_choices(stream, series, decimals);
        }
    }
    return ok;
}
