/* The open branches that no diver has, the highest bound first. Divers that take from it lower the
 * bound of the whole proof steadily. Its memory is limited: first the lowest branches give up their
 * messages, and then divers go depth first until there is room. */
#ifndef MAXNPV_EXACT_BACKLOG_H
#define MAXNPV_EXACT_BACKLOG_H

#include "exact/branch.h"

typedef struct {
    Branch *branches; /* a heap */
    size_t count;
    size_t capacity;
    size_t most_branches; /* it is full with so many, though it still takes what divers hand in */
    size_t tape_numbers;
    size_t most_tape_numbers;
    uint64_t arrivals;
    Branch root; /* as it was split; its messages stand in for those that are given up */
} Backlog;

Backlog backlog_new(const Cash *cash);
void backlog_release(Backlog *backlog);

bool backlog_is_full(const Backlog *backlog);

/* -INFINITY for an empty one. */
double backlog_bound(const Backlog *backlog);

/* These two are false when out of memory. The first takes over the branch and leaves it all zero.
 * The second releases what `branch` was, and needs a backlog that is not empty. */
bool backlog_put(Backlog *backlog, Branch *branch);
bool backlog_take(Backlog *backlog, Branch *branch);

#endif
