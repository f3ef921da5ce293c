#include "report/study/frontier_chart.h"

#include "record/plan/earliest.h"
#include "report/draw/figures.h"
#include "report/draw/html.h"
#include "report/draw/plots.h"

#include <stdlib.h>

enum { CURVE, PROVEN, UNPROVEN, EARLIEST, PEN_COUNT };

static const Pen pens[PEN_COUNT] = {
    [CURVE] = {MARK_LINE, INK_BLUE, "What these plans reach"},
    [PROVEN] = {MARK_DOT, INK_BLUE, "Proven optimal"},
    [UNPROVEN] = {MARK_RING, INK_BLUE, "Best found"},
    [EARLIEST] = {MARK_UNTIL, INK_ORANGE, "Earliest starts"},
};

/* A finish lies on the axis of dates at the day that ends then. */
static ChartPoint point_at(const Frontier *frontier, double debt, double finish, double npv) {
    bool is_dated = terms_has(&frontier_best(frontier)->instance->terms, TERM_START_DATE);
    return (ChartPoint){frontier->stairs.aim == AIM_FINISH ? finish - is_dated : debt, npv};
}

static ChartPoint point_of(const Frontier *frontier, int step) {
    const Result *result = frontier->stairs.steps[step].result;
    return point_at(frontier, result->ledger.peak_debt, result->ledger.finish, result->npv);
}

static PlotTitles titles_of(const Frontier *frontier) {
    const Terms *terms = &frontier_best(frontier)->instance->terms;
    if (frontier->stairs.aim != AIM_FINISH) {
        return (PlotTitles){"NPV against peak debt", "Peak debt", "NPV", .x_scale = SCALE_REAL};
    }
    return (PlotTitles){"NPV against the finish", "Finish", "NPV",
                        terms_has(terms, TERM_START_DATE) ? SCALE_DATES : SCALE_WHOLE,
                        terms->start_date};
}

static void draw_point(const Chart *chart, const Frontier *frontier, int step) {
    const Result *result = frontier->stairs.steps[step].result;
    char npv[FIGURE_SIZE];
    char hint[2 * FIGURE_SIZE];
    snprintf(hint, sizeof hint, "Point %d: %s", step + 1,
             figure_fixed(result->npv, money_decimals(result->instance), npv));
    chart_dot(chart, pens[result->status == MAXNPV_STATUS_OPTIMAL ? PROVEN : UNPROVEN],
              point_of(frontier, step), hint);
}

/* `points` has the earliest schedule's after the `count` of the curve. */
static void draw_chart(FILE *stream, const Frontier *frontier, const ChartPoint *points,
                       size_t count, bool with_earliest) {
    PlotTitles titles = titles_of(frontier);
    titles.title = with_earliest ? "Beside the earliest starts" : titles.title;
    Chart chart = plot_begin(stream, &titles, points, count + with_earliest);
    chart_path(&chart, pens[CURVE], points, count);
    for (int k = 0; k < frontier->stairs.count; k++) {
        draw_point(&chart, frontier, k);
    }
    if (with_earliest) {
        chart_pointer(&chart, pens[EARLIEST], points[count], pens[EARLIEST].name);
    }
    chart_end(&chart);
}

/* Between two points only the first one's NPV is known to be had, so the curve goes in steps. The
 * earliest schedule often lies far off, so it gets a second chart. */
bool frontier_chart_write(FILE *stream, const Frontier *frontier, Error *error) {
    const Result *best = frontier_best(frontier);
    int steps = frontier->stairs.count;
    ChartPoint *points = calloc(2 * (size_t)steps, sizeof *points);
    if (points == NULL) {
        return FAIL_MEMORY(error);
    }
    size_t count = 0;
    for (int k = 0; k < steps; k++) {
        if (k > 0) {
            points[count++] = (ChartPoint){point_of(frontier, k).x, point_of(frontier, k - 1).y};
        }
        points[count++] = point_of(frontier, k);
    }
    points[count] = point_at(frontier, best->earliest_peak_debt, earliest_schedule_finish(best),
                             best->earliest_npv);
    chart_legend(stream, pens, PEN_COUNT);
    html_grid_begin(stream);
    draw_chart(stream, frontier, points, count, false);
    if (best->earliest != NULL) {
        draw_chart(stream, frontier, points, count, true);
    }
    html_grid_end(stream);
    free(points);
    return true;
}
