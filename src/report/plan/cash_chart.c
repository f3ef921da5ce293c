#include "report/plan/cash_chart.h"

#include "record/plan/statement.h"
#include "report/draw/curve.h"

#include <math.h>

typedef enum { RECEIPTS, COSTS, BALANCE, DEBT, CURVE_COUNT, PEAK = CURVE_COUNT, LIMIT, BAND } Item;

static const Pen pens[] = {
    [RECEIPTS] = {MARK_LINE, INK_GREEN, "Receipts so far"},
    [COSTS] = {MARK_LINE, INK_ORANGE, "Costs so far"},
    [BALANCE] = {MARK_LINE, INK_BLUE, "Balance"},
    [DEBT] = {MARK_PALE, INK_RED, "Debt"},
    [PEAK] = {MARK_DOT, INK_RED, "Peak debt"},
    [LIMIT] = {MARK_DASHED, INK_RED, "Credit limit"},
    [BAND] = {MARK_PALE, INK_BLUE, "Balance in 8 of 10 samples"},
};

static bool trace(Curve curves[CURVE_COUNT], const Ledger *ledger, double end, Arena *arena) {
    for (Item item = 0; item < CURVE_COUNT; item++) {
        curves[item] = curve_new(ledger->period_count, arena);
    }
    if (arena->failed) {
        return false;
    }
    for (int time = 0; time < ledger->period_count; time++) {
        const Period *period = &ledger->periods[time];
        curve_step_to(&curves[RECEIPTS], time, curve_level(&curves[RECEIPTS]) + period->receipts);
        curve_step_to(&curves[COSTS], time, curve_level(&curves[COSTS]) + period->costs);
        curve_step_to(&curves[BALANCE], time, period->balance);
        curve_step_to(&curves[DEBT], time, -period->debt);
    }
    for (Item item = 0; item < CURVE_COUNT; item++) {
        curve_extend(&curves[item], end, curve_level(&curves[item]));
    }
    curve_extend(&curves[DEBT], end, 0);
    return true;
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
    time_frame_draw(frame, &chart, result->instance);
    draw_curve(&chart, curves, COSTS);
    draw_curve(&chart, curves, RECEIPTS);
    chart_end(&chart);
}

/* Forward along its top, and back along its bottom. */
static void draw_band(const Chart *chart, const CashBand *band) {
    ChartPoint outline[4 * MOST_BAND_STEPS];
    size_t count = 4 * (size_t)band->steps;
    for (size_t corner = 0; corner < count / 2; corner++) {
        size_t step = corner / 2;
        size_t edge = step + corner % 2;
        double x = corner == count / 2 - 1 ? chart->x.high : (double)edge * band->stride;
        outline[corner] = (ChartPoint){x, band->high[step]};
        outline[count - 1 - corner] = (ChartPoint){x, band->low[step]};
    }
    chart_path(chart, pens[BAND], outline, count);
}

static Range range_of(const Curve *balance, const Risk *risk) {
    Range range = {balance->low, balance->high};
    for (int step = 0; risk != NULL && step < risk->band.steps; step++) {
        range.low = fmin(range.low, risk->band.low[step]);
        range.high = fmax(range.high, risk->band.high[step]);
    }
    return range;
}

static void draw_balance(FILE *stream, const Result *result, const Curve *curves,
                         const TimeFrame *frame) {
    const Ledger *ledger = &result->ledger;
    Range range = range_of(&curves[BALANCE], result->risk);
    double limit = result->instance->terms.credit_limit;
    /* A limit far beyond the balance would flatten the curve. */
    bool shows_limit = limit <= 2 * (range.high - range.low);
    double low = shows_limit ? fmin(range.low, -limit) : range.low;
    Chart chart = {stream,      "Balance and debt",
                   LAYOUT_WIDE, 150,
                   frame->axis, axis_rounded("Money, balance", SCALE_REAL, low, range.high)};
    const Pen used[] = {pens[BALANCE], pens[result->risk != NULL ? BAND : DEBT], pens[PEAK],
                        pens[LIMIT]};
    chart_legend(stream, used, shows_limit ? 4 : 3);
    time_frame_draw(frame, &chart, result->instance);
    if (result->risk != NULL) {
        draw_band(&chart, &result->risk->band);
    } else {
        draw_curve(&chart, curves, DEBT);
    }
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
        curve_thin(&curves[item], stride);
    }
    if (ok) {
        draw_totals(stream, result, curves, frame);
        draw_balance(stream, result, curves, frame);
    }
    arena_release(&arena);
    return ok;
}
