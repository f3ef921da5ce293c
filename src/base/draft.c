#include "base/draft.h"

#include "base/clock.h"
#include "base/hash.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

/* A draft is written to without pause, so one this old has lost its writer. */
enum { ABANDONED_SECONDS = 600 };

bool draft_open(Draft *draft, const char *folder, const Path *path, Error *error) {
    *draft = (Draft){.path = *path};
    /* Process ids repeat across the nodes of a cluster. */
    uint64_t unique = hash_number(hash_text((uint64_t)gettid(), path->text), clock_wall());
    Path temporary;
    snprintf(temporary.text, sizeof temporary.text, "%s/.draft-%016" PRIx64, folder, unique);
    draft->stream = fopen(temporary.text, "wxe");
    if (draft->stream == NULL) {
        return FAIL_SYSTEM(error, path->text);
    }
    draft->temporary = temporary;
    return true;
}

void draft_discard(Draft *draft) {
    if (draft->stream != NULL) {
        fclose(draft->stream);
    }
    if (draft->temporary.text[0] != '\0') {
        unlink(draft->temporary.text);
    }
    *draft = (Draft){0};
}

bool draft_check(const Draft *draft, Error *error) {
    return !ferror(draft->stream) || FAIL_SYSTEM(error, draft->path.text);
}

bool draft_restart(Draft *draft, Error *error) {
    return (fseek(draft->stream, 0, SEEK_SET) == 0 && ftruncate(fileno(draft->stream), 0) == 0) ||
           FAIL_SYSTEM(error, draft->path.text);
}

bool draft_finish(Draft *draft, Error *error) {
    const char *path = draft->path.text;
    if (!stream_check(draft->stream, path, error)) {
        return false;
    }
    if (fsync(fileno(draft->stream)) != 0) {
        return FAIL_SYSTEM(error, path);
    }
    FILE *stream = draft->stream;
    draft->stream = NULL;
    return fclose(stream) == 0 || FAIL_SYSTEM(error, path);
}

bool draft_replace(Draft *draft, Error *error) {
    if (rename(draft->temporary.text, draft->path.text) != 0) {
        return FAIL_SYSTEM(error, draft->path.text);
    }
    draft->temporary.text[0] = '\0';
    return true;
}

bool draft_offer(Draft *draft, Error *error) {
    /* Of several who link at once exactly one succeeds, on NFS too. Not every file system has
     * links. */
    return link(draft->temporary.text, draft->path.text) == 0 || errno == EEXIST ||
           draft_replace(draft, error);
}

static bool remove_if_abandoned(void *context, const char *path, Error *error) {
    (void)context;
    (void)error;
    struct stat status;
    if (stat(path, &status) == 0 && time(NULL) - status.st_mtime > ABANDONED_SECONDS) {
        unlink(path);
    }
    return true;
}

bool draft_sweep(const char *folder, Error *error) {
    return folder_visit(folder, ".draft-????????????????", remove_if_abandoned, NULL, error);
}
