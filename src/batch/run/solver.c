#include "batch/run/solver.h"

#include "base/clock.h"

Source *inputs_open(const Inputs *inputs, Error *error) {
    return source_open(inputs->paths, inputs->count, &inputs->request, error);
}

Source *inputs_open_quietly(const Inputs *inputs, Callbacks *callbacks, Error *error) {
    *callbacks = *inputs->request.callbacks;
    callbacks->warning = NULL;
    Inputs quiet = *inputs;
    quiet.request.callbacks = callbacks;
    return inputs_open(&quiet, error);
}

Result *solver_run(const Solver *solver, const SourceItem *item, Executor *executor, Error *error) {
    SolveRequest request = {solver->settings, solver->callbacks, executor, .started = clock_wall(),
                            .trace = solver->trace};
    Error fault;
    Instance *instance = source_parse(solver->source, item, &fault);
    if (instance != NULL) {
        return solve_instance(instance, &request, error);
    }
    /* These say nothing about the instance, and must not be stored as its result. */
    if (error_is_transient(&fault) || fault.code == MAXNPV_ERROR_USAGE) {
        *error = fault;
        return NULL;
    }
    char name[256];
    source_item_name(item, name, sizeof name);
    return result_of_error(name, fault.message, error);
}
