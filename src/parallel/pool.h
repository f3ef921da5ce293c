/* Runs a stream of jobs on pinned workers. Only a bounded number of jobs is alive at a time,
 * and a worker that cannot start one helps with the tasks of the others. */
#ifndef MAXNPV_PARALLEL_POOL_H
#define MAXNPV_PARALLEL_POOL_H

#include "base/control/executor.h"
#include "parallel/placement.h"
#include "parallel/relay.h"

/* The functions run on any worker, in the C locale, and get `context`. */
typedef struct {
    void *context;
    /* Sets `*job` to the next one, or to NULL at the end. One call at a time; it may block. */
    bool (*produce)(void *context, void **job, Error *error);
    /* Many calls at once. The executor is NULL where there is no other worker. */
    bool (*work)(void *context, void *job, Executor *executor, Error *error);
    /* Gets the worked jobs in the order of production, one call at a time. May be NULL, and
     * then no job waits for another. */
    bool (*deliver)(void *context, void *job, Error *error);
    /* Gets every job in the end, worked or not. Many calls at once. May be NULL. */
    void (*release)(void *context, void *job);
    /* For progress: the jobs done beforehand, and all jobs, or 0 where that is unknown. */
    uint64_t done;
    uint64_t total;
} JobStream;

/* It cannot be moved once it is open. */
typedef struct {
    Placement placement;
    Relay relay;
} Pool;

/* `callbacks` may be NULL. Close the pool also after a failure. */
bool pool_open(Pool *pool, const PoolOptions *options, const Callbacks *callbacks, Error *error);
void pool_close(Pool *pool);

/* What jobs use in place of the caller's callbacks: safe on all workers at once, and cancelled
 * also when another job fails. */
const Callbacks *pool_callbacks(const Pool *pool);

/* Runs the stream to its end, or to its first failure. After a failure to produce, and after
 * the caller cancels (MAXNPV_INTERRUPTED), the jobs under way are still worked and delivered.
 * The calling thread is one of the workers; its affinity is left as it was. */
bool pool_run(Pool *pool, const JobStream *stream, Error *error);

typedef bool SingleJob(void *context, Executor *executor, Error *error);

/* Runs a stream of one job, which the other workers help with. */
bool pool_run_single(Pool *pool, SingleJob *job, void *context, Error *error);

#endif
