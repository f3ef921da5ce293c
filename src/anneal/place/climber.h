/* The sequence that one placing run holds, with its schedule and its NPV. */
#ifndef MAXNPV_ANNEAL_PLACE_CLIMBER_H
#define MAXNPV_ANNEAL_PLACE_CLIMBER_H

#include "anneal/place/books.h"
#include "anneal/place/placer.h"

typedef struct {
    const Terrain *terrain;
    Placer placer;
    Books books; /* of the last schedule without a breach */
    Sequence now;
    int *early;    /* its ends after the forward pass */
    double breach; /* its lateness and its overuse; 0 for a schedule that the books have */
    double overuse;
    Sequence trial; /* a move changes this copy */

    Stakes stakes;
    int *paid_before;
    double *receipt;
    double *receipt_sum;
    double *worth_sum;
} Climber;

/* What a move has done to the trial. */
typedef struct {
    int position; /* the first of the order that it bears on */
    bool changes_mode;
    bool justifies; /* the schedule is to be packed anew */
} Alteration;

/* Starts at the table's own sequence, which may then be changed in `trial`. False when out of
 * memory. */
bool climber_start(Climber *climber, const Terrain *terrain, Arena *arena);

/* Takes the trial, whatever it is worth. */
void climber_jump(Climber *climber);

/* Takes the trial if its gain, less the charge on any more excess, is at least `least_gain`; and
 * otherwise undoes it. While there is a breach, only that counts, and may grow by `leeway`. */
bool climber_step(Climber *climber, Alteration alteration, double least_gain, double excess_charge,
                  double leeway);

/* Brings what the backward pass chooses by up to date with the schedule's debts. */
void climber_update_worths(Climber *climber);

/* The work since the last call. */
uint64_t climber_take_work(Climber *climber);

#endif
