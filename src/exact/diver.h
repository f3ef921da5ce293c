/* One depth-first search of the branch and bound. Its memory grows with its depth alone. */
#ifndef MAXNPV_EXACT_DIVER_H
#define MAXNPV_EXACT_DIVER_H

#include "exact/backlog.h"
#include "exact/examiner.h"

typedef struct {
    Examiner examiner;
    size_t message_allowance; /* open branches beyond this many numbers keep no messages */
    Branch *open;             /* a stack; slots above it keep their storage */
    Branch *root_copy;        /* where the root goes when it is split; NULL after that */
    int open_count;
    size_t open_capacity;
} Diver;

/* A diver without branches; NULL when out of memory. */
Diver *diver_new(const Problem *problem, Stop *stop, size_t message_allowance);
void diver_free(Diver *diver);

/* These four are false when out of memory. */
bool diver_open_root(Diver *diver, double bound, Backlog *backlog);
bool diver_take_from_backlog(Diver *diver, Backlog *backlog);
/* Gives up all its branches, unless it still has the root. */
bool diver_hand_in(Diver *diver, Backlog *backlog);
/* Takes the donor's shallowest branch, which is likely its largest. */
bool diver_take_from(Diver *diver, Diver *donor);

/* Searches until it has no branch left, has done `work` more, or is stopped. It goes depth first,
 * or takes the highest bound among its own. */
void diver_search(Diver *diver, uint64_t work, bool best_first);

#endif
