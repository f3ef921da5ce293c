/* The neighbourhoods: which move to try next. */
#ifndef MAXNPV_ANNEAL_SETTLE_MOVES_H
#define MAXNPV_ANNEAL_SETTLE_MOVES_H

#include "anneal/settle/walker.h"
#include "anneal/tuning.h"
#include "base/random.h"

/* Draws our moves. It keeps to one style for a few of them. */
typedef struct {
    double weight_up_to[MOVE_STYLES];
    int style;
    int moves_left;
} Mover;

Mover mover_new(const Landscape *landscape);

/* Each of these returns false where its draw is no move. */

/* The paper's: any event but the start, by one period. */
bool move_draw_paper(const Walker *walker, Random *random, Move *move);

/* Ours: payments to other times, or an event to another payment. The rest then settles as late as
 * it can, which is always best. The landscape must have a movable node. */
bool move_draw(Mover *mover, const Walker *walker, Random *random, Move *move);

#endif
