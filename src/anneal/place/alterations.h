/* The moves of the placing search. Each changes the climber's trial. */
#ifndef MAXNPV_ANNEAL_PLACE_ALTERATIONS_H
#define MAXNPV_ANNEAL_PLACE_ALTERATIONS_H

#include "anneal/place/climber.h"
#include "anneal/place/tuning.h"

/* The chances of the styles, for one instance. */
typedef struct {
    double weight_up_to[ALTERATION_STYLES];
} Alterer;

Alterer alterer_new(const Terrain *terrain);

static inline bool alterer_is_idle(const Alterer *alterer) {
    return alterer->weight_up_to[ALTERATION_STYLES - 1] == 0;
}

/* False where the draw is no move, and has left the trial as it was. */
bool alteration_draw(const Alterer *alterer, Climber *climber, Random *random,
                     Alteration *alteration);

#endif
