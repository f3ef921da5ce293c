#include "batch/merge/rows.h"

#include "batch/merge/stored_record.h"
#include "batch/merge/trace_csv.h"
#include "batch/store/entry.h"
#include "record/keys/csv.h"

typedef struct {
    const BatchRows *rows;
    const CsvLayout *layout; /* of the header */
    CsvLayout *needed;       /* by the results so far; NULL in a pass that writes only the CSV */
} Pass;

static bool read_row(void *context, void **job, Error *error) {
    const Pass *pass = context;
    return stored_record_next(pass->rows->gather, job, error);
}

/* Parsing and formatting numbers are most of a merge, so the workers share them. */
static bool format_row(void *context, void *job, Executor *executor, Error *error) {
    (void)executor;
    const Pass *pass = context;
    StoredRecord *row = job;
    if (!stored_record_parse(row, pass->rows->gather, error)) {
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

static bool write_traces(const BatchRows *rows, const StoredRecord *row, Error *error) {
    if (row->trace == NULL) {
        return true;
    }
    uint64_t number = rows->reducer->all.count;
    trace_csv_write_rows(rows->runs->stream, TRACE_RUNS, row, number);
    trace_csv_write_rows(rows->trace->stream, TRACE_POINTS, row, number);
    return draft_check(rows->runs, error) && draft_check(rows->trace, error);
}

static bool write_row(void *context, void *job, Error *error) {
    const Pass *pass = context;
    const BatchRows *rows = pass->rows;
    const StoredRecord *row = job;
    fwrite(row->csv.text, 1, row->csv.size, rows->csv->stream);
    if (!draft_check(rows->csv, error)) {
        return false;
    }
    if (pass->needed == NULL) {
        return true;
    }
    fprintf(rows->jsonl->stream, "%s\n", entry_json(row->entry));
    return draft_check(rows->jsonl, error) && reducer_add(rows->reducer, &row->record, error) &&
           write_traces(rows, row, error) && record_widen_layout(pass->needed, &row->record, error);
}

static bool run_pass(Pass *pass, Pool *pool, Error *error) {
    JobStream stream = {pass, read_row, format_row, write_row, .release = stored_record_free};
    pass->rows->gather->position = 0;
    return keys_print_csv_header(pass->rows->csv->stream, pass->layout, &(Record){0}, error) &&
           pool_run(pool, &stream, error);
}

static bool lay_out_first(const BatchRows *rows, CsvLayout *layout, Error *error) {
    void *job = NULL;
    bool ok = stored_record_next(rows->gather, &job, error);
    StoredRecord *row = job;
    if (row != NULL) {
        ok = stored_record_parse(row, rows->gather, error) &&
             record_widen_layout(layout, &row->record, error);
    }
    stored_record_free(NULL, row);
    return ok;
}

/* The first result nearly always needs every column. Where it does not, the CSV is written again.
 */
bool batch_rows_write(const BatchRows *rows, Pool *pool, Error *error) {
    CsvLayout first = {.table = &record_keys};
    CsvLayout all = {.table = &record_keys};
    if (rows->trace->stream != NULL) {
        trace_csv_write_header(rows->runs->stream, TRACE_RUNS);
        trace_csv_write_header(rows->trace->stream, TRACE_POINTS);
    }
    bool ok =
        lay_out_first(rows, &first, error) && run_pass(&(Pass){rows, &first, &all}, pool, error);
    if (ok && (all.factors.count > first.factors.count || all.is_wide != first.is_wide)) {
        ok = draft_restart(rows->csv, error) && run_pass(&(Pass){rows, &all, NULL}, pool, error);
    }
    csv_layout_release(&first);
    csv_layout_release(&all);
    return ok;
}
