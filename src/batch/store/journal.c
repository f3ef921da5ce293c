#include "batch/store/journal.h"

#include "base/memory.h"
#include "batch/store/entry.h"
#include "batch/store/folder.h"
#include "record/keys/json_reader.h"

#include <assert.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Journal *journal;
    const Manifest *manifest;
    Place place;
    off_t offset; /* of the entry, and its size with the newline */
    size_t size;
} Scan;

static bool refuse_foreign(const Scan *scan, Error *error) {
    error_append(error, "; this journal does not belong here, so move it away");
    error_locate(error, scan->place);
    return false;
}

static bool read_manifest(Scan *scan, const char *entry, Error *error) {
    Manifest copy = {0};
    bool ok = manifest_parse(&copy, entry, scan->place, error) &&
              (manifest_check(scan->manifest, &copy, error) || refuse_foreign(scan, error));
    manifest_release(&copy);
    scan->journal->has_manifest = true;
    return ok;
}

/* The fields are "POSITION ITEM_HASH STATUS". Of two results for a position the later counts. */
static bool read_result(Scan *scan, const char *fields, Error *error) {
    Journal *journal = scan->journal;
    char *rest = NULL;
    uint64_t position = strtoull(fields, &rest, 10);
    uint64_t item_hash = strtoull(rest, &rest, 16);
    int owner = shard_of(position, journal->shard.count);
    if (owner != journal->shard.index) {
        error_set(error, MAXNPV_ERROR_INPUT, "a result of shard %d", owner);
        return refuse_foreign(scan, error);
    }
    size_t round = round_of(position, journal->shard.count);
    if (round == SIZE_MAX || !ARRAY_RESERVE(journal->results, journal->capacity, round + 1)) {
        return FAIL_MEMORY(error);
    }
    while (journal->rounds <= round) {
        journal->results[journal->rounds++] = (StoredResult){0};
    }
    StoredResult *result = &journal->results[round];
    journal->stored += result->size == 0;
    journal->failed -= result->failed;
    *result = (StoredResult){item_hash, scan->offset, (uint32_t)scan->size,
                             entry_after(rest, " error") != NULL};
    journal->failed += result->failed;
    /* Completeness is judged by these counts alone. */
    assert(journal->failed <= journal->stored && journal->stored <= journal->rounds);
    return true;
}

/* Two nodes that start at once take the same number. */
static bool is_same_attempt(const Attempt *first, const Attempt *second) {
    return first->number == second->number && first->process == second->process &&
           (first->host == NULL || second->host == NULL || strcmp(first->host, second->host) == 0);
}

/* An attempt notes its timing again and again, and the last note stands. */
static bool read_attempt(Scan *scan, const char *entry, Error *error) {
    Journal *journal = scan->journal;
    size_t count = journal->attempt_count;
    if (!ARRAY_RESERVE(journal->attempts, journal->attempt_capacity, count + 1)) {
        return FAIL_MEMORY(error);
    }
    StoredAttempt stored = {.texts = entry_parse(entry, scan->place, error)};
    if (stored.texts == NULL) {
        return false;
    }
    /* No key of an attempt needs the arena, so this cannot fail. */
    keys_read_json(&attempt_keys, &stored.attempt, stored.texts, &(Arena){0});
    size_t slot = 0;
    while (slot < count && !is_same_attempt(&journal->attempts[slot].attempt, &stored.attempt)) {
        slot++;
    }
    if (slot < count) {
        json_decref(journal->attempts[slot].texts);
    }
    journal->attempts[slot] = stored;
    journal->attempt_count += slot == count;
    return true;
}

static bool read_end(Scan *scan, const char *entry, Error *error) {
    json_t *object = entry_parse(entry, scan->place, error);
    if (object == NULL) {
        return false;
    }
    scan->journal->input = fingerprint_of_json(object);
    json_decref(object);
    return fingerprint_check(scan->manifest->input, scan->journal->input, error) ||
           refuse_foreign(scan, error);
}

