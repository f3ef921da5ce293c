#include "batch/merge/merge.h"

#include "base/draft.h"
#include "batch/merge/rows.h"
#include "batch/merge/summary_csv.h"
#include "report/batch/html.h"

#include <stdlib.h>
#include <unistd.h>

typedef struct {
    Gather *gather;
    Draft drafts[OUTPUT_COUNT];
} Files;

static bool write_drafts(Files *files, Reducer *reducer, Pool *pool, Error *error) {
    Draft *drafts = files->drafts;
    for (OutputId output = 0; output < OUTPUT_COUNT; output++) {
        Path path = folder_output(files->gather->folder, output, files->gather->missing > 0);
        if (!draft_open(&drafts[output], files->gather->folder, &path, error)) {
            return false;
        }
    }
    BatchRows rows = {files->gather, reducer, &drafts[OUTPUT_JSONL], &drafts[OUTPUT_CSV]};
    if (!batch_rows_write(&rows, pool, error) || !reducer_finish(reducer, error)) {
        return false;
    }
    summary_csv_write(drafts[OUTPUT_SUMMARY].stream, reducer);
    summary_csv_write_shards(drafts[OUTPUT_SHARDS].stream, files->gather);
    return batch_html_write(drafts[OUTPUT_REPORT].stream, files->gather, reducer, error);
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

bool batch_files_write(Gather *gather, Reducer *reducer, Pool *pool, Error *error) {
    Files *files = calloc(1, sizeof *files);
    if (files == NULL) {
        return FAIL_MEMORY(error);
    }
    files->gather = gather;
    bool ok = draft_sweep(gather->folder, error) && write_drafts(files, reducer, pool, error) &&
              publish(files, error);
    for (OutputId output = 0; output < OUTPUT_COUNT; output++) {
        draft_discard(&files->drafts[output]);
    }
    free(files);
    return ok;
}
