#include "report/batch_files.h"

#include "batch/draft.h"
#include "batch/entry.h"
#include "batch/pool.h"
#include "report/batch_html.h"
#include "report/results_csv.h"
#include "report/summary_csv.h"

#include <stdlib.h>
#include <unistd.h>

typedef struct {
    Gather *gather;
    const Callbacks *callbacks;
    Draft drafts[OUTPUT_COUNT];
    ResultsCsv csv;
} Files;

static bool open_draft(Files *files, OutputId output, Error *error) {
    const Gather *gather = files->gather;
    Path path = folder_output(gather->folder, output, gather->missing > 0);
    draft_discard(&files->drafts[output]);
    return draft_open(&files->drafts[output], gather->folder, &path, error);
}

/* Stops at a full disk, while errno still says so. */
static bool check_written(const Draft *draft, Error *error) {
    return !ferror(draft->stream) || FAIL_SYSTEM(error, draft->path.text);
}

/* Without a reducer only the CSV is written. The JSON is copied as it was stored, whichever
 * release wrote it. */
static bool add_result(Files *files, const char *entry, Reducer *reducer, Error *error) {
    json_t *record = entry_parse(entry, (Place){files->gather->folder, 0}, error);
    bool ok = record != NULL && results_csv_add(&files->csv, record, error) &&
              check_written(&files->drafts[OUTPUT_CSV], error);
    if (ok && reducer != NULL) {
        const Draft *lines = &files->drafts[OUTPUT_JSONL];
        fprintf(lines->stream, "%s\n", entry_json(entry));
        ok = check_written(lines, error) && reducer_add(reducer, record, error);
    }
    json_decref(record);
    return ok;
}

static bool add_results(Files *files, Reducer *reducer, Error *error) {
    files->gather->position = 0;
    files->csv.stream = files->drafts[OUTPUT_CSV].stream;
    files->csv.started = false;
    bool ok = true;
    for (bool more = true; ok && more;) {
        char *entry = NULL;
        ok = check_not_cancelled(files->callbacks, error) &&
             gather_next(files->gather, &entry, error);
        more = entry != NULL;
        ok = ok && (!more || add_result(files, entry, reducer, error));
        free(entry);
    }
    return ok;
}

static bool write_drafts(Files *files, Reducer *reducer, Error *error) {
    for (OutputId output = 0; output < OUTPUT_COUNT; output++) {
        if (!open_draft(files, output, error)) {
            return false;
        }
    }
    if (!add_results(files, reducer, error) || !reducer_finish(reducer, error)) {
        return false;
    }
    /* Factors that the first result lacks came too late for the header. */
    if (files->csv.factors.count > files->csv.factor_columns &&
        !(open_draft(files, OUTPUT_CSV, error) && add_results(files, NULL, error))) {
        return false;
    }
    summary_csv_write(files->drafts[OUTPUT_SUMMARY].stream, reducer);
    summary_csv_write_shards(files->drafts[OUTPUT_SHARDS].stream, files->gather);
    return batch_html_write(files->drafts[OUTPUT_REPORT].stream, files->gather, reducer, error);
}

static bool publish(Files *files, Error *error) {
    const char *folder = files->gather->folder;
    bool ok = true;
    for (OutputId output = 0; ok && output < OUTPUT_COUNT; output++) {
        ok = draft_finish(&files->drafts[output], error);
    }
    for (OutputId output = 0; ok && output < OUTPUT_COUNT; output++) {
        ok = draft_replace(&files->drafts[output], error);
        if (ok && files->gather->missing == 0) {
            Path superseded = folder_output(folder, output, true);
            unlink(superseded.text);
        }
    }
    return ok && folder_sync(folder, error);
}

bool batch_files_write(Gather *gather, Reducer *reducer, const Callbacks *callbacks, Error *error) {
    Files *files = calloc(1, sizeof *files);
    if (files == NULL) {
        return FAIL_MEMORY(error);
    }
    files->gather = gather;
    files->callbacks = callbacks;
    bool ok = draft_sweep(gather->folder, error) && write_drafts(files, reducer, error) &&
              publish(files, error);
    for (OutputId output = 0; output < OUTPUT_COUNT; output++) {
        draft_discard(&files->drafts[output]);
    }
    results_csv_release(&files->csv);
    free(files);
    return ok;
}
