#include "batch/store/journal_writer.h"

#include "base/clock.h"
#include "batch/store/entry.h"
#include "batch/store/file_lock.h"
#include "record/record.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <unistd.h>

static const double sync_interval = 10; /* seconds */

static bool append(JournalWriter *writer, const Buffer *line, Error *error) {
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

/* Takes over the object. */
static bool append_object(JournalWriter *writer, const char *kind, json_t *object, Error *error) {
    Buffer line = {0};
    bool ok = entry_format(&line, kind, object, error) && append(writer, &line, error);
    buffer_release(&line);
    json_decref(object);
    return ok;
}

static bool note_run(JournalWriter *writer, const char *state, Error *error) {
    return append_object(writer, RUN_KIND, run_log_to_json(&writer->log, state), error);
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
                       "the file system has no locks; do not run this shard twice at once");
    }
    return folder_sync(folder, error);
}

bool journal_writer_begin(JournalWriter *writer, const Journal *journal, const Manifest *manifest,
                          Error *error) {
    if (journal->damaged > 0 && ftruncate(writer->descriptor, journal->whole_size) != 0) {
        return FAIL_SYSTEM(error, writer->path.text);
    }
    Buffer line = {0};
    bool ok = journal->has_manifest ||
              (manifest_format(manifest, &line, error) && append(writer, &line, error));
    buffer_release(&line);
    writer->synced_at = clock_wall();
    writer->begun = ok && note_run(writer, "running", error);
    return writer->begun;
}

static bool append_result(JournalWriter *writer, const Buffer *line, Error *error) {
    double now = clock_wall();
    pthread_mutex_lock(&writer->lock);
    bool ok = append(writer, line, error);
    writer->log.solved += ok;
    bool sync_due = now >= writer->synced_at + sync_interval;
    if (ok && sync_due) {
        writer->synced_at = now;
        ok = note_run(writer, "running", error);
    }
    pthread_mutex_unlock(&writer->lock);
    return ok && (!sync_due || sync_to_disk(writer, error));
}

bool journal_writer_add(JournalWriter *writer, uint64_t position, uint64_t item_hash,
                        const Result *result, Error *error) {
    char kind[80];
    snprintf(kind, sizeof kind, RESULT_KIND " %" PRIu64 " %016" PRIx64 " %s", position, item_hash,
             status_name(result->status));
    json_t *record = record_of_result(result, error);
    Buffer line = {0};
    bool ok = entry_format(&line, kind, record, error) && append_result(writer, &line, error);
    buffer_release(&line);
    json_decref(record);
    return ok;
}

static bool note_ending(JournalWriter *writer, Fingerprint input, Error *error) {
    if (!fingerprint_known(input)) {
        return note_run(writer, "stopped", error);
    }
    return note_run(writer, "finished", error) &&
           append_object(writer, END_KIND, fingerprint_to_json(input), error);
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
    run_log_release(&writer->log);
    pthread_mutex_destroy(&writer->lock);
    return ok;
}
