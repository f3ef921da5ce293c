#include "study/sweep_rows.h"

#include "formats/json/writer.h"
#include "formats/sheet/csv_writer.h"
#include "record/json.h"

#include <math.h>

/* A number where `text` is NULL. */
typedef struct {
    const char *key;
    const char *text;
    double number;
} Field;

enum { FIELD_COUNT = 13 };

typedef struct {
    Field fields[FIELD_COUNT];
} Row;

static Row row_of(const Sweep *sweep, const Series *series, int level) {
    const SweepPoint *point = &series->points[level];
    double value = point->level->number;
    return (Row){{
        {"term", series->variation.name, NAN},
        {"value", isnan(value) ? point->level->text : NULL, value},
        {"npv", NULL, point->npv},
        {"status", status_name(point->status), NAN},
        {"bound", NULL, point->bound},
        {"finish", NULL, point->finish},
        {"peak_debt", NULL, point->peak_debt},
        {"slope", NULL, series->fit.slope},
        {"linear_r2", NULL, series->fit.linear_r2},
        {"exponential_rate", NULL, series->fit.exponential_rate},
        {"exponential_r2", NULL, series->fit.exponential_r2},
        {"name", sweep->instance->name, NAN},
        {"message", point->message, NAN},
    }};
}

static bool write_line(FILE *stream, const Row *row, Error *error) {
    json_t *object = json_object();
    for (const Field *field = row->fields; field < row->fields + FIELD_COUNT; field++) {
        if (field->text != NULL) {
            member_add_text(&object, field->key, field->text);
        } else {
            member_add_number(&object, field->key, field->number);
        }
    }
    bool ok = object != NULL ? results_json_add(stream, object, error) : FAIL_MEMORY(error);
    json_decref(object);
    return ok;
}

bool sweep_write_json(FILE *stream, const Sweep *sweep, Error *error) {
    bool ok = true;
    for (const Series *series = sweep->series; series < sweep->series + sweep->series_count;
         series++) {
        for (int level = 0; ok && level < series->variation.levels.count; level++) {
            Row row = row_of(sweep, series, level);
            ok = write_line(stream, &row, error);
        }
    }
    return ok;
}

static void write_cells(CsvWriter *csv, Row row, bool is_header) {
    for (const Field *field = row.fields; field < row.fields + FIELD_COUNT; field++) {
        if (is_header || field->text != NULL) {
            csv_put_text(csv, is_header ? field->key : field->text);
        } else {
            csv_put_number(csv, field->number);
        }
    }
    csv_end_row(csv);
}

bool sweep_write_csv(FILE *stream, const Sweep *sweep, Error *error) {
    (void)error;
    CsvWriter csv = {.stream = stream};
    write_cells(&csv, row_of(sweep, sweep->series, 0), true);
    for (const Series *series = sweep->series; series < sweep->series + sweep->series_count;
         series++) {
        for (int level = 0; level < series->variation.levels.count; level++) {
            write_cells(&csv, row_of(sweep, series, level), false);
        }
    }
    return true;
}
