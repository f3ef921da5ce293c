#include "base/draft.h"

#include "base/clock.h"
#include "base/hash.h"

#include <assert.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool fail_to_write(const char *path, Error *error) {
    error_from_errno(error, "cannot write");
    error_locate(error, (Place){path, 0});
    return false;
}

bool draft_open(Draft *draft, const char *path, const char *prefix, Error *error) {
    *draft = (Draft){0};
    const char *slash = strrchr(path, '/');
    int folder_length = slash == NULL ? 0 : (int)(slash + 1 - path);
    /* Process ids repeat across the nodes of a cluster. */
    char unique[HASH_TEXT_SIZE];
    hash_to_text(hash_number(hash_text((uint64_t)gettid(), path), clock_wall()), unique);
    char temporary[PATH_MAX];
    errno = ENAMETOOLONG;
    if (snprintf(draft->path, PATH_MAX, "%s", path) < PATH_MAX &&
        snprintf(temporary, PATH_MAX, "%.*s%s%s", folder_length, path, prefix, unique) < PATH_MAX) {
        draft->stream = fopen(temporary, "wxe");
    }
    if (draft->stream == NULL) {
        return fail_to_write(path, error);
    }
    memcpy(draft->temporary, temporary, strlen(temporary) + 1);
    return true;
}

bool draft_open_through(Draft *draft, const char *path, const char *prefix, Error *error) {
    *draft = (Draft){0};
    struct stat status;
    int missing = stat(path, &status) == 0 ? 0 : errno;
    if (missing == ENAMETOOLONG) {
        return fail_to_write(path, error);
    }
    if (missing || S_ISREG(status.st_mode)) {
        char target[PATH_MAX];
        return draft_open(draft, realpath(path, target) != NULL ? target : path, prefix, error);
    }
    snprintf(draft->path, PATH_MAX, "%s", path);
    draft->stream = fopen(path, "we");
    return draft->stream != NULL || fail_to_write(path, error);
}

static bool has_temporary(const Draft *draft) {
    return draft->temporary[0] != '\0';
}

void draft_discard(Draft *draft) {
    if (draft->stream != NULL) {
        fclose(draft->stream);
    }
    if (has_temporary(draft)) {
        unlink(draft->temporary);
    }
    *draft = (Draft){0};
}

bool draft_check(const Draft *draft, Error *error) {
    return !ferror(draft->stream) || fail_to_write(draft->path, error);
}

bool draft_restart(Draft *draft, Error *error) {
    return (fseek(draft->stream, 0, SEEK_SET) == 0 && ftruncate(fileno(draft->stream), 0) == 0) ||
           fail_to_write(draft->path, error);
}

bool draft_finish(Draft *draft, Error *error) {
    FILE *stream = draft->stream;
    if (fflush(stream) != 0 || ferror(stream) ||
        (has_temporary(draft) && fsync(fileno(stream)) != 0)) {
        return fail_to_write(draft->path, error);
    }
    draft->stream = NULL;
    return fclose(stream) == 0 || fail_to_write(draft->path, error);
}

bool draft_replace(Draft *draft, Error *error) {
    /* The name must never lead to bytes that are not on the disk yet. */
    assert(draft->stream == NULL);
    if (has_temporary(draft) && rename(draft->temporary, draft->path) != 0) {
        return fail_to_write(draft->path, error);
    }
    draft->temporary[0] = '\0';
    return true;
}

bool draft_offer(Draft *draft, Error *error) {
    assert(draft->stream == NULL);
    /* Of several who link at once exactly one succeeds, on NFS too. Not every file system has
     * links. */
    return link(draft->temporary, draft->path) == 0 || errno == EEXIST ||
           draft_replace(draft, error);
}
