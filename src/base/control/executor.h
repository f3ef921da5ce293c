/* How work on one instance is offered to idle workers, without knowing the pool. */
#ifndef MAXNPV_BASE_CONTROL_EXECUTOR_H
#define MAXNPV_BASE_CONTROL_EXECUTOR_H

#include <stddef.h>

typedef void TaskFunction(void *context, int index);

typedef struct Executor Executor;
struct Executor {
    /* Calls `task` once for each index in [0, count), in any order, on the calling thread and
     * on idle workers, and returns when all are done. Tasks do not call this again.
     * Returns the processor seconds that other threads spent on them. */
    double (*run)(Executor *self, TaskFunction *task, void *context, int count);
};

/* Without an executor the calling thread does it all. */
static inline double executor_run(Executor *executor, TaskFunction *task, void *context,
                                  int count) {
    if (executor != NULL && count > 1) {
        return executor->run(executor, task, context, count);
    }
    for (int index = 0; index < count; index++) {
        task(context, index);
    }
    return 0;
}

#endif
