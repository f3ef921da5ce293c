/* An open part of the search: a window for each node, and the dual solution that it inherits. */
#ifndef MAXNPV_EXACT_BRANCH_H
#define MAXNPV_EXACT_BRANCH_H

#include "model/cash.h"

/* Where a lag's message lies among those stored; `offset` is -1 for none. */
typedef struct {
    int offset;
    int first_time;
} MessagePlace;

/* All zero is a branch without storage, which a copy can go into. */
typedef struct {
    double bound;
    bool is_root;
    double *financing_price; /* by period: what financing adds to the price of cash */
    double *credit_price;    /* by period: of a unit of debt over the ceiling */
    int *low;
    int *high;
    MessagePlace *places;
    double *messages;
    size_t message_count;
    size_t message_capacity;
} Branch;

/* The bytes of a branch without messages. */
size_t branch_size(const Cash *cash);

/* These are false when out of memory. */
bool branch_start(Branch *branch, const Cash *cash, double bound);
/* Messages only speed up the bound, so a copy can do without them. */
bool branch_copy(Branch *copy, const Branch *branch, const Cash *cash, bool with_messages);
void branch_release(Branch *branch);

#endif
