#include "study/sweep_rows.h"

#include "record/csv.h"
#include "record/json.h"

typedef struct {
    const char *term;
    const char *value;
    const char *name;
    SweepPoint point;
    Fit fit;
} Row;

static const Key rows[] = {
    {NULL, "term", KEY_TEXT, offsetof(Row, term), 1},
    {NULL, "value", KEY_LEVEL, offsetof(Row, value), 2},
    {NULL, "npv", KEY_NUMBER, offsetof(Row, point.npv), 3},
    {NULL, "status", KEY_STATUS, offsetof(Row, point.status), 4},
    {NULL, "bound", KEY_NUMBER, offsetof(Row, point.bound), 5},
    {NULL, "finish", KEY_NUMBER, offsetof(Row, point.finish), 6},
    {NULL, "peak_debt", KEY_NUMBER, offsetof(Row, point.peak_debt), 7},
    {NULL, "slope", KEY_NUMBER, offsetof(Row, fit.slope), 8},
    {NULL, "linear_r2", KEY_NUMBER, offsetof(Row, fit.linear_r2), 9},
    {NULL, "exponential_rate", KEY_NUMBER, offsetof(Row, fit.exponential_rate), 10},
    {NULL, "exponential_r2", KEY_NUMBER, offsetof(Row, fit.exponential_r2), 11},
    {NULL, "name", KEY_TEXT, offsetof(Row, name), 12},
    {NULL, "message", KEY_TEXT, offsetof(Row, point.message), 13},
};
static const KeyTable keys = {rows, COUNT_OF(rows)};
static const CsvLayout layout = {.table = &keys};

static Row row_of(const Sweep *sweep, const Series *series, int level) {
    const SweepPoint *point = &series->points[level];
    return (Row){series->variation.name, point->level->text, sweep->instance->name, *point,
                 series->fit};
}

bool sweep_write_json(FILE *stream, const Sweep *sweep, Error *error) {
    bool ok = true;
    for (size_t k = 0; k < sweep->series_count; k++) {
        for (int level = 0; ok && level < sweep->series[k].variation.levels.count; level++) {
            Row row = row_of(sweep, &sweep->series[k], level);
            ok = keys_print_json(stream, &keys, &row, error);
        }
    }
    return ok;
}

bool sweep_write_csv(FILE *stream, const Sweep *sweep, Error *error) {
    bool ok = keys_print_csv_header(stream, &layout, &(Row){0}, error);
    for (size_t k = 0; ok && k < sweep->series_count; k++) {
        for (int level = 0; level < sweep->series[k].variation.levels.count; level++) {
            Row row = row_of(sweep, &sweep->series[k], level);
            keys_print_csv_row(stream, &layout, &row);
        }
    }
    return ok;
}
