/* From an item of the input to its result, on a worker of the pool. */
#ifndef MAXNPV_BATCH_RUN_SOLVER_H
#define MAXNPV_BATCH_RUN_SOLVER_H

#include "formats/source.h"
#include "solve/instance/solve.h"

/* What a command reads. What is pointed to must outlive the sources opened from it. */
typedef struct {
    const char *const *paths;
    size_t count;
    ReadRequest request;
} Inputs;

Source *inputs_open(const Inputs *inputs, Error *error);
/* For a first look at a repeatable input. It gives no warnings, since the second will.
 * `callbacks` is storage that must outlive the source. */
Source *inputs_open_quietly(const Inputs *inputs, Callbacks *callbacks, Error *error);

typedef struct {
    Source *source;
    const SolveSettings *settings;
    const Callbacks *callbacks;
    Trace *trace; /* a new one, or NULL */
} Solver;

/* Parses and solves. A bad instance gives a result of status `error`; NULL means out of memory,
 * or interrupted before there was an instance. */
Result *solver_run(const Solver *solver, const SourceItem *item, Executor *executor, Error *error);

#endif
