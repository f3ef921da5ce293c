/* The results of all shards of a folder, in input order. Memory holds only where each one lies. */
#ifndef MAXNPV_BATCH_MERGE_GATHER_H
#define MAXNPV_BATCH_MERGE_GATHER_H

#include "batch/store/journal.h"

typedef struct {
    const char *folder;
    Manifest manifest;
    Journal *journals; /* by shard */
    int *descriptors;  /* by shard; -1 while closed */
    int most_open;
    int missing;       /* shards that are not complete */
    uint64_t stored;   /* results */
    uint64_t position; /* of the next instance; set it to 0 to read again */
    uint64_t end;      /* no result lies at or past this position */
} Gather;

/* Reads and checks every journal. Close it also after a failure. */
bool gather_open(Gather *gather, const char *folder, const Callbacks *callbacks, Error *error);
void gather_close(Gather *gather);

/* Fills an empty buffer with the indices of the missing shards, as `sbatch --array=` takes them. In
 * a gather that has only its number of shards set, all are missing. */
void gather_describe_missing(const Gather *gather, Buffer *text);

/* Sets `*line` to that of the next stored result, which the caller frees, or to NULL at the end.
 * It starts with the result's entry, as entry_open returns it. */
bool gather_next(Gather *gather, char **line, Error *error);

#endif
