/* What the placing search decides. The passes turn it into a schedule. */
#ifndef MAXNPV_ANNEAL_PLACE_SEQUENCE_H
#define MAXNPV_ANNEAL_PLACE_SEQUENCE_H

#include "base/random.h"
#include "kernel/place/placing.h"

/* The arrays share one block, which starts at `order`. All but that one are by node. */
typedef struct {
    int *order; /* it keeps the links of the table's `before` */
    int *modes;
    int *holds; /* no start is sooner. That of the end of tasks puts off the last payment */
    int *keeps; /* not 0: going backward, the node keeps its cover even where a later one looks
                   better */
} Sequence;

/* The table's order, the shortest usable modes, and no holds. Check the arena for failure. */
Sequence sequence_new(const PlacingTable *table, Arena *arena);
void sequence_copy(Sequence *copy, const Sequence *sequence, const PlacingTable *table);

/* Another usable mode of the node, if it has one. */
int sequence_draw_mode(const PlacingTable *table, int node, int mode, Random *random);

/* Moves the node at a position to a random other one between its last predecessor and its first
 * successor. Returns the first position that has changed; the table's count for none. */
int sequence_reinsert(Sequence *sequence, const PlacingTable *table, int position, Random *random);

#endif
