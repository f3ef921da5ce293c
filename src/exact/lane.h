/* One depth-first search of the branch and bound. Its memory grows with its depth alone. */
#ifndef MAXNPV_EXACT_LANE_H
#define MAXNPV_EXACT_LANE_H

#include "base/stop.h"
#include "exact/incumbent.h"
#include "exact/relaxation.h"

typedef struct {
    const Problem *problem;
    Stop *stop;
    size_t message_allowance; /* open branches beyond this many numbers keep no messages */

    Branch *open; /* a stack; slots above it keep their storage */
    int open_count;
    size_t open_capacity;

    Incumbent incumbent;
    double closed_bound; /* on all that this lane has ruled out */
    uint64_t work;       /* in numbers visited */
    uint64_t nodes;
    bool out_of_memory;

    Windows windows;
    Relaxation relaxation;
    int *times;
    int *covers;
    int *schedule;
    int *schedule_covers;
    int *cover_at;
    double *debt;
    double *scratch;
    Arena arena;
} Lane;

/* A lane without branches; NULL when out of memory. */
Lane *lane_new(const Problem *problem, Stop *stop, size_t message_allowance);
void lane_free(Lane *lane);

/* Opens a slot on top of the stack for the caller to fill; NULL when out of memory. */
Branch *lane_push(Lane *lane);

/* Searches until it has no branch left, has done `work` more, or is stopped. */
void lane_search(Lane *lane, uint64_t work);

#endif
