/* Results of which none dominates another, and the caps under which to look for more. A result's
 * *measure* is its peak debt or its finish. Both the measure and the NPV rise from step to step. */
#ifndef MAXNPV_STUDY_STAIRCASE_H
#define MAXNPV_STUDY_STAIRCASE_H

#include "solve/result.h"

enum { MOST_STEPS = 1000 };

typedef struct {
    Result *result; /* owned; it has a schedule */
    double
        searched; /* no better one was found with a measure up to this, which is at least its own */
    bool was_missed; /* a cap above it has brought nothing new */
} Step;

/* All zero but for the aim is empty. */
typedef struct {
    Aim aim;
    Step *steps;
    int count;
    size_t capacity;
} Staircase;

/* A solve to make: the best NPV with a measure up to `cap`, which lies above that step's. */
typedef struct {
    int step;
    double cap;
} Probe;

/* Takes over a result that was solved under a cap, or under none for INFINITY, and drops what it
 * dominates. It is dropped itself if it is dominated, or if it would make more than `most` steps.
 * False when out of memory. */
bool staircase_add(Staircase *stairs, Result *result, double cap, int most);

/* Fills in the next probes on the way to `wanted` steps that are evenly spread, at most one above
 * each step, and returns their number; 0 where nothing is left to do. */
int staircase_plan(const Staircase *stairs, int wanted, Probe *probes);

/* Lowers each step's bound to those of the steps above it, which hold for it too. */
void staircase_share_bounds(Staircase *stairs);

void staircase_release(Staircase *stairs);

#endif
