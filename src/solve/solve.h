/* Solves one instance. */
#ifndef MAXNPV_SOLVE_SOLVE_H
#define MAXNPV_SOLVE_SOLVE_H

#include "base/callbacks.h"
#include "base/executor.h"
#include "solve/result.h"

typedef struct {
    const SolveSettings *settings; /* accepted by solve_settings_check */
    const Callbacks *callbacks;    /* all but `progress` are used */
    Executor *executor;            /* may be NULL */
    double started;                /* clock_wall() when work on the instance began */
} SolveRequest;

/* Takes over a prepared instance, also on failure. Being infeasible, out of time or interrupted
 * is a result, and so is the error of a method that cannot take the instance; NULL means out of
 * memory. */
Result *solve_instance(Instance *instance, const SolveRequest *request, Error *error);

#endif
