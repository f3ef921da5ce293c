/* An open part of the search: a window for each node, and the multipliers and messages that it
 * inherits (bound.md, steps 3, 6 and 7). */
#ifndef MAXNPV_EXACT_BRANCH_H
#define MAXNPV_EXACT_BRANCH_H

#include "model/cash/cash.h"

/* Where a lag's message lies among those stored; `offset` is -1 for none. */
typedef struct {
    int offset;
    int first_time;
} StoredMessage;

/* All zero is a branch without storage, which a copy can go into. */
typedef struct {
    double bound;
    bool is_root;
    int root_rounds;              /* that it has had as the root */
    double reach;                 /* the share of the gap that a step of the multipliers aims at */
    double *financing_multiplier; /* by period: what financing adds to the worth of cash */
    double *credit_multiplier;    /* by period: of a unit of debt over the ceiling */
    double *rents; /* by resource and period: of a unit held then; of a total, in period 0 */
    int *low;
    int *high;
    uint32_t *modes; /* by node, for the placing search: a bit for each that is open */
    StoredMessage *stored;
    double *messages;
    size_t message_count;
    size_t message_capacity;
} Branch;

/* One part has the node at `time` or before, the other after it; or where `modes` is not 0, one has
 * it in those modes, and the other in the rest. */
typedef struct {
    int node; /* NO_NODE where all is decided, and the latest schedule is the best */
    int time;
    uint32_t modes;
    bool is_first; /* the part that is named is searched first */
} Split;

/* Makes two copies of a branch its two parts. */
void branch_divide(Split split, Branch *first, Branch *second);

/* The bytes of a branch without messages. */
size_t branch_size(const Cash *cash);

/* These are false when out of memory. */
bool branch_start(Branch *branch, const Cash *cash, double bound);
/* Messages only speed up the bound, so a copy can do without them. */
bool branch_copy(Branch *copy, const Branch *branch, const Cash *cash, bool with_messages);
void branch_release(Branch *branch);

#endif
