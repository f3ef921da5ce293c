/* Our cooling schedule, scaled to the instance. */
#ifndef MAXNPV_ANNEAL_SETTLE_TEMPERATURES_H
#define MAXNPV_ANNEAL_SETTLE_TEMPERATURES_H

#include "anneal/settle/run.h"

/* The moves that one run draws at an effort of 1. */
double cooling_moves(const Landscape *landscape);

/* Temperatures follow the changes that a sample of moves makes to the NPV, so they need no unit.
 * `effort` scales the moves. False when out of memory. */
bool cooling_tuned(Cooling *cooling, const Landscape *landscape, Random *random, double effort);

#endif
