/* Solves one instance. */
#ifndef MAXNPV_SOLVE_INSTANCE_SOLVE_H
#define MAXNPV_SOLVE_INSTANCE_SOLVE_H

#include "solve/request.h"
#include "solve/result.h"

/* Takes over a prepared instance, also on failure. Being infeasible, out of time or interrupted
 * is a result, and so is the error of a method that cannot take the instance; NULL means out of
 * memory. */
Result *solve_instance(Instance *instance, const SolveRequest *request, Error *error);

#endif
