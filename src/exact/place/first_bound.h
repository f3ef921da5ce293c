/* A bound for an instance of the placing search, at any size (bound.md, step 10). */
#ifndef MAXNPV_EXACT_PLACE_FIRST_BOUND_H
#define MAXNPV_EXACT_PLACE_FIRST_BOUND_H

#include "model/cash/cash.h"

double first_bound_of(const Cash *cash);

#endif
