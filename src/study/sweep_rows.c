#include "study/sweep_rows.h"

#include "record/keys/printer.h"

typedef struct {
    const char *term;
    const char *value;
    const char *name;
    SweepPoint point;
    Fit fit;
} Row;

static const Key rows[] = {
    {NULL, "term", KEY_TEXT, 1, offsetof(Row, term)},
    {NULL, "value", KEY_LEVEL, 2, offsetof(Row, value)},
    {NULL, "npv", KEY_NUMBER, 3, offsetof(Row, point.npv)},
    {NULL, "status", KEY_STATUS, 4, offsetof(Row, point.status)},
    {NULL, "bound", KEY_NUMBER, 5, offsetof(Row, point.bound)},
    {NULL, "finish", KEY_NUMBER, 6, offsetof(Row, point.finish)},
    {NULL, "finish_date", KEY_DATE, 14, offsetof(Row, point.finish_date)},
    {NULL, "peak_debt", KEY_NUMBER, 7, offsetof(Row, point.peak_debt)},
    {NULL, "mean_npv", KEY_OPTIONAL, 15, offsetof(Row, point.mean_npv)},
    {NULL, "late_share", KEY_OPTIONAL, 16, offsetof(Row, point.late_share)},
    {NULL, "client_cost", KEY_NUMBER, 17, offsetof(Row, point.client_cost)},
    {NULL, "npv_change", KEY_NUMBER, 18, offsetof(Row, point.npv_change)},
    {NULL, "client_cost_change", KEY_NUMBER, 19, offsetof(Row, point.client_cost_change)},
    {NULL, "joint_gain", KEY_NUMBER, 20, offsetof(Row, point.joint_gain)},
    {NULL, "slope", KEY_NUMBER, 8, offsetof(Row, fit.slope)},
    {NULL, "linear_r2", KEY_NUMBER, 9, offsetof(Row, fit.linear_r2)},
    {NULL, "exponential_rate", KEY_NUMBER, 10, offsetof(Row, fit.exponential_rate)},
    {NULL, "exponential_r2", KEY_NUMBER, 11, offsetof(Row, fit.exponential_r2)},
    {NULL, "name", KEY_TEXT, 12, offsetof(Row, name)},
    {NULL, "message", KEY_TEXT, 13, offsetof(Row, point.message)},
};
static const KeyTable keys = {rows, COUNT_OF(rows), 0};

static Row row_of(const Sweep *sweep, const Series *series, int level) {
    const SweepPoint *point = &series->points[level];
    return (Row){series->variation.name, point->level->text, sweep->instance->name, *point,
                 series->fit};
}

static bool print_rows(const Printer *printer, const Sweep *sweep, Error *error) {
    bool ok = printer_begin(printer, &(Row){0}, error);
    for (size_t k = 0; k < sweep->series_count; k++) {
        for (int level = 0; ok && level < sweep->series[k].variation.levels.count; level++) {
            Row row = row_of(sweep, &sweep->series[k], level);
            ok = printer_add(printer, &row, error);
        }
    }
    return ok;
}

bool sweep_write_json(FILE *stream, const Sweep *sweep, Error *error) {
    return print_rows(&(Printer){stream, &keys, PRINT_JSON}, sweep, error);
}

bool sweep_write_csv(FILE *stream, const Sweep *sweep, Error *error) {
    return print_rows(&(Printer){stream, &keys, PRINT_CSV}, sweep, error);
}
