#include "batch/merge/rows.h"

#include "batch/store/entry.h"
#include "record/csv.h"
#include "record/json_reader.h"

#include <stdlib.h>

typedef struct {
    const BatchRows *rows;
    const CsvLayout *layout; /* of the header */
    CsvLayout *needed;       /* by the results so far; NULL in a pass that writes only the CSV */
} Pass;

/* All zero is empty. The record points into the JSON and the arena. */
typedef struct {
    char *entry;
    json_t *json;
    Arena arena;
    Record record;
    Buffer csv;
} Row;

static bool parse_row(const BatchRows *rows, Row *row, Error *error) {
    row->json = entry_parse(row->entry, (Place){rows->gather->folder, 0}, error);
    /* It can be large, and nothing below reads it. */
    json_object_clear(json_object_get(row->json, "schedule"));
    return row->json != NULL &&
           (keys_read_json(&record_keys, &row->record, row->json, &row->arena) ||
            FAIL_MEMORY(error));
}

static void release_row(Row *row) {
    free(row->entry);
    json_decref(row->json);
    arena_release(&row->arena);
    buffer_release(&row->csv);
}

static bool read_row(void *context, void **job, Error *error) {
    const Pass *pass = context;
    Row *row = calloc(1, sizeof *row);
    if (row == NULL) {
        return FAIL_MEMORY(error);
    }
    bool ok = gather_next(pass->rows->gather, &row->entry, error);
    if (row->entry == NULL) {
        free(row);
    } else {
        *job = row;
    }
    return ok;
}

/* Parsing and formatting numbers are most of a merge, so the workers share them. */
static bool format_row(void *context, void *job, Executor *executor, Error *error) {
    (void)executor;
    const Pass *pass = context;
    Row *row = job;
    if (!parse_row(pass->rows, row, error)) {
        return false;
    }
    FILE *stream = buffer_open_stream(&row->csv);
    if (stream == NULL) {
        return FAIL_MEMORY(error);
    }
    keys_print_csv_row(stream, pass->layout, &row->record);
    fclose(stream);
    return !row->csv.failed || FAIL_MEMORY(error);
}

static bool write_row(void *context, void *job, Error *error) {
    const Pass *pass = context;
    const BatchRows *rows = pass->rows;
    const Row *row = job;
    fwrite(row->csv.text, 1, row->csv.size, rows->csv->stream);
    if (!draft_check(rows->csv, error)) {
        return false;
    }
    if (pass->needed == NULL) {
        return true;
    }
    fprintf(rows->jsonl->stream, "%s\n", entry_json(row->entry));
    return draft_check(rows->jsonl, error) && reducer_add(rows->reducer, &row->record, error) &&
           record_widen_layout(pass->needed, &row->record, error);
}

static void free_row(void *context, void *job) {
    (void)context;
    release_row(job);
    free(job);
}

static bool run_pass(Pass *pass, Pool *pool, Error *error) {
    JobStream stream = {pass, read_row, format_row, write_row, .release = free_row};
    pass->rows->gather->position = 0;
    return keys_print_csv_header(pass->rows->csv->stream, pass->layout, &(Record){0}, error) &&
           pool_run(pool, &stream, error);
}

static bool lay_out_first(const BatchRows *rows, CsvLayout *layout, Error *error) {
    Row row = {0};
    bool ok = gather_next(rows->gather, &row.entry, error);
    if (row.entry != NULL) {
        ok = parse_row(rows, &row, error) && record_widen_layout(layout, &row.record, error);
    }
    release_row(&row);
    return ok;
}

/* The first result nearly always needs every column. Where it does not, the CSV is written again.
 */
bool batch_rows_write(const BatchRows *rows, Pool *pool, Error *error) {
    CsvLayout first = {.table = &record_keys};
    CsvLayout all = {.table = &record_keys};
    bool ok =
        lay_out_first(rows, &first, error) && run_pass(&(Pass){rows, &first, &all}, pool, error);
    if (ok && (all.factors.count > first.factors.count || all.is_wide != first.is_wide)) {
        ok = draft_restart(rows->csv, error) && run_pass(&(Pass){rows, &all, NULL}, pool, error);
    }
    csv_layout_release(&first);
    csv_layout_release(&all);
    return ok;
}
