/* Solves an instance as it is stated: with its durations, and with the payment events that it has.
 */
#ifndef MAXNPV_SOLVE_INSTANCE_STATED_H
#define MAXNPV_SOLVE_INSTANCE_STATED_H

#include "base/control/stop.h"
#include "solve/request.h"
#include "solve/result.h"

/* As solve_instance, but it leaves a spread and `payment_count` aside. */
Result *stated_solve(Instance *instance, const SolveRequest *request, Error *error);

/* For work on the result that keeps to the time limit of its settings. */
Stop stated_stop(const Result *result, const SolveRequest *request);

#endif
