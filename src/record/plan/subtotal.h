/* What some activities of a plan come to, and which of two such sets matters more. */
#ifndef MAXNPV_RECORD_PLAN_SUBTOTAL_H
#define MAXNPV_RECORD_PLAN_SUBTOTAL_H

#include "record/plan/plan.h"

/* All zero is empty. */
typedef struct {
    int count;
    int moved; /* those whose times or mode are not as in the earliest schedule */
    double cost;
    double value;
    double moved_size;    /* of those that moved: for each its value, or its cost if that is more */
    const PlanRow *first; /* the one whose start has the first date */
    const PlanRow *last;  /* and whose finish has the last */
} Subtotal;

Subtotal subtotal_of_row(const PlanRow *row);
/* `part` is not empty. */
void subtotal_add(Subtotal *total, const Subtotal *part, const Plan *plan);

/* Negative where `a` comes first: more has moved in it, or it alone has moved. 0 for a tie.
 */
int subtotal_compare(const Subtotal *a, const Subtotal *b);
/* Sorts the rows of one plan like that. Ties keep the instance's order. */
void subtotal_sort_rows(const PlanRow **rows, int count);

#endif
