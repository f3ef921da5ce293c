/* An instance with uncertain durations is first solved at the stated ones. That plan is then
 * hedged, and priced on samples. */
#ifndef MAXNPV_SOLVE_INSTANCE_UNCERTAIN_H
#define MAXNPV_SOLVE_INSTANCE_UNCERTAIN_H

#include "base/control/executor.h"
#include "base/control/stop.h"
#include "solve/result.h"

/* A prepared copy without any spread. It has the same nodes. */
Instance *uncertain_as_stated(const Instance *instance, Error *error);

/* The settings for solving that copy; `in_full` where less has found no schedule. */
SolveSettings uncertain_first_settings(const Instance *instance, const SolveSettings *given,
                                       bool in_full);

/* For a result that has an uncertain instance and the given settings, and otherwise is that of the
 * copy. Replaces its schedule by the one that is best on average, and withdraws its claims. */
bool uncertain_hedge(Result *result, const SolveSettings *given, Executor *executor, Stop *stop,
                     Error *error);

/* Gives a result its risk, if it has a schedule and its instance is uncertain. */
bool uncertain_assess(Result *result, const SolveSettings *settings, Executor *executor, Stop *stop,
                      Error *error);

#endif
