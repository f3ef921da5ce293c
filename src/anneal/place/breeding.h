/* How a nursery makes a child. Both fill it in, but for its sketch, as raise_child does. */
#ifndef MAXNPV_ANNEAL_PLACE_BREEDING_H
#define MAXNPV_ANNEAL_PLACE_BREEDING_H

#include "anneal/place/nursery.h"

/* From the founder, shaken by a share of its length. */
void breed_from_founder(Nursery *nursery, Member *child, double shake);
/* From two members. */
void breed_from_parents(Nursery *nursery, Member *child);

#endif
