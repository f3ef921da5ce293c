/* The limits of random resources, by ProGen's resource strength. */
#ifndef MAXNPV_GENERATE_STRENGTH_H
#define MAXNPV_GENERATE_STRENGTH_H

#include "model/instance.h"

/* Puts each limit that share of the way from the least that allows a schedule to what the earliest
 * schedule needs. For generated tasks: their links run upward and are listed by successor, and the
 * first mode demands the least, and the last, which is the shortest, the most. */
bool strength_set_limits(Instance *instance, double strength, Error *error);

#endif
