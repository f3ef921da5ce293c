/* What each method does, and with how much effort. */
#ifndef MAXNPV_SOLVE_METHODS_H
#define MAXNPV_SOLVE_METHODS_H

#include "solve/search.h"

/* Fills in the settings that were left to suit the method and the instance. */
SolveSettings method_settings(const SolveSettings *given, const Instance *instance);

/* Runs the method of the search's settings, which are filled in. False when out of memory. */
bool method_run(Search *search);

#endif
