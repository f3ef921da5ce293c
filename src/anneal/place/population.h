/* Schedules that are good and unlike each other, from which a packing breeds. */
#ifndef MAXNPV_ANNEAL_PLACE_POPULATION_H
#define MAXNPV_ANNEAL_PLACE_POPULATION_H

#include "anneal/place/sequence.h"

#include <math.h>

/* The arrays are by node. */
typedef struct {
    double score; /* lower is better */
    int finish;
    int *starts;
    int *modes;
    int *holds;
    uint8_t *sketch; /* the starts and modes in a byte each, for distances */
} Member;

typedef struct {
    const PlacingTable *table;
    Member *members;
    int count;
    int capacity;
    int sketch_size;
    double worst_score; /* INFINITY while there is room */
} Population;

/* Check the arena for failure after these two. */
Population population_new(const PlacingTable *table, int capacity, Arena *arena);
Member member_new(const PlacingTable *table, Arena *arena);

/* Fills in the sketch. A byte holds the times up to `span`. */
void member_sketch(Member *member, const Population *population, int span);

int member_distance(const Member *first, const Member *second, const Population *population);

static inline bool population_may_take(const Population *population, const Member *child) {
    return child->score <= population->worst_score && isfinite(child->score);
}

/* Takes the child in place of the worst member, if it is better. But members keep `spacing` apart:
 * a child nearer to some must beat them all, and replaces the nearest. The child is left with the
 * storage of whoever has gone. */
void population_offer(Population *population, Member *child, int spacing);

#endif
