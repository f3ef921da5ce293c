/* A file that appears whole or not at all: it is written under a temporary name, then renamed. */
#ifndef MAXNPV_BASE_DRAFT_H
#define MAXNPV_BASE_DRAFT_H

#include "batch/store/folder.h"

/* All zero is closed. */
typedef struct {
    FILE *stream;
    Path path;
    Path temporary; /* "" once it is gone */
} Draft;

/* `path` lies in `folder`. Discard the draft in the end, whatever has become of it. */
bool draft_open(Draft *draft, const char *folder, const Path *path, Error *error);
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

/* Removes the drafts that killed processes have left in the folder. */
bool draft_sweep(const char *folder, Error *error);

#endif
