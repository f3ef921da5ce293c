#include "report/plan/cash_chart.h"

#include "model/site.h"
#include "record/statement.h"

#include <math.h>

typedef enum { RECEIPTS, COSTS, BALANCE, DEBT, CURVE_COUNT, PEAK = CURVE_COUNT, LIMIT } Item;

static const Pen pens[] = {
    [RECEIPTS] = {MARK_LINE, INK_GREEN, "Receipts so far"},
    [COSTS] = {MARK_LINE, INK_ORANGE, "Costs so far"},
    [BALANCE] = {MARK_LINE, INK_BLUE, "Balance"},
    [DEBT] = {MARK_PALE, INK_RED, "Debt"},
    [PEAK] = {MARK_DOT, INK_RED, "Peak debt"},
    [LIMIT] = {MARK_DASHED, INK_RED, "Credit limit"},
};

/* A step function that starts from 0. */
typedef struct {
    ChartPoint *points;
    size_t count;
    double low;
    double high;
} Curve;

static double last_level(const Curve *curve) {
    return curve->points[curve->count - 1].y;
}

static void extend(Curve *curve, double time, double level) {
    curve->points[curve->count++] = (ChartPoint){time, level};
    curve->low = fmin(curve->low, level);
    curve->high = fmax(curve->high, level);
}

static void step_to(Curve *curve, double time, double level) {
    if (level != last_level(curve)) {
        extend(curve, time, last_level(curve));
        extend(curve, time, level);
    }
}

static bool trace(Curve curves[CURVE_COUNT], const Ledger *ledger, double end, Arena *arena) {
    for (Item item = 0; item < CURVE_COUNT; item++) {
        curves[item] =
            (Curve){ARENA_ARRAY(arena, ChartPoint, 2 * ledger->period_count + 3), 1, 0, 0};
    }
    if (arena->failed) {
        return false;
    }
    for (int time = 0; time < ledger->period_count; time++) {
        const Period *period = &ledger->periods[time];
        step_to(&curves[RECEIPTS], time, last_level(&curves[RECEIPTS]) + period->receipts);
        step_to(&curves[COSTS], time, last_level(&curves[COSTS]) + period->costs);
        step_to(&curves[BALANCE], time, period->balance);
        step_to(&curves[DEBT], time, -period->debt);
    }
    for (Item item = 0; item < CURVE_COUNT; item++) {
        extend(&curves[item], end, last_level(&curves[item]));
    }
    extend(&curves[DEBT], end, 0);
    return true;
}

/* Of the points of each stride it keeps the first, the last and the extremes, which look alike. */
static void thin(Curve *curve, int stride) {
    ChartPoint *points = curve->points;
    size_t kept = 0;
    for (size_t first = 0, end = 0; first < curve->count; first = end) {
        size_t lowest = first;
        size_t highest = first;
        for (; end < curve->count && points[end].x < points[first].x + stride; end++) {
            lowest = points[end].y < points[lowest].y ? end : lowest;
            highest = points[end].y > points[highest].y ? end : highest;
        }
        for (size_t k = first; k < end; k++) {
            if (k == first || k == lowest || k == highest || k == end - 1) {
                points[kept++] = points[k];
            }
        }
    }
    curve->count = kept;
}

/* The project's own days off, which explain where its costs pause. On a longer axis the pauses are
 * too short to see. */
static void draw_frame(const Chart *chart, const Instance *instance, const TimeFrame *frame) {
    enum { MOST_SHADED_DAYS = 250 };
    chart_begin(chart);
    chart_axes(chart);
    if (frame->axis.high <= MOST_SHADED_DAYS) {
        int calendar = site_task_calendar(instance, &(Activity){.calendar = NO_CALENDAR});
        time_frame_shade(frame, chart, calendar, chart->y.low, chart->y.high);
    }
}

static void draw_curve(const Chart *chart, const Curve *curves, Item item) {
    chart_path(chart, pens[item], curves[item].points, curves[item].count);
}

static void draw_totals(FILE *stream, const Result *result, const Curve *curves,
                        const TimeFrame *frame) {
    double high = fmax(curves[RECEIPTS].high, curves[COSTS].high);
    Chart chart = {
        stream,      "Cumulative costs and receipts",
        LAYOUT_WIDE, 170,
        frame->axis, axis_rounded("Money, cumulative", SCALE_REAL, curves[RECEIPTS].low, high)};
    chart_legend(stream, &pens[RECEIPTS], 2);
    draw_frame(&chart, result->instance, frame);
    draw_curve(&chart, curves, COSTS);
    draw_curve(&chart, curves, RECEIPTS);
    chart_end(&chart);
}

static void draw_balance(FILE *stream, const Result *result, const Curve *curves,
                         const TimeFrame *frame) {
    const Ledger *ledger = &result->ledger;
    const Curve *balance = &curves[BALANCE];
    double limit = result->instance->terms.credit_limit;
    /* A limit far beyond the balance would flatten the curve. */
    bool shows_limit = limit <= 2 * (balance->high - balance->low);
    double low = shows_limit ? fmin(balance->low, -limit) : balance->low;
    Chart chart = {stream,      "Balance and debt",
                   LAYOUT_WIDE, 150,
                   frame->axis, axis_rounded("Money, balance", SCALE_REAL, low, balance->high)};
    chart_legend(stream, &pens[BALANCE], shows_limit ? 4 : 3);
    draw_frame(&chart, result->instance, frame);
    draw_curve(&chart, curves, DEBT);
    draw_curve(&chart, curves, BALANCE);
    if (shows_limit) {
        chart_segment(&chart, pens[LIMIT], (ChartPoint){0, -limit},
                      (ChartPoint){chart.x.high, -limit});
    }
    if (ledger->peak_debt > 0) {
        char hint[FIGURE_SIZE];
        chart_dot(&chart, pens[PEAK], (ChartPoint){ledger->peak_period, -ledger->peak_debt},
                  figure_fixed(ledger->peak_debt, money_decimals(result->instance), hint));
    }
    chart_end(&chart);
}

bool cash_chart_write(FILE *stream, const Result *result, const TimeFrame *frame, Error *error) {
    Arena arena = {0};
    Curve curves[CURVE_COUNT];
    bool ok = trace(curves, &result->ledger, frame->axis.high, &arena) || FAIL_MEMORY(error);
    int stride = statement_stride(result);
    for (Item item = 0; ok && stride > 1 && item < CURVE_COUNT; item++) {
        thin(&curves[item], stride);
    }
    if (ok) {
        draw_totals(stream, result, curves, frame);
        draw_balance(stream, result, curves, frame);
    }
    arena_release(&arena);
    return ok;
}
