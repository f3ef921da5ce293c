/* Places and scores the child that a nursery has in the making. */
#ifndef MAXNPV_ANNEAL_PLACE_RAISING_H
#define MAXNPV_ANNEAL_PLACE_RAISING_H

#include "anneal/place/nursery.h"

/* By its finish, or by its NPV, as the objective is. One that is sure to stay out of the population
 * may get a score of INFINITY and nothing else. */
void raise_child(Nursery *nursery, Member *child);

#endif
