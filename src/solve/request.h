/* What is asked of the solver, beside the instance. */
#ifndef MAXNPV_SOLVE_REQUEST_H
#define MAXNPV_SOLVE_REQUEST_H

#include "base/control/callbacks.h"
#include "base/control/executor.h"
#include "base/control/trace.h"
#include "model/cash/objective.h"
#include "solve/settings.h"

typedef struct {
    const SolveSettings *settings; /* accepted by solve_settings_check */
    const Callbacks *callbacks;    /* all but `progress` are used */
    Executor *executor;            /* may be NULL */
    double started;                /* clock_wall() when work on the instance began */

    /* Each may be NULL. A cap goes with the objective `npv`, and with no spread. */
    const Cap *cap;
    const int *head_start;       /* a schedule of the instance that is within the cap */
    const bool *head_start_pays; /* by point: its chosen payments */
    Trace *trace;                /* a new one, to be filled in */
} SolveRequest;

static inline Cap request_cap(const SolveRequest *request) {
    return request->cap != NULL ? *request->cap : NO_CAP;
}

#endif
