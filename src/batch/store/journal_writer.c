#include "batch/store/journal_writer.h"

#include "base/clock.h"
#include "base/hash.h"
#include "batch/store/entry.h"
#include "batch/store/file_lock.h"
#include "batch/store/trace_entry.h"
#include "record/keys/json.h"
#include "record/record.h"

#include <assert.h>
#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <unistd.h>

static const double sync_interval = 10; /* seconds */

static bool append(JournalWriter *writer, const Buffer *line, Error *error) {
    /* Only whole lines are appended, so that at most the last one of a file is torn. */
    assert(line->size > 0 && line->text[line->size - 1] == '\n');
    size_t written = 0;
    while (writer->write_errno == 0 && written < line->size) {
        ssize_t count = write(writer->descriptor, line->text + written, line->size - written);
        if (count >= 0) {
            written += (size_t)count;
        } else if (errno != EINTR) {
            writer->write_errno = errno;
        }
    }
    errno = writer->write_errno;
    return errno == 0 || FAIL_SYSTEM(error, writer->path.text);
}

/* Ends the entry that the JSON holds, appends it, and releases it. */
static bool append_entry(JournalWriter *writer, JsonWriter *json, Error *error) {
    bool ok = entry_end(json, error) && append(writer, &json->line, error);
    buffer_release(&json->line);
    return ok;
}

static bool note_attempt(JournalWriter *writer, const char *state, Error *error) {
    attempt_log_update(&writer->log, state);
    JsonWriter json = {0};
    entry_begin(&json, ATTEMPT_KIND);
    keys_put_json(&json, &attempt_keys, &writer->log.attempt);
    return append_entry(writer, &json, error);
}

static bool sync_to_disk(const JournalWriter *writer, Error *error) {
    return fsync(writer->descriptor) == 0 || FAIL_SYSTEM(error, writer->path.text);
}

bool journal_writer_open(JournalWriter *writer, const char *folder, int shard,
                         const Callbacks *callbacks, Error *error) {
    *writer =
        (JournalWriter){.path = folder_journal(folder, shard), .lock = PTHREAD_MUTEX_INITIALIZER};
    const char *path = writer->path.text;
    writer->descriptor = open(path, O_WRONLY | O_APPEND | O_CREAT | O_CLOEXEC, 0666);
    if (writer->descriptor < 0) {
        return FAIL_SYSTEM(error, path);
    }
    FileLock lock = file_lock(writer->descriptor);
    if (lock == FILE_LOCK_BUSY) {
        return FAIL(error, MAXNPV_ERROR_IO,
                    "%s: locked: another process is solving this shard; wait for it, or stop it",
                    path);
    }
    if (lock == FILE_LOCK_UNSUPPORTED) {
        callbacks_warn(callbacks, (Place){path, 0},
                       "the file system has no locks, so a second process on this shard would do "
                       "its work again");
    }
    return folder_sync(folder, error);
}

/* Ends a torn last line. Cutting it off would also cut off what another node has added since. */
static bool mend(JournalWriter *writer, Error *error) {
    JsonWriter json = {0};
    entry_begin(&json, MEND_KIND);
    json_put_verbatim(&json, NULL, "{}");
    return append_entry(writer, &json, error);
}

bool journal_writer_begin(JournalWriter *writer, const Journal *journal, const Manifest *manifest,
                          Error *error) {
    if (journal->ends_torn && !mend(writer, error)) {
        return false;
    }
    JsonWriter json = {0};
    bool ok = journal->has_manifest ||
              (manifest_format(manifest, &json, error) && append(writer, &json.line, error));
    buffer_release(&json.line);
    writer->synced_at = clock_wall();
    writer->begun = ok && note_attempt(writer, "running", error);
    return writer->begun;
}

static bool append_result(JournalWriter *writer, const Buffer *line, Error *error) {
    double now = clock_wall();
    pthread_mutex_lock(&writer->lock);
    bool ok = append(writer, line, error);
    writer->log.attempt.solved += ok;
    bool sync_due = now >= writer->synced_at + sync_interval;
    if (ok && sync_due) {
        writer->synced_at = now;
        ok = note_attempt(writer, "running", error);
    }
    pthread_mutex_unlock(&writer->lock);
    return ok && (!sync_due || sync_to_disk(writer, error));
}

bool journal_writer_add(JournalWriter *writer, uint64_t position, uint64_t item_hash,
                        const Result *result, const Trace *trace, Error *error) {
    /* A result follows its manifest, and is final: a resumed batch will not solve it again. */
    assert(writer->begun && !result->interrupted);
    char kind[80];
    char digits[HASH_TEXT_SIZE];
    snprintf(kind, sizeof kind, RESULT_KIND " %" PRIu64 " %s %s", position,
             hash_to_text(item_hash, digits), status_name(result->status));
    Record record = record_of_result(result);
    JsonWriter json = {0};
    entry_begin(&json, kind);
    keys_put_json(&json, &record_keys, &record);
    if (trace != NULL) {
        trace_entry_attach(&json, trace);
    }
    bool ok = entry_end(&json, error) && append_result(writer, &json.line, error);
    buffer_release(&json.line);
    return ok;
}

static bool note_end(JournalWriter *writer, Fingerprint input, Error *error) {
    JsonWriter json = {0};
    entry_begin(&json, END_KIND);
    fingerprint_put_json(&json, NULL, input);
    return append_entry(writer, &json, error);
}

static bool note_ending(JournalWriter *writer, Fingerprint input, Error *error) {
    if (!fingerprint_known(input)) {
        return note_attempt(writer, "stopped", error);
    }
    return note_attempt(writer, "finished", error) && note_end(writer, input, error);
}

bool journal_writer_close(JournalWriter *writer, Fingerprint input, Error *error) {
    bool ok = true;
    if (writer->begun) {
        ok = note_ending(writer, input, error);
        ok = sync_to_disk(writer, error) && ok;
    }
    /* NFS may report a failed write only now. */
    if (writer->descriptor >= 0 && close(writer->descriptor) != 0 && ok) {
        ok = FAIL_SYSTEM(error, writer->path.text);
    }
    attempt_log_release(&writer->log);
    pthread_mutex_destroy(&writer->lock);
    return ok;
}
