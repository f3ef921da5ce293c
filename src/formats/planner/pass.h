/* The forward pass of P6 and MS Project, over real shifts. */
#ifndef MAXNPV_FORMATS_PLANNER_PASS_H
#define MAXNPV_FORMATS_PLANNER_PASS_H

#include "formats/planner/logic.h"

typedef struct {
    const Programme *programme;
    Logic logic;
    Instant floor; /* no work that remains is before it; may be NO_INSTANT */
    /* By item. That of a task is of the work that remains, and that of a summary of all below it;
     * a finished task's is what it makes its successors wait for. */
    Span *spans;
    Instant *gates; /* by summary: nothing below it starts before */
} Pass;

bool pass_open(Pass *pass, const Programme *programme, Instant floor, Arena *arena, Error *error);

/* Lets a caller change the span of each planned task, as soon as its predecessors have theirs. */
typedef Span Placing(void *context, const Pass *pass, int task);

/* Without `placing`, each task is as early as it can be, but for those that use up their free
 * float. Fails where a calendar runs out. */
bool pass_run(Pass *pass, Placing *placing, void *context, Error *error);

/* Where task number `task` would lie, were it as `item` says. */
Span pass_place(const Pass *pass, int task, const Item *item);

/* The least time of a tie's successor. */
Instant pass_tie_bound(const Pass *pass, const Tie *tie);

/* Tightens `most`, a latest start and finish, to those that leave the item's successors at `spans`.
 */
Span pass_room(const Pass *pass, const Span *spans, int item, Span most);

/* Of all planned tasks. */
Span pass_whole_span(const Pass *pass);

#endif
