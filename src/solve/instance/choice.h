/* Solves an instance whose payment events are in part the solver's choice. */
#ifndef MAXNPV_SOLVE_INSTANCE_CHOICE_H
#define MAXNPV_SOLVE_INSTANCE_CHOICE_H

#include "solve/request.h"
#include "solve/result.h"

/* As stated_solve, for a schedulable instance. The result's instance has the events that were
 * chosen. */
Result *choice_solve(Instance *instance, const SolveRequest *request, Error *error);

#endif
