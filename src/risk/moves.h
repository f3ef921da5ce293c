/* The moves of the search under risk. They change the wishes of a rehearsal. */
#ifndef MAXNPV_RISK_MOVES_H
#define MAXNPV_RISK_MOVES_H

#include "base/random.h"
#include "risk/rehearsal.h"

typedef struct {
    Rehearsal *rehearsal;
    Random *random;
    int last_finish; /* that a plan is expected to want */
    int *stack;
    int *visits; /* by node, the last move that has reached it */
    int move;
} Mover;

/* False when out of memory. */
bool mover_start(Mover *mover, Rehearsal *rehearsal, Random *random, int last_finish, Arena *arena);

/* It may leave the wishes as they are. */
void mover_draw(Mover *mover);

#endif
