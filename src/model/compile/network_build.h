/* Compiles an instance to its network. */
#ifndef MAXNPV_MODEL_COMPILE_NETWORK_BUILD_H
#define MAXNPV_MODEL_COMPILE_NETWORK_BUILD_H

#include "model/instance.h"

/* Builds the lags and the earliest times. Fails on a cycle, which it spells out. */
bool network_build(Network *network, const Instance *instance, Error *error);
/* Adds what depends on the instance's resolved terms: money and the latest times. False when out
 * of memory. */
bool network_apply_terms(Network *network, const Instance *instance);

/* The part of that which only passes need, and which it leaves out where settling will do. */
bool network_compile_modes(Network *network, const Instance *instance);

/* What a prepared instance has that only the placing search can take, in words; NULL for nothing.
 */
const char *network_placing_need(const Instance *instance);

#endif
