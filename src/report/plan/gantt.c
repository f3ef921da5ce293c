#include "report/plan/gantt.h"

#include "base/integer.h"
#include "report/draw/chart.h"

enum { HINT_SIZE = 160 };

enum { WORK, CRITICAL, FLOAT, BILLING, DEADLINE, PAYMENT_EVENT, WAIT, PEN_COUNT };

static const Pen pens[PEN_COUNT] = {
    [WORK] = {MARK_SOLID, INK_BLUE, "Work"},
    [CRITICAL] = {MARK_SOLID, INK_ORANGE, "Work on the critical path"},
    [FLOAT] = {MARK_PALE, INK_GREY, "Float: earliest start to latest finish"},
    [BILLING] = {MARK_DASHED, INK_GREEN, "Payment falls due"},
    [DEADLINE] = {MARK_DASHED, INK_BLACK, "Deadline"},
    [PAYMENT_EVENT] = {MARK_DOT, INK_GREEN, "Payment event"},
    [WAIT] = {MARK_LINE, INK_BLUE, "Waits for its end event"},
};

typedef struct {
    const PlanRow *rows[GANTT_BLOCK_ROWS];
    int count;
} Block;

static void label_row(const Chart *chart, const PlanRow *row) {
    const Activity *activity = row->activity;
    if (row->from == NULL || activity->name != NULL) {
        chart_row_label(chart, activity->id, activity->name);
        return;
    }
    char events[HINT_SIZE];
    snprintf(events, sizeof events, "(%.60s \u2192 %.60s)", row->from, row->to);
    chart_row_label(chart, activity->id, events);
}

static void draw_bar(const Chart *chart, Pen pen, int from, int to, double middle,
                     const char *hint) {
    chart_box(chart, pen, (ChartPoint){from, middle - 0.3}, (ChartPoint){to, middle + 0.3}, hint);
}

static void draw_row(const Chart *chart, const Instance *instance, const PlanRow *row,
                     double middle) {
    char hint[HINT_SIZE];
    int done = row->start + row->activity->duration;
    /* The deadline's slack is float that every activity has. */
    bool is_critical = plan_row_float(row) <= instance->terms.deadline - instance->critical_path;
    snprintf(hint, sizeof hint, "periods %d to %d; can lie between %d and %d", row->start, done,
             row->earliest_start, row->latest_finish);
    draw_bar(chart, pens[FLOAT], row->earliest_start, row->latest_finish, middle, NULL);
    if (row->finish > done) {
        chart_segment(chart, pens[WAIT], (ChartPoint){done, middle},
                      (ChartPoint){row->finish, middle});
    }
    draw_bar(chart, pens[is_critical ? CRITICAL : WORK], row->start, done, middle, hint);
    if (row->pays) {
        chart_dot(chart, pens[PAYMENT_EVENT], (ChartPoint){row->finish, middle}, NULL);
    }
}

static void draw_date(const Chart *chart, Pen pen, int time) {
    chart_segment(chart, pen, (ChartPoint){time, 0}, (ChartPoint){time, chart->y.high});
}

static void draw_dates(const Chart *chart, const Result *result) {
    /* Lines closer than this share of the axis would only hatch the chart. */
    double least_gap = chart->x.high / 150;
    double drawn = -least_gap;
    for (int time = 0; time <= result->ledger.finish; time++) {
        if (result->ledger.periods[time].billed &&
            (time - drawn >= least_gap || time == result->ledger.finish)) {
            draw_date(chart, pens[BILLING], time);
            drawn = time;
        }
    }
    draw_date(chart, pens[DEADLINE], result->instance->terms.deadline);
}

static void draw_block(FILE *stream, const Plan *plan, const Axis *time, const Block *block) {
    Chart chart = {stream,      "Gantt chart",
                   LAYOUT_WIDE, block->count * CHART_ROW_HEIGHT,
                   *time,       axis_exact(NULL, SCALE_WHOLE, 0, block->count)};
    chart_begin(&chart);
    for (int k = 0; k < block->count; k++) {
        label_row(&chart, block->rows[k]);
    }
    chart_axes(&chart);
    draw_dates(&chart, plan->result);
    for (int k = 0; k < block->count; k++) {
        draw_row(&chart, plan->result->instance, block->rows[k], block->count - k - 0.5);
    }
    chart_end(&chart);
}

void gantt_write(FILE *stream, const Plan *plan, const Axis *time) {
    int shown = 0;
    bool any_pays = false;
    for (int k = 0; k < plan->row_count; k++) {
        shown += !plan->rows[k].is_dummy;
        any_pays |= plan->rows[k].pays;
    }
    size_t task_pens = any_pays ? WAIT : PAYMENT_EVENT;
    chart_legend(stream, pens, plan->result->instance->form == FORM_ARCS ? PEN_COUNT : task_pens);
    int block_count = max_int(1, round_up(shown, GANTT_BLOCK_ROWS) / GANTT_BLOCK_ROWS);
    int block_rows = round_up(shown, block_count) / block_count;
    Block block = {0};
    for (int k = 0; k < plan->row_count; k++) {
        if (!plan->rows[k].is_dummy) {
            block.rows[block.count++] = &plan->rows[k];
        }
        if (block.count > 0 && (block.count == block_rows || k == plan->row_count - 1)) {
            draw_block(stream, plan, time, &block);
            block.count = 0;
        }
    }
}
