/* The instances that a shard has yet to solve. The whole input passes through unparsed, to be
 * fingerprinted, and each instance with a stored result is checked to be the same as before. */
#ifndef MAXNPV_BATCH_RUN_FEED_H
#define MAXNPV_BATCH_RUN_FEED_H

#include "batch/store/folder.h"
#include "batch/store/journal.h"

typedef struct Unsolved Unsolved;
struct Unsolved {
    SourceItem *item;
    uint64_t position;
    uint64_t item_hash;
    Unsolved *next;
};

/* Start with the first six set and the rest zero. */
typedef struct {
    Source *source;
    const char *folder;
    const Journal *journal;
    const Callbacks *callbacks;
    OutputId outputs; /* how many a merge writes in the folder */
    /* For a pipe, which cannot be checked beforehand: gaps between stored results are held back
     * until all of those are checked, so that a wrong input adds nothing to the journal. */
    bool cautious;

    Fingerprint seen;
    uint64_t rounds; /* in which the shard's instance has been seen */
    bool ended;
    Unsolved *first_held;
    Unsolved *last_held;
} Feed;

/* Sets `*unsolved` to the next one, which the caller frees, or to NULL at the end. */
bool feed_next(Feed *feed, Unsolved **unsolved, Error *error);
void feed_release(Feed *feed);

void unsolved_free(Unsolved *unsolved);

#endif
