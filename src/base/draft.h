/* A file that appears whole or not at all: it is written under a temporary name, then renamed. */
#ifndef MAXNPV_BASE_DRAFT_H
#define MAXNPV_BASE_DRAFT_H

#include "base/error.h"

#include <limits.h>

/* All zero is closed. */
typedef struct maxnpv_draft Draft;
struct maxnpv_draft {
    FILE *stream;
    char path[PATH_MAX];
    char temporary[PATH_MAX]; /* "" once it is gone, and for a device or a pipe */
};

/* Discard the draft in the end, whatever has become of it. Its temporary name, beside `path`, is
 * `prefix` and 16 hex digits. */
bool draft_open(Draft *draft, const char *path, const char *prefix, Error *error);
/* For a path that a user chose: keeps a symbolic link, and writes straight to a device or pipe. */
bool draft_open_through(Draft *draft, const char *path, const char *prefix, Error *error);
void draft_discard(Draft *draft);

/* Reports a write that has just failed, while errno still says why. */
bool draft_check(const Draft *draft, Error *error);

/* Empties the draft, for it to be written anew. */
bool draft_restart(Draft *draft, Error *error);

/* Brings all that was written to the disk, and closes the stream. */
bool draft_finish(Draft *draft, Error *error);

/* Both take a finished draft. The second leaves a file that is there already as it is. */
bool draft_replace(Draft *draft, Error *error);
bool draft_offer(Draft *draft, Error *error);

#endif
