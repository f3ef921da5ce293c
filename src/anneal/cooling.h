/* How a run cools, whatever its moves are. */
#ifndef MAXNPV_ANNEAL_COOLING_H
#define MAXNPV_ANNEAL_COOLING_H

#include "anneal/tuning.h"

#include <stdint.h>

/* Rounds of `steps` moves. After each the temperature is multiplied by `factor`, until it has
 * reached `end`. */
typedef struct {
    double start;
    double end;
    double factor;
    int64_t steps;
    int descents;         /* each from a fresh start; the best is the answer */
    double excess_charge; /* what a unit of debt over the credit limit costs for one period */
    int patience;         /* as in Tempo */
} Cooling;

/* What a search knows of its moves before it starts. */
typedef struct {
    double changes[SAMPLE_MOVES]; /* sizes of the changes that moves made to the NPV */
    int change_count;
    int nodes;
    int movable_nodes;
    double turnover;
    bool brisk; /* which Tempo suits */
} MoveSample;

/* The moves that one run draws at an effort of 1; a brisk one draws fewer. */
double cooling_moves(int movable_nodes);

/* Our cooling schedule. `effort` scales the moves. Sorts the sample. */
Cooling cooling_fit(MoveSample *sample, double effort);

/* Of one descent. */
double cooling_rounds(const Cooling *cooling);

/* Where one descent stands. */
typedef struct {
    const Cooling *cooling;
    double temperature;
    double excess_charge;
    double round_due; /* on clock_wall(): a later end of this round would miss the time limit */
    double round_seconds;
} Descent;

/* At its first round. */
Descent descent_begin(const Cooling *cooling, double wall_limit);
/* Goes on to the next round, after one that ended over the credit limit or within it. */
void descent_cool(Descent *descent, bool over_limit);

static inline bool descent_is_over(const Descent *descent) {
    return descent->temperature <= descent->cooling->end;
}

#endif
