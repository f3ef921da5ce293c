#include "report/plan/gantt.h"

#include "base/integer.h"
#include "model/site.h"
#include "report/draw/backdrop.h"
#include "report/plan/tables.h"

#include <assert.h>

enum { HINT_SIZE = 5 * FIGURE_SIZE };

/* More lines along the axis would only hatch the chart. The finish and the deadline come on top. */
enum { MOST_BILLINGS = 150, MOST_DATES = MOST_BILLINGS + 2 };

enum {
    WORK,
    CRITICAL,
    FLOAT,
    EARLIEST,
    BILLING,
    DEADLINE,
    PAYMENT_EVENT,
    WAIT,
    NOT_BEFORE,
    NOT_AFTER,
    PEN_COUNT
};

static const Pen pens[PEN_COUNT] = {
    [WORK] = {MARK_SOLID, INK_BLUE, "Work"},
    [CRITICAL] = {MARK_SOLID, INK_ORANGE, "Work with no float left"},
    [FLOAT] = {MARK_LINE, INK_GREY, "Float left"},
    [EARLIEST] = {MARK_PALE, INK_GREY, "In the earliest schedule"},
    [BILLING] = {MARK_DASHED, INK_GREEN, "Payment falls due"},
    [DEADLINE] = {MARK_DASHED, INK_BLACK, "Deadline"},
    [PAYMENT_EVENT] = {MARK_DOT, INK_GREEN, "Payment event"},
    [WAIT] = {MARK_LINE, INK_BLUE, "Waits for its end event"},
    [NOT_BEFORE] = {MARK_FROM, INK_BLACK, "May not start, or finish, before"},
    [NOT_AFTER] = {MARK_UNTIL, INK_RED, "Must start, or finish, by"},
};

