/* What each method does, and with how much effort. */
#ifndef MAXNPV_SOLVE_SEARCH_METHODS_H
#define MAXNPV_SOLVE_SEARCH_METHODS_H

#include "solve/search/search.h"

/* Fails where the method cannot take the instance, and names what it has. */
bool method_check(const SolveSettings *settings, const Instance *instance, Error *error);

/* The part of that which holds for evaluating too. */
bool method_check_samples(const SolveSettings *settings, const Instance *instance, Error *error);

/* Fills in the settings that were left to suit the method and the instance. */
SolveSettings method_settings(const SolveSettings *given, const Instance *instance);

bool method_proves(const SolveSettings *settings);

/* The two phases of the search's method: the runs that the settings ask for, and the proof with
 * any further annealing, where the method has one. False when out of memory. */
bool method_anneal(Search *search);
bool method_prove(Search *search);

#endif
