#include "batch/merge/stored_record.h"

#include "batch/store/entry.h"
#include "batch/store/trace_entry.h"
#include "record/keys/json_reader.h"

#include <stdlib.h>

/* Records are delivered in order by one worker at a time, which a few others keep busy. */
enum { MOST_READING_THREADS = 4 };

bool stored_record_next(Gather *gather, void **job, Error *error) {
    StoredRecord *stored = calloc(1, sizeof *stored);
    if (stored == NULL) {
        return FAIL_MEMORY(error);
    }
    bool ok = gather_next(gather, &stored->entry, error);
    if (stored->entry == NULL) {
        free(stored);
    } else {
        *job = stored;
    }
    return ok;
}

bool stored_record_parse(StoredRecord *stored, const Gather *gather, Error *error) {
    if (recipe_is_traced(&gather->manifest.recipe)) {
        stored->trace = trace_entry_detach(stored->entry);
    }
    stored->json = entry_parse(stored->entry, (Place){gather->folder, 0}, error);
    /* It can be large, and no record has it. */
    json_object_clear(json_object_get(stored->json, "schedule"));
    return stored->json != NULL &&
           (keys_read_json(&record_keys, &stored->record, stored->json, &stored->arena) ||
            FAIL_MEMORY(error));
}

void stored_record_free(void *context, void *job) {
    (void)context;
    StoredRecord *stored = job;
    if (stored != NULL) {
        free(stored->entry);
        json_decref(stored->json);
        arena_release(&stored->arena);
        buffer_release(&stored->csv);
    }
    free(stored);
}

bool stored_record_pool_open(Pool *pool, const PoolOptions *options, const Callbacks *callbacks,
                             Error *error) {
    PoolOptions few = {options->threads, .no_pin = true, .most_threads = MOST_READING_THREADS};
    Callbacks without_progress = *callbacks;
    without_progress.progress = NULL;
    return pool_open(pool, &few, &without_progress, error);
}