typedef struct {
    const PlanRow *const *rows;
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

static void describe_row(const Plan *plan, const PlanRow *row, char hint[HINT_SIZE]) {
    char first[FIGURE_SIZE];
    char last[FIGURE_SIZE];
    int used = snprintf(hint, HINT_SIZE, "%s%s to %s", plan_is_dated(plan) ? "" : "periods ",
                        row_time(plan, row, row->start, DAY_BEGIN, first),
                        row_time(plan, row, row->done, DAY_END, last));
    if (row->mode > 0) {
        used += snprintf(hint + used, (size_t)(HINT_SIZE - used), " in mode %d", row->mode);
    }
    if (row->earliest_start != NO_TIME) {
        used += snprintf(hint + used, (size_t)(HINT_SIZE - used), "; earliest start %s",
                         row_time(plan, row, row->earliest_start, DAY_BEGIN, first));
    }
    if (plan->has_float) {
        snprintf(hint + used, (size_t)(HINT_SIZE - used), "; float left %d", row->float_left);
    }
}

static void draw_row(const Chart *chart, const Plan *plan, const PlanRow *row, double middle) {
    char hint[HINT_SIZE];
    describe_row(plan, row, hint);
    if (row->earliest_start != NO_TIME && row->earliest_start != row->start) {
        int done = row->from == NULL ? row->earliest_finish : row->earliest_start + row->duration;
        draw_bar(chart, pens[EARLIEST], row->earliest_start, done, middle, NULL);
    }
    if (plan->has_float && row->float_left > 0) {
        chart_segment(chart, pens[FLOAT], (ChartPoint){row->done, middle},
                      (ChartPoint){row->last_finish, middle});
    }
    if (row->finish > row->done) {
        chart_segment(chart, pens[WAIT], (ChartPoint){row->done, middle},
                      (ChartPoint){row->finish, middle});
    }
    draw_bar(chart, pens[plan_row_is_critical(plan, row) ? CRITICAL : WORK], row->start, row->done,
             middle, hint);
    if (row->pays) {
        chart_dot(chart, pens[PAYMENT_EVENT], (ChartPoint){row->finish, middle}, NULL);
    }
}

static int constraint_pen(ConstraintKind kind) {
    return constraint_is_lower(kind) ? NOT_BEFORE : NOT_AFTER;
}

/* One that lies off the axis binds nothing, and is not marked. */
static bool is_marked(const Instance *instance, const Activity *task, ConstraintKind kind,
                      const Axis *axis) {
    if (!task->constraints[kind].given) {
        return false;
    }
    int time = constraint_time(instance, task, kind);
    return time >= axis->low && time <= axis->high;
}

static void draw_constraints(const Chart *chart, const Instance *instance, const Activity *task,
                             double middle) {
    for (ConstraintKind kind = 0; kind < CONSTRAINT_COUNT; kind++) {
        if (is_marked(instance, task, kind, &chart->x)) {
            char text[FIGURE_SIZE];
            char hint[HINT_SIZE];
            int time = constraint_time(instance, task, kind);
            snprintf(hint, sizeof hint, "%s %s", constraint_name(kind),
                     figure_time(&instance->terms, time, constraint_edge(kind), text));
            chart_pointer(chart, pens[constraint_pen(kind)], (ChartPoint){time, middle}, hint);
        }
    }
}

/* Neighbours on one calendar are shaded as one. */
static void draw_days_off(const Chart *chart, const Instance *instance, const TimeFrame *frame,
                          const Block *block) {
    int first = 0;
    for (int next = 1; next <= block->count; next++) {
        int calendar = site_task_calendar(instance, block->rows[first]->activity);
        if (next == block->count ||
            site_task_calendar(instance, block->rows[next]->activity) != calendar) {
            time_frame_shade(frame, chart, calendar, block->count - next, block->count - first);
            first = next;
        }
    }
}

/* The payments that fall due, and the deadline. Returns their count. */
static size_t list_dates(const Result *result, const Axis *axis, Upright dates[MOST_DATES]) {
    double least_gap = axis->high / MOST_BILLINGS;
    double drawn = -least_gap;
    size_t count = 0;
    for (int time = 0; time <= result->ledger.finish; time++) {
        if (result->ledger.periods[time].billed &&
            (time - drawn >= least_gap || time == result->ledger.finish)) {
            dates[count++] = (Upright){pens[BILLING], time};
            drawn = time;
        }
    }
    /* Those before the finish lie in [0, axis->high), at least least_gap apart. */
    assert(count < MOST_DATES);
    if (terms_has(&result->instance->terms, TERM_DEADLINE)) {
        dates[count++] = (Upright){pens[DEADLINE], result->instance->terms.deadline};
    }
    return count;
}

static void draw_dates(const Chart *chart, const Result *result) {
    Upright dates[MOST_DATES];
    size_t count = list_dates(result, &chart->x, dates);
    for (const Upright *date = dates; date < dates + count; date++) {
        chart_segment(chart, date->pen, (ChartPoint){date->x, 0},
                      (ChartPoint){date->x, chart->y.high});
    }
}

static Chart begin_block(FILE *stream, const TimeFrame *frame, const Block *block) {
    Chart chart = {stream,      "Gantt chart",
                   LAYOUT_WIDE, block->count * CHART_ROW_HEIGHT,
                   frame->axis, axis_exact(NULL, SCALE_WHOLE, 0, block->count)};
    chart_begin(&chart);
    for (int k = 0; k < block->count; k++) {
        label_row(&chart, block->rows[k]);
    }
    return chart;
}

static void end_block(const Chart *chart, const Plan *plan, const Block *block) {
    for (int k = 0; k < block->count; k++) {
        double middle = block->count - k - 0.5;
        draw_row(chart, plan, block->rows[k], middle);
        draw_constraints(chart, plan->result->instance, block->rows[k]->activity, middle);
    }
    chart_end(chart);
}

static void draw_block(FILE *stream, const Plan *plan, const TimeFrame *frame, const Block *block) {
    Chart chart = begin_block(stream, frame, block);
    chart_axes(&chart);
    draw_days_off(&chart, plan->result->instance, frame, block);
    draw_dates(&chart, plan->result);
    end_block(&chart, plan, block);
}

uint64_t gantt_define_backdrop(FILE *stream, const Plan *plan, const TimeFrame *frame) {
    Upright dates[MOST_DATES];
    size_t count = list_dates(plan->result, &frame->axis, dates);
    return backdrop_define(stream, &frame->axis, dates, count);
}

void gantt_write_axis(FILE *stream, const TimeFrame *frame, uint64_t backdrop) {
    enum { TICK_HEIGHT = 4 };
    Chart chart = {stream, "Time axis", LAYOUT_WIDE, TICK_HEIGHT, frame->axis, {0}};
    chart_begin(&chart);
    backdrop_draw(&chart, backdrop);
    chart_end(&chart);
}

void gantt_write_rows(FILE *stream, const Plan *plan, const TimeFrame *frame, uint64_t backdrop,
                      const PlanRow *const *rows, int count) {
    Block block = {rows, count};
    Chart chart = begin_block(stream, frame, &block);
    backdrop_draw(&chart, backdrop);
    draw_days_off(&chart, plan->result->instance, frame, &block);
    end_block(&chart, plan, &block);
}

void gantt_write_legend(FILE *stream, const Plan *plan, const TimeFrame *frame) {
    const Instance *instance = plan->result->instance;
    bool has_arcs = instance->form == FORM_ARCS;
    bool is_used[PEN_COUNT] = {
        [WORK] = true,
        [CRITICAL] = plan->has_float,
        [FLOAT] = plan->has_float,
        [EARLIEST] = plan->result->earliest != NULL,
        [BILLING] = true,
        [DEADLINE] = terms_has(&instance->terms, TERM_DEADLINE),
        [PAYMENT_EVENT] = has_arcs,
        [WAIT] = has_arcs,
    };
    for (const PlanRow *row = plan->rows; row < plan->rows + plan->row_count; row++) {
        is_used[PAYMENT_EVENT] |= row->pays;
        for (ConstraintKind kind = 0; kind < CONSTRAINT_COUNT; kind++) {
            is_used[constraint_pen(kind)] |= is_marked(instance, row->activity, kind, &frame->axis);
        }
    }
    Pen used[PEN_COUNT + 1];
    size_t count = 0;
    for (int pen = 0; pen < PEN_COUNT; pen++) {
        if (is_used[pen]) {
            used[count++] = pens[pen];
        }
    }
    used[count] = days_off_pen;
    chart_legend(stream, used, count + frame->any_days_off);
}

void gantt_write(FILE *stream, const Plan *plan, const TimeFrame *frame) {
    int shown = 0;
    for (int k = 0; k < plan->row_count; k++) {
        shown += !plan->rows[k].is_dummy;
    }
    gantt_write_legend(stream, plan, frame);
    int block_count = max_int(1, round_up(shown, GANTT_BLOCK_ROWS) / GANTT_BLOCK_ROWS);
    int block_rows = round_up(shown, block_count) / block_count;
    const PlanRow *rows[GANTT_BLOCK_ROWS];
    Block block = {rows, 0};
    for (int k = 0; k < plan->row_count; k++) {
        if (!plan->rows[k].is_dummy) {
            rows[block.count++] = &plan->rows[k];
        }
        if (block.count > 0 && (block.count == block_rows || k == plan->row_count - 1)) {
            draw_block(stream, plan, frame, &block);
            block.count = 0;
        }
    }
}
