/* One depth-first search of the branch and bound. Its memory grows with its depth alone. */
#ifndef MAXNPV_EXACT_DIVER_H
#define MAXNPV_EXACT_DIVER_H

#include "exact/examiner.h"

typedef struct {
    Examiner examiner;
    size_t message_allowance; /* open branches beyond this many numbers keep no messages */
    Branch *open;             /* a stack; slots above it keep their storage */
    int open_count;
    size_t open_capacity;
} Diver;

/* A diver without branches; NULL when out of memory. */
Diver *diver_new(const Problem *problem, Stop *stop, size_t message_allowance);
void diver_free(Diver *diver);

/* These two are false when out of memory. */
bool diver_open_root(Diver *diver, double bound);
/* Takes the donor's shallowest branch, which is likely its largest. */
bool diver_take_from(Diver *diver, Diver *donor);

/* Searches until it has no branch left, has done `work` more, or is stopped. */
void diver_search(Diver *diver, uint64_t work);

#endif
