#include "record/csv.h"

#include "base/buffer.h"
#include "record/record.h"

enum { MOST_FACTOR_COLUMNS = 200 };

/* The factors, terms and settings follow these. */
static const char *const fixed_columns[] = {
    "name",
    "status",
    "npv",
    "bound",
    "gap",
    "size",
    "critical_path",
    "deadline",
    "finish",
    "peak_debt",
    "lowest_peak_debt",
    "earliest_npv",
    "earliest_peak_debt",
    "optimum_without_financing",
    "rd",
    "seconds",
    "timed_out",
    "interrupted",
    "moves",
    "nodes",
    "runs.count",
    "runs.best",
    "runs.mean",
    "runs.worst",
    "runs.cv",
    "runs.at_best",
    "parts.advance",
    "parts.payments",
    "parts.incentive",
    "parts.retention",
    "parts.costs",
    "parts.financing",
    "hash",
    "message",
};

void results_csv_put(CsvWriter *row, const json_t *value) {
    if (json_is_number(value)) {
        csv_put_number(row, json_number_value(value));
    } else if (json_is_boolean(value)) {
        csv_put_text(row, json_is_true(value) ? "true" : "false");
    } else {
        csv_put_text(row, json_string_value(value));
    }
}

/* The header and the rows come from one walk over the columns, so they cannot drift apart. */
typedef struct {
    CsvWriter row;
    const json_t *record; /* NULL for the header */
    Buffer heading;
} Walk;

static void put_member(Walk *walk, const char *group, const char *key) {
    if (walk->record != NULL) {
        results_csv_put(&walk->row, json_object_get(json_object_get(walk->record, group), key));
        return;
    }
    walk->heading.size = 0;
    buffer_add(&walk->heading, group);
    buffer_add(&walk->heading, ".");
    buffer_add(&walk->heading, key);
    csv_put_text(&walk->row, walk->heading.text);
}

bool results_csv_write_row(FILE *stream, const Names *factors, const json_t *record, Error *error) {
    Walk walk = {.row = {.stream = stream}, .record = record};
    for (size_t i = 0; i < COUNT_OF(fixed_columns); i++) {
        if (record == NULL) {
            csv_put_text(&walk.row, fixed_columns[i]);
        } else {
            results_csv_put(&walk.row, record_find(record, fixed_columns[i]));
        }
    }
    for (int k = 0; k < factors->count; k++) {
        put_member(&walk, "factors", factors->texts[k]);
    }
    for (size_t i = 0; i < term_table.count; i++) {
        put_member(&walk, "terms", term_table.rows[i].name);
    }
    for (size_t i = 0; i < solve_table.count; i++) {
        if (solve_table.rows[i].offset != offsetof(SolveSettings, kernel)) {
            put_member(&walk, "settings", solve_table.rows[i].name);
        }
    }
    csv_end_row(&walk.row);
    bool ok = !walk.heading.failed || FAIL_MEMORY(error);
    buffer_release(&walk.heading);
    return ok;
}

bool results_csv_note_factors(Names *factors, const json_t *record, Error *error) {
    const char *name = NULL;
    json_t *level = NULL;
    json_object_foreach(json_object_get(record, "factors"), name, level) {
        if (factors->count < MOST_FACTOR_COLUMNS && names_add(factors, name) < 0) {
            return FAIL_MEMORY(error);
        }
    }
    return true;
}

bool results_csv_add(ResultsCsv *csv, const json_t *record, Error *error) {
    if (!csv->started && !(results_csv_note_factors(&csv->factors, record, error) &&
                           results_csv_write_row(csv->stream, &csv->factors, NULL, error))) {
        return false;
    }
    csv->started = true;
    return results_csv_write_row(csv->stream, &csv->factors, record, error);
}

void results_csv_release(ResultsCsv *csv) {
    names_release(&csv->factors);
}
