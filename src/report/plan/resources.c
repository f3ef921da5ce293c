#include "report/plan/resources.h"

#include "report/draw/curve.h"
#include "report/draw/fold.h"
#include "report/draw/html.h"

#include <math.h>

/* A longer plan is drawn in stretches, so that a page with many resources stays small. */
enum { MOST_STEPS = 200, LOAD_CHART_HEIGHT = 80 };

typedef enum { EARLIEST, PLANNED, CAPACITY, CURVE_COUNT, OVERLOAD = CURVE_COUNT } Item;

static const Pen pens[] = {
    [EARLIEST] = {MARK_PALE, INK_GREY, "Load of the earliest schedule"},
    [PLANNED] = {MARK_LINE, INK_BLUE, "Load of the plan"},
    [CAPACITY] = {MARK_DASHED, INK_BLACK, "Capacity"},
    [OVERLOAD] = {MARK_SOLID, INK_RED, "Overload"},
};

static void add_amount(Table *table, double amount) {
    if (isnan(amount)) {
        table_add_text(table, NULL);
    } else {
        table_add(table, "%.10g", amount);
    }
}

static void add_resource(Table *table, const ResourceLoad *item) {
    table_add_text(table, item->id);
    table_add_text(table, item->is_total ? "total" : "peak");
    if (item->least_limit < item->most_limit) {
        table_add(table, "%.10g to %.10g", item->least_limit, item->most_limit);
    } else {
        add_amount(table, item->most_limit);
    }
    add_amount(table, item->earliest_use);
    add_amount(table, item->use);
    if (item->overloaded == 0) {
        table_add_text(table, NULL);
    } else if (item->is_total) {
        table_add(table, "by %.10g", item->use - item->most_limit);
    } else {
        table_add(table, "in %d period%s", item->overloaded, item->overloaded > 1 ? "s" : "");
    }
}

Table resources_table(const Loads *loads) {
    static const TableColumn columns[] = {
        {"Id", COLUMN_TEXT},         {"Use", COLUMN_TEXT},    {"Limit", COLUMN_NUMBER},
        {"Earliest", COLUMN_NUMBER}, {"Plan", COLUMN_NUMBER}, {"Overloaded", COLUMN_TEXT},
    };
    Table table = TABLE_OF(columns);
    for (int k = 0; k < loads->count; k++) {
        add_resource(&table, &loads->items[k]);
    }
    return table;
}

static bool trace(Curve curves[CURVE_COUNT], const ResourceLoad *item, double end, Arena *arena) {
    for (Item curve = 0; curve < CURVE_COUNT; curve++) {
        curves[curve] = curve_new(item->stretch_count, arena);
    }
    if (arena->failed) {
        return false;
    }
    curves[CAPACITY].points[0].y = item->stretches[0].capacity;
    for (int k = 0; k < item->stretch_count; k++) {
        const LoadStretch *stretch = &item->stretches[k];
        curve_step_to(&curves[EARLIEST], stretch->begin, stretch->earliest_load);
        curve_step_to(&curves[PLANNED], stretch->begin, stretch->load);
        curve_step_to(&curves[CAPACITY], stretch->begin, stretch->capacity);
    }
    for (Item curve = 0; curve < CURVE_COUNT; curve++) {
        curve_extend(&curves[curve], end, curve_level(&curves[curve]));
    }
    curve_extend(&curves[EARLIEST], end, 0);
    return true;
}

static void mark_overload(const Chart *chart, const Terms *terms, const LoadStretch *stretch) {
    char time[FIGURE_SIZE];
    char hint[3 * FIGURE_SIZE];
    snprintf(hint, sizeof hint, "%s%s: %.10g of %.10g",
             terms_has(terms, TERM_START_DATE) ? "" : "period ",
             figure_time(terms, stretch->worst_period, DAY_BEGIN, time), stretch->worst_load,
             stretch->worst_capacity);
    chart_box(chart, pens[OVERLOAD], (ChartPoint){stretch->begin, stretch->worst_capacity},
              (ChartPoint){stretch->end, stretch->worst_load}, hint);
}

static void draw_load(FILE *stream, const Instance *instance, const TimeFrame *frame,
                      const ResourceLoad *item, const Curve curves[CURVE_COUNT]) {
    /* fmax passes over NaN. */
    double high = fmax(item->most_limit, fmax(item->use, item->earliest_use));
    Scale scale = high > 1 && high == floor(high) ? SCALE_WHOLE : SCALE_REAL;
    Chart chart = {stream,      "Load and capacity",
                   LAYOUT_WIDE, LOAD_CHART_HEIGHT,
                   frame->axis, axis_rounded("Load", scale, 0, high)};
    time_frame_draw(frame, &chart, instance);
    if (!isnan(item->earliest_use)) {
        chart_path(&chart, pens[EARLIEST], curves[EARLIEST].points, curves[EARLIEST].count);
    }
    for (int k = 0; k < item->stretch_count; k++) {
        if (item->stretches[k].overloaded > 0) {
            mark_overload(&chart, &instance->terms, &item->stretches[k]);
        }
    }
    chart_path(&chart, pens[PLANNED], curves[PLANNED].points, curves[PLANNED].count);
    chart_path(&chart, pens[CAPACITY], curves[CAPACITY].points, curves[CAPACITY].count);
    chart_end(&chart);
}

static bool is_charted(const ResourceLoad *item) {
    return !item->is_total && (item->use > 0 || item->earliest_use > 0);
}

static void write_legend(FILE *stream, const Result *result, const Loads *loads) {
    bool any = false;
    bool overloaded = false;
    for (const ResourceLoad *item = loads->items; item < loads->items + loads->count; item++) {
        any |= is_charted(item);
        overloaded |= is_charted(item) && item->overloaded > 0;
    }
    if (any && loads->stride > 1) {
        char note[2 * FIGURE_SIZE];
        snprintf(note, sizeof note, "A step shows the highest load and capacity of %d periods.",
                 loads->stride);
        html_paragraph(stream, note);
    }
    if (any) {
        Item first = result->earliest == NULL ? PLANNED : EARLIEST;
        chart_legend(stream, &pens[first], (size_t)(CURVE_COUNT + overloaded) - first);
    }
}

static bool write_charts(FILE *stream, const Result *result, const TimeFrame *frame,
                         const Loads *loads, bool folds) {
    Arena arena = {0};
    write_legend(stream, result, loads);
    for (const ResourceLoad *item = loads->items; item < loads->items + loads->count; item++) {
        Curve curves[CURVE_COUNT];
        if (!is_charted(item) || !trace(curves, item, frame->axis.high, &arena)) {
            continue;
        }
        if (folds) {
            fold_begin(stream, item->id, 0, item->overloaded > 0);
            fold_content(stream);
        } else {
            html_heading(stream, 3, item->id);
        }
        draw_load(stream, result->instance, frame, item, curves);
        if (folds) {
            fold_end(stream);
        }
    }
    bool ok = !arena.failed;
    arena_release(&arena);
    return ok;
}

bool resources_write_html(FILE *stream, const Result *result, const TimeFrame *frame, bool folds,
                          Error *error) {
    static const char note[] = "The peak load against each capacity, and the use of each total: in "
                               "the earliest schedule, and in this plan.";
    Loads loads;
    bool ok = loads_init(&loads, result, MOST_STEPS, error) &&
              html_section(stream, "Resources", note, resources_table(&loads), error) &&
              (loads.count == 0 || write_charts(stream, result, frame, &loads, folds) ||
               FAIL_MEMORY(error));
    loads_release(&loads);
    return ok;
}
