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

/* Numbers that a branch inherits, and can do without. All zero is empty. */
typedef struct {
    double *numbers;
    size_t count;
    size_t capacity;
} Tape;

static inline void tape_swap(Tape *first, Tape *second) {
    Tape spare = *first;
    *first = *second;
    *second = spare;
}

/* All zero is a branch without storage, which a copy can go into. */
typedef struct {
    double bound;
    size_t size;      /* of the block that holds its arrays of fixed length */
    uint64_t arrival; /* in the backlog */
    bool is_root;
    int root_rounds;              /* that it has had as the root */
    double reach;                 /* the share of the gap that a step of the multipliers aims at */
    double *financing_multiplier; /* by period: what financing adds to the worth of cash */
    double *credit_multiplier;    /* by period: of a unit of debt over the ceiling */
    double *rents; /* by resource and period: of a unit held then; of a total, in period 0 */
    int *low;
    int *high;
    uint32_t *modes;             /* by node, for the placing search: a bit for each that is open */
    StoredMessage *stored;       /* by lag */
    StoredMessage *stored_tolls; /* by node and milestone, where the proof has tolls */
    Tape messages;
    Tape tolls;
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

/* Whether the bound of this proof has tolls (bound.md, step 8a). */
bool branch_has_tolls(const Cash *cash);

/* The bytes of a branch without messages. */
size_t branch_size(const Cash *cash);

/* These are false when out of memory. */
bool branch_start(Branch *branch, const Cash *cash, double bound);
/* Messages only speed up the bound, so a copy can do without them. */
bool branch_copy(Branch *copy, const Branch *branch, const Cash *cash, bool with_messages);
/* Gives a branch the messages and tolls of one whose windows hold its own. */
bool branch_borrow_tapes(Branch *branch, const Branch *wider);
/* Gives back the room that they do not use. */
bool branch_fit_tapes(Branch *branch);

/* The room of its messages and tolls. */
static inline size_t branch_tape_numbers(const Branch *branch) {
    return branch->messages.capacity + branch->tolls.capacity;
}

void branch_drop_tapes(Branch *branch);
void branch_release(Branch *branch);

#endif
