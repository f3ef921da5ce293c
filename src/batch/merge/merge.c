#include "batch/merge/merge.h"

#include "batch/merge/rows.h"
#include "batch/merge/stored_record.h"
#include "batch/merge/summary_csv.h"
#include "batch/store/folder.h"

#include <stdlib.h>
#include <unistd.h>

static bool open_drafts(const Gather *gather, Draft *drafts, Error *error) {
    OutputId count = folder_output_count(&gather->manifest.recipe);
    bool ok = true;
    for (OutputId output = 0; ok && output < count; output++) {
        Path path = folder_output(gather->folder, output, gather->missing > 0);
        ok = draft_open(&drafts[output], path.text, DRAFT_PREFIX, error);
    }
    return ok;
}

static bool write_rows(const Merge *merge, Draft *drafts, Error *error) {
    BatchRows rows = {merge->gather,       merge->reducer,       &drafts[OUTPUT_JSONL],
                      &drafts[OUTPUT_CSV], &drafts[OUTPUT_RUNS], &drafts[OUTPUT_TRACE]};
    Pool pool;
    bool ok = stored_record_pool_open(&pool, merge->pool, merge->callbacks, error) &&
              batch_rows_write(&rows, &pool, error);
    pool_close(&pool);
    return ok;
}

static bool write_drafts(const Merge *merge, Draft *drafts, Error *error) {
    if (!write_rows(merge, drafts, error) || !reducer_finish(merge->reducer, error)) {
        return false;
    }
    summary_csv_write(drafts[OUTPUT_SUMMARY].stream, merge->reducer);
    return summary_csv_write_shards(drafts[OUTPUT_SHARDS].stream, merge->gather, error) &&
           merge->write_page(drafts[OUTPUT_REPORT].stream, merge->gather, merge->reducer, error);
}

static bool publish(const Gather *gather, Draft *drafts, Error *error) {
    OutputId count = folder_output_count(&gather->manifest.recipe);
    bool ok = true;
    for (OutputId output = 0; ok && output < count; output++) {
        ok = draft_finish(&drafts[output], error);
    }
    for (OutputId output = 0; ok && output < count; output++) {
        ok = draft_replace(&drafts[output], error);
        if (ok && gather->missing == 0) {
            Path superseded = folder_output(gather->folder, output, true);
            unlink(superseded.text);
        }
    }
    return ok && folder_sync(gather->folder, error);
}

bool merge_write(const Merge *merge, Error *error) {
    const Gather *gather = merge->gather;
    Draft *drafts = calloc(OUTPUT_COUNT, sizeof *drafts);
    if (drafts == NULL) {
        return FAIL_MEMORY(error);
    }
    bool ok = folder_clear_drafts(gather->folder, error) && open_drafts(gather, drafts, error) &&
              write_drafts(merge, drafts, error) && publish(gather, drafts, error);
    for (OutputId output = 0; output < OUTPUT_COUNT; output++) {
        draft_discard(&drafts[output]);
    }
    free(drafts);
    return ok;
}
