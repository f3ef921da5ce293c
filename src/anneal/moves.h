/* The neighbourhoods: which move to try next. */
#ifndef MAXNPV_ANNEAL_MOVES_H
#define MAXNPV_ANNEAL_MOVES_H

#include "anneal/walker.h"
#include "base/random.h"

/* Each returns false where its draw is no move. */

/* The paper's: any event but the start, by one period. */
bool move_draw_paper(const Walker *walker, Random *random, Move *move);

/* Ours: a payment to another time, or an event to another payment. The rest then settles as
 * late as it can, which is always best. The landscape must have a movable node. */
bool move_draw(const Walker *walker, Random *random, Move *move);

#endif
