/* A search's use of populations. */
#ifndef MAXNPV_SOLVE_SEARCH_PACKS_H
#define MAXNPV_SOLVE_SEARCH_PACKS_H

#include "solve/search/search.h"
#include "solve/tuning.h"

/* What a budget comes to for the search's instance and effort. */
double packs_work(const Search *search, PackingBudget budget);

/* Whether the search has a population to breed. One for the finish always has, since each that is
 * used up makes way for a larger one. One for money under resources has the first, before it
 * anneals. */
bool packs_are_due(const Search *search);

/* Breeds for about that much work, which may be INFINITY for all that is planned. False when out
 * of memory. */
bool packs_advance(Search *search, double work);

#endif
