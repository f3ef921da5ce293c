/* Money for a bare network, drawn as in the paper's study. */
#ifndef MAXNPV_MODEL_DRAW_H
#define MAXNPV_MODEL_DRAW_H

#include "base/random.h"
#include "model/instance.h"

typedef struct {
    Range cost;     /* whole numbers */
    Range value;    /* as a multiple of the cost; the value is rounded to hundredths */
    Range payments; /* how many, counting the end */
} MoneyRanges;

extern const MoneyRanges paper_money_ranges;

/* Draws the cost and value of every activity but those of duration 0, which get none. All modes of
 * a task cost the same. */
void draw_amounts(Instance *instance, const MoneyRanges *ranges, Random *random);

/* Replaces the payment events: the end, and the rest at random but never the start. A network
 * with too few points gets fewer. */
bool draw_payments(Instance *instance, const MoneyRanges *ranges, Random *random, Error *error);

#endif
