/* Searches on an instance under other terms, which answer questions about the real one. */
#ifndef MAXNPV_SOLVE_VARIANTS_H
#define MAXNPV_SOLVE_VARIANTS_H

#include "solve/search.h"

/* Looks for the lowest peak debt. That finds a schedule within the credit limit, or proves that
 * there is none, or at least says what credit to ask for. */
bool variant_lowest_debt(Search *search, Error *error);

/* The paper's yardstick, or NaN where it is not proven. */
bool variant_without_financing(Search *search, double *optimum, Error *error);

#endif
