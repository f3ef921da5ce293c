/* The last stage of a placing run. Payments, modes and the finish stay as they are, and the other
 * tasks move within the schedule itself. A move costs only the tasks that it pushes, so there is
 * time for the many small ones that line work up with the payments. */
#ifndef MAXNPV_ANNEAL_PLACE_POLISHER_H
#define MAXNPV_ANNEAL_PLACE_POLISHER_H

#include "anneal/place/books.h"
#include "anneal/place/placer.h"

typedef struct {
    const Terrain *terrain;
    Placer placer; /* `late` is the trial, and the rooms are kept in step with it */
    Books books;
    int *paid_before; /* by time: the last payment time before it, or -1 */
    bool *is_pinned;
    int *free; /* the nodes that can move */
    int free_count;
    double breach; /* not 0 for a start that only fits by amounts finer than the rooms; none is free
                      then */

    /* Of the trial. */
    int *moved;
    int moved_count;
    bool *has_moved;
    int *pending;
    int pending_count;
    bool *is_pending;
    int steps_left; /* it is given up after so many more */
} Polisher;

/* Starts at a schedule that is feasible, but for the credit limit. False when out of memory. */
bool polisher_start(Polisher *polisher, const Terrain *terrain, const int *times, Arena *arena);

/* Draws a move, and makes it if its gain, less the charge on any more excess, is at least
 * `least_gain`. Returns whether the schedule changed. There must be a free node. */
bool polisher_step(Polisher *polisher, Random *random, double least_gain, double excess_charge);

/* The work since the last call. */
uint64_t polisher_take_work(Polisher *polisher);

#endif
