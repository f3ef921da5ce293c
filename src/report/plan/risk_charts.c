#include "report/plan/risk_charts.h"

#include "report/draw/html.h"
#include "report/draw/plots.h"
#include "report/plan/risk_tables.h"

#include <math.h>

enum { PLAN, EARLIEST, DEADLINE, PEN_COUNT };

static const Pen pens[PEN_COUNT] = {
    [PLAN] = {MARK_LINE, INK_BLUE, "Plan"},
    [EARLIEST] = {MARK_DASHED, INK_ORANGE, "Earliest schedule"},
    [DEADLINE] = {MARK_DASHED, INK_BLACK, "Deadline"},
};

/* A far outlier would squeeze the rest, so the curves leave out the least and the highest sample.
 */
enum { FIRST_PERCENT = 1, SHOWN_PERCENTS = PERCENTILES - 2 };

static void trace(ChartPoint points[SHOWN_PERCENTS], const double *percentiles, double shift) {
    for (int k = 0; k < SHOWN_PERCENTS; k++) {
        points[k] = (ChartPoint){percentiles[FIRST_PERCENT + k] + shift, FIRST_PERCENT + k};
    }
}

/* `earliest` may be NULL, and `mark` NaN. On an axis of dates, a finish stands at its last day. */
static void draw_spread(FILE *stream, const PlotTitles *titles, const double *plan,
                        const double *earliest, double mark) {
    double shift = titles->x_scale == SCALE_DATES ? -1 : 0;
    ChartPoint points[2 * SHOWN_PERCENTS + 2];
    ChartPoint *ends = points + (ptrdiff_t)2 * SHOWN_PERCENTS;
    trace(points, plan, shift);
    trace(points + SHOWN_PERCENTS, earliest != NULL ? earliest : plan, shift);
    ends[0] = (ChartPoint){mark + shift, 0};
    ends[1] = (ChartPoint){mark + shift, 100};
    Chart chart = plot_begin(stream, titles, points, COUNT_OF(points));
    if (!isnan(mark)) {
        chart_segment(&chart, pens[DEADLINE], ends[0], ends[1]);
    }
    chart_path(&chart, pens[PLAN], points, SHOWN_PERCENTS);
    if (earliest != NULL) {
        chart_path(&chart, pens[EARLIEST], points + SHOWN_PERCENTS, SHOWN_PERCENTS);
    }
    chart_end(&chart);
}

bool risk_charts_write(FILE *stream, const Result *result, Error *error) {
    static const char share[] = "% of samples up to it";
    const Terms *terms = &result->instance->terms;
    const Risk *risk = result->risk;
    bool has_deadline = terms_has(terms, TERM_DEADLINE);
    bool is_dated = terms_has(terms, TERM_START_DATE);
    Pen used[PEN_COUNT] = {pens[PLAN], pens[risk->has_earliest ? EARLIEST : DEADLINE],
                           pens[DEADLINE]};
    chart_legend(stream, used, (size_t)1 + risk->has_earliest + has_deadline);
    html_grid_begin(stream);
    draw_spread(stream, &(PlotTitles){"Spread of the NPV", "NPV", share, SCALE_REAL, 0},
                risk->plan.npvs, risk->has_earliest ? risk->earliest.npvs : NULL, NAN);
    draw_spread(stream,
                &(PlotTitles){"Spread of the finish", is_dated ? "Last day" : "Finish (periods)",
                              share, is_dated ? SCALE_DATES : SCALE_WHOLE, terms->start_date},
                risk->plan.finishes, risk->has_earliest ? risk->earliest.finishes : NULL,
                has_deadline ? (double)terms->deadline : NAN);
    bool ok = html_table(stream, risk_table(result), error);
    html_grid_end(stream);
    return ok;
}
