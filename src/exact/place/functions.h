/* Each node's own function, in the best of its open modes (bound.md, steps 14 and 15). */
#ifndef MAXNPV_EXACT_PLACE_FUNCTIONS_H
#define MAXNPV_EXACT_PLACE_FUNCTIONS_H

#include "exact/place/payers.h"
#include "exact/relaxation.h"

typedef struct {
    Relaxation *relaxation;
    const Payers *payers;
    double *rents; /* the branch's */
    /* By working day of the mode at hand. */
    int *ends; /* the time at which it ends */
    int *covers;
    int *last_covers; /* of a task that finishes with it */
    double *spent;    /* running sums */
    double *earned;
    double *values; /* by slot */
} Functions;

/* Check the arena for failure. */
Functions functions_new(Relaxation *relaxation, const Payers *payers, Arena *arena);

/* As Rules.assign_payments and Rules.set_functions. */
void functions_assign_payments(Functions *functions);
void functions_set(Functions *functions, double *rents);

/* The open mode that gives a node's function its value in that slot; the shortest where none does.
 */
int functions_best_mode(Functions *functions, int node, int slot);

#endif
