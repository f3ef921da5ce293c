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
    bool out_of_memory;
} Lane;

/* A lane without branches; NULL when out of memory. */
Lane *lane_new(const Problem *problem, Stop *stop, size_t message_allowance);
void lane_free(Lane *lane);

/* These two are false when out of memory. */
bool lane_open_root(Lane *lane, double bound);
/* Takes the donor's shallowest branch, which is likely its largest. */
bool lane_take_from(Lane *lane, Lane *donor);

/* Searches until it has no branch left, has done `work` more, or is stopped. */
void lane_search(Lane *lane, uint64_t work);

#endif
