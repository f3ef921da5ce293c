/* Our cooling schedule, fitted to a sample of the settling moves. */
#ifndef MAXNPV_ANNEAL_SETTLE_TEMPERATURES_H
#define MAXNPV_ANNEAL_SETTLE_TEMPERATURES_H

#include "anneal/cooling.h"
#include "anneal/settle/landscape.h"
#include "base/control/stop.h"
#include "base/random.h"

/* `effort` scales the moves. False when out of memory. */
bool temperatures_fit(Cooling *cooling, const Landscape *landscape, Random *random, Stop *stop,
                      double effort);

#endif
