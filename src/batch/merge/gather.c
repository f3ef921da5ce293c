#include "batch/merge/gather.h"

#include "batch/store/entry.h"
#include "batch/store/folder.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool read_shard(Gather *gather, int shard, const Callbacks *callbacks, Error *error) {
    Journal *journal = &gather->journals[shard];
    if (!journal_read(journal, gather->folder, &gather->manifest, shard, callbacks, error)) {
        return false;
    }
    journal_warn(journal, gather->folder, callbacks);
    /* Where shards read pipes, the first to have finished says what the input is. */
    if (fingerprint_known(journal->input)) {
        gather->manifest.input = journal->input;
    }
    uint64_t end = journal->rounds * (uint64_t)journal->shard.count;
    gather->end = end > gather->end ? end : gather->end;
    gather->stored += journal->stored;
    gather->missing += !journal_is_complete(journal);
    return true;
}

bool gather_open(Gather *gather, const char *folder, const Callbacks *callbacks, Error *error) {
    /* Half of the descriptors are left to the rest of the process. */
    long most_open = sysconf(_SC_OPEN_MAX) / 2 - OUTPUT_COUNT;
    *gather = (Gather){folder, .most_open = most_open < MOST_SHARDS ? (int)most_open : MOST_SHARDS};
    if (access(folder, F_OK) != 0) {
        return FAIL_SYSTEM(error, folder);
    }
    if (!manifest_load(&gather->manifest, folder, callbacks, error)) {
        return false;
    }
    if (!manifest_exists(&gather->manifest)) {
        return FAIL_AT(error, ((Place){folder, 0}),
                       "not the folder of a batch: it has no manifest and no journal");
    }
    int shards = gather->manifest.shards;
    gather->descriptors = malloc((size_t)shards * sizeof *gather->descriptors);
    if (gather->descriptors == NULL) {
        return FAIL_MEMORY(error);
    }
    for (int shard = 0; shard < shards; shard++) {
        gather->descriptors[shard] = -1;
    }
    gather->journals = calloc((size_t)shards, sizeof *gather->journals);
    bool ok = gather->journals != NULL || FAIL_MEMORY(error);
    for (int shard = 0; ok && shard < shards; shard++) {
        ok = read_shard(gather, shard, callbacks, error);
    }
    return ok;
}

static void close_shard(Gather *gather, int shard) {
    if (gather->descriptors[shard] >= 0) {
        close(gather->descriptors[shard]);
        gather->descriptors[shard] = -1;
    }
}

void gather_close(Gather *gather) {
    for (int shard = 0; gather->journals != NULL && shard < gather->manifest.shards; shard++) {
        close_shard(gather, shard);
        journal_release(&gather->journals[shard]);
    }
    free(gather->journals);
    free(gather->descriptors);
    manifest_release(&gather->manifest);
}

static bool is_missing(const Gather *gather, int shard) {
    return shard >= 0 && shard < gather->manifest.shards &&
           (gather->journals == NULL || !journal_is_complete(&gather->journals[shard]));
}

void gather_describe_missing(const Gather *gather, Buffer *text) {
    for (int shard = 0; shard < gather->manifest.shards; shard++) {
        bool continues = is_missing(gather, shard - 1);
        if (is_missing(gather, shard) && !(continues && is_missing(gather, shard + 1))) {
            buffer_add(text, continues ? "-" : (text->size > 0 ? "," : ""));
            buffer_add_whole(text, shard);
        }
    }
}

static bool read_result(Gather *gather, int shard, const StoredResult *result, char *line,
                        Error *error) {
    Path path = folder_journal(gather->folder, shard);
    int *descriptor = &gather->descriptors[shard];
    if (*descriptor < 0) {
        *descriptor = open(path.text, O_RDONLY | O_CLOEXEC);
    }
    ssize_t size = *descriptor < 0 ? -1 : pread(*descriptor, line, result->size, result->offset);
    if (size < 0) {
        return FAIL_SYSTEM(error, path.text);
    }
    if (shard >= gather->most_open) {
        close_shard(gather, shard);
    }
    const char *entry = entry_open(line, (size_t)size);
    if (entry == NULL) {
        return FAIL(error, MAXNPV_ERROR_IO, "%s: changed during the merge", path.text);
    }
    memmove(line, entry, strlen(entry) + 1);
    return true;
}

bool gather_next(Gather *gather, char **line, Error *error) {
    *line = NULL;
    while (gather->position < gather->end) {
        int shard = shard_of(gather->position, gather->manifest.shards);
        const StoredResult *result = journal_find(&gather->journals[shard], gather->position++);
        if (result == NULL) {
            continue;
        }
        char *text = malloc(result->size);
        if (text == NULL) {
            return FAIL_MEMORY(error);
        }
        if (!read_result(gather, shard, result, text, error)) {
            free(text);
            return false;
        }
        *line = text;
        break;
    }
    return true;
}