/* The line's intact entry, or NULL. A torn line that an attempt has mended was warned of then. */
static const char *open_line(Scan *scan, char *line) {
    const char *entry = entry_open(line, scan->size);
    if (entry != NULL) {
        return entry;
    }
    size_t torn_size = 0;
    entry = entry_open_tail(line, scan->size, &torn_size);
    if (entry != NULL) {
        scan->offset += (off_t)torn_size;
        scan->size -= torn_size;
    }
    bool mended = entry != NULL && entry_after(entry, MEND_KIND) != NULL;
    if (!mended && scan->journal->damaged++ == 0) {
        scan->journal->first_damaged = scan->place.line;
    }
    return entry;
}

/* An intact entry of an unknown kind is passed over, so that a later release may add kinds. */
static bool read_line(Scan *scan, char *line, Error *error) {
    const char *entry = open_line(scan, line);
    if (entry == NULL) {
        return true;
    }
    if (entry_after(entry, RESULT_KIND) != NULL) {
        return read_result(scan, entry_after(entry, RESULT_KIND), error);
    }
    if (entry_after(entry, ATTEMPT_KIND) != NULL) {
        return read_attempt(scan, entry, error);
    }
    if (entry_after(entry, END_KIND) != NULL) {
        return read_end(scan, entry, error);
    }
    return entry_after(entry, MANIFEST_KIND) == NULL || read_manifest(scan, entry, error);
}

static bool read_lines(Scan *scan, FILE *stream, const Callbacks *callbacks, Error *error) {
    char *line = NULL;
    size_t capacity = 0;
    ssize_t size = 0;
    bool ok = true;
    while (ok && (size = getline(&line, &capacity, stream)) > 0) {
        scan->journal->ends_torn = line[size - 1] != '\n';
        scan->place.line++;
        scan->size = (size_t)size;
        ok = check_not_cancelled(callbacks, error) && read_line(scan, line, error);
        scan->offset += (off_t)scan->size;
    }
    ok = ok && ((feof(stream) && !ferror(stream)) || FAIL_SYSTEM(error, scan->place.file));
    free(line);
    return ok;
}

bool journal_read(Journal *journal, const char *folder, const Manifest *manifest, int index,
                  const Callbacks *callbacks, Error *error) {
    journal_release(journal);
    journal->shard = (Shard){index, manifest->shards};
    Path path = folder_journal(folder, index);
    FILE *stream = fopen(path.text, "re");
    if (stream == NULL) {
        return errno == ENOENT || FAIL_SYSTEM(error, path.text);
    }
    Scan scan = {journal, manifest, .place = {path.text, 0}};
    bool ok = read_lines(&scan, stream, callbacks, error);
    fclose(stream);
    return ok;
}

void journal_release(Journal *journal) {
    free(journal->results);
    for (size_t k = 0; k < journal->attempt_count; k++) {
        json_decref(journal->attempts[k].texts);
    }
    free(journal->attempts);
    *journal = (Journal){0};
}

const StoredResult *journal_find(const Journal *journal, uint64_t position) {
    /* Any other position would get the result of this shard's instance in the same round. */
    assert(shard_of(position, journal->shard.count) == journal->shard.index);
    uint64_t round = round_of(position, journal->shard.count);
    bool found = round < journal->rounds && journal->results[round].size > 0;
    return found ? &journal->results[round] : NULL;
}

bool journal_is_complete(const Journal *journal) {
    uint64_t size = shard_size(journal->shard, journal->input.instances);
    return fingerprint_known(journal->input) && journal->stored == size && journal->rounds == size;
}

void journal_warn(const Journal *journal, const char *folder, const Callbacks *callbacks) {
    if (journal->damaged == 0) {
        return;
    }
    Path path = folder_journal(folder, journal->shard.index);
    callbacks_warn(callbacks, (Place){path.text, journal->first_damaged},
                   "ignoring %ld torn or damaged record%s; %s", journal->damaged,
                   journal->damaged == 1 ? "" : "s, the first of them here",
                   journal_is_complete(journal) ? "no result is missing"
                                                : "batch solves again what is missing");
}
