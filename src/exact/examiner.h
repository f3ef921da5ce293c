/* The work on one branch: bound it, look for a schedule in it, narrow it, and say what is next
 * (bound.md, steps 5 and 9). */
#ifndef MAXNPV_EXACT_EXAMINER_H
#define MAXNPV_EXACT_EXAMINER_H

#include "base/control/stop.h"
#include "exact/incumbent.h"
#include "exact/relaxation.h"

typedef enum { BRANCH_CLOSED, BRANCH_NARROWED, BRANCH_TO_SPLIT } Finding;

/* It points into itself, so it stays where it is started. */
typedef struct {
    const Problem *problem;
    Stop *stop;
    Incumbent incumbent;
    double closed_bound; /* on all that has been ruled out here */
    double best_leaf;    /* of the branches that came down to one schedule */
    uint64_t work;       /* in numbers visited */
    uint64_t nodes;
    double highest_worth; /* of a unit of cash, in any bound */
    bool out_of_memory;

    Split split; /* after BRANCH_TO_SPLIT */

    Windows windows;
    Relaxation relaxation;
    int *relaxed_times;
    int *times;
    double *debt;
    double *scratch;
    Arena arena;
} Examiner;

/* False when out of memory; release the examiner all the same. */
bool examiner_start(Examiner *examiner, const Problem *problem, Stop *stop);
void examiner_release(Examiner *examiner);

/* The finding is of no use once the examiner is out of memory. */
Finding examine(Examiner *examiner, Branch *branch);

#endif
