#include "batch/merge/rows.h"

#include "batch/store/entry.h"
#include "record/csv.h"

#include <stdlib.h>

typedef struct {
    const BatchRows *rows;
    bool csv_only;
    const Names *columns; /* the factors that the header has */
    Names *factors;       /* those met so far */
} Pass;

typedef struct {
    char *entry;
    json_t *record;
    Buffer csv;
} Row;

static json_t *parse(const BatchRows *rows, const char *entry, Error *error) {
    return entry_parse(entry, (Place){rows->gather->folder, 0}, error);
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
    row->record = parse(pass->rows, row->entry, error);
    if (row->record == NULL) {
        return false;
    }
    /* It can be large, and nothing below reads it. */
    json_object_del(row->record, "schedule");
    FILE *stream = buffer_open_stream(&row->csv);
    if (stream == NULL) {
        return FAIL_MEMORY(error);
    }
    bool ok = results_csv_write_row(stream, pass->columns, row->record, error);
    fclose(stream);
    return ok && (!row->csv.failed || FAIL_MEMORY(error));
}

static bool write_row(void *context, void *job, Error *error) {
    const Pass *pass = context;
    const BatchRows *rows = pass->rows;
    const Row *row = job;
    fwrite(row->csv.text, 1, row->csv.size, rows->csv->stream);
    if (!draft_check(rows->csv, error)) {
        return false;
    }
    if (pass->csv_only) {
        return true;
    }
    fprintf(rows->jsonl->stream, "%s\n", entry_json(row->entry));
    return draft_check(rows->jsonl, error) && reducer_add(rows->reducer, row->record, error) &&
           results_csv_note_factors(pass->factors, row->record, error);
}

static void free_row(void *context, void *job) {
    (void)context;
    Row *row = job;
    free(row->entry);
    json_decref(row->record);
    buffer_release(&row->csv);
    free(row);
}

static bool run_pass(Pass *pass, Pool *pool, Error *error) {
    JobStream stream = {pass, read_row, format_row, write_row, .release = free_row};
    pass->rows->gather->position = 0;
    return results_csv_write_row(pass->rows->csv->stream, pass->columns, NULL, error) &&
           pool_run(pool, &stream, error);
}

static bool note_first_factors(const BatchRows *rows, Names *factors, Error *error) {
    char *entry = NULL;
    bool ok = gather_next(rows->gather, &entry, error);
    if (entry != NULL) {
        json_t *record = parse(rows, entry, error);
        ok = record != NULL && results_csv_note_factors(factors, record, error);
        json_decref(record);
    }
    free(entry);
    return ok;
}

/* The first result nearly always has every factor. Where it has not, the CSV is written again. */
bool batch_rows_write(const BatchRows *rows, Pool *pool, Error *error) {
    Names first = {0};
    Names all = {0};
    bool ok = note_first_factors(rows, &first, error) &&
              run_pass(&(Pass){rows, false, &first, &all}, pool, error);
    if (ok && all.count > first.count) {
        ok = draft_restart(rows->csv, error) &&
             run_pass(&(Pass){rows, true, &all, NULL}, pool, error);
    }
    names_release(&first);
    names_release(&all);
    return ok;
}
