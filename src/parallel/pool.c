#include "parallel/pool.h"

#include "base/text.h"
#include "parallel/board.h"
#include "parallel/team.h"

#include <stdlib.h>

/* The window is wide enough that one slow job seldom holds up the others. */
enum { WINDOW_BASE = 256, WINDOW_PER_WORKER = 16 };

/* One run of a stream. The board's lock guards it, and is held in every function below except
 * around the stream's own functions. */
typedef struct {
    Board board;
    const JobStream *stream;
    Pool *pool;
    void **window; /* worked jobs, by number modulo the size; NULL for a stream without order */
    uint64_t window_size;
    uint64_t produced;
    uint64_t retired; /* in a stream with order, these are the first ones */
    bool producing;
    bool delivering;
    bool drained; /* no more jobs are produced */
    bool broken;  /* no more jobs are delivered */
    bool failed;
    Error *error; /* the first failure */
} Flow;

static void lock(Flow *flow) {
    pthread_mutex_lock(&flow->board.lock);
}

static void unlock(Flow *flow) {
    pthread_mutex_unlock(&flow->board.lock);
}

static void fail(Flow *flow, const Error *error) {
    /* A real failure matters more than the interruption that it may follow. */
    if (!flow->failed || flow->error->code == MAXNPV_INTERRUPTED) {
        *flow->error = *error;
    }
    flow->failed = true;
    flow->drained = true;
}

static void break_off(Flow *flow, const Error *error) {
    fail(flow, error);
    flow->broken = true;
    relay_stop(&flow->pool->relay);
}

static void release(const JobStream *stream, void *job) {
    if (stream->release != NULL) {
        stream->release(stream->context, job);
    }
}

/* Whoever finishes the oldest job delivers it and those that wait behind it, while the other
 * workers go on. */
static void deliver_in_order(Flow *flow) {
    const JobStream *stream = flow->stream;
    while (!flow->delivering && flow->window[flow->retired % flow->window_size] != NULL) {
        void **slot = &flow->window[flow->retired % flow->window_size];
        void *job = *slot;
        bool wanted = !flow->broken;
        *slot = NULL;
        flow->delivering = true;
        unlock(flow);
        Error error;
        bool ok = !wanted || stream->deliver(stream->context, job, &error);
        release(stream, job);
        lock(flow);
        flow->delivering = false;
        flow->retired++;
        if (!ok) {
            break_off(flow, &error);
        }
        pthread_cond_signal(&flow->board.news);
    }
}

static void work_on(Flow *flow, void *job) {
    const JobStream *stream = flow->stream;
    Pool *pool = flow->pool;
    uint64_t number = flow->produced++;
    unlock(flow);
    /* It is another worker's turn to produce. */
    pthread_cond_signal(&flow->board.news);
    Error error;
    Executor *executor = pool->placement.threads > 1 ? &flow->board.executor : NULL;
    bool ok = stream->work(stream->context, job, executor, &error);
    if (ok && !callbacks_cancelled(pool_callbacks(pool))) {
        relay_count(&pool->relay);
    }
    if (stream->deliver == NULL) {
        release(stream, job);
    }
    lock(flow);
    if (!ok) {
        break_off(flow, &error);
    }
    if (stream->deliver == NULL) {
        flow->retired++;
    } else {
        flow->window[number % flow->window_size] = job;
        deliver_in_order(flow);
    }
}

/* Produces a job and works on it. False where this worker cannot produce one now. */
static bool start_job(Flow *flow) {
    if (flow->drained || flow->producing || flow->produced - flow->retired == flow->window_size) {
        return false;
    }
    flow->producing = true;
    unlock(flow);
    Error error;
    void *job = NULL;
    bool ok = check_not_cancelled(pool_callbacks(flow->pool), &error) &&
              flow->stream->produce(flow->stream->context, &job, &error);
    lock(flow);
    flow->producing = false;
    if (!ok) {
        fail(flow, &error);
    } else if (job == NULL) {
        flow->drained = true;
    } else {
        work_on(flow, job);
    }
    return true;
}

static void run_worker(Flow *flow) {
    lock(flow);
    while (!flow->drained || flow->producing || flow->retired < flow->produced) {
        if (!start_job(flow) && !board_help(&flow->board)) {
            pthread_cond_wait(&flow->board.news, &flow->board.lock);
        }
    }
    pthread_cond_broadcast(&flow->board.news);
    unlock(flow);
}

static void run_placed_worker(void *context, int worker) {
    Flow *flow = context;
    hwloc_bitmap_t before = affinity_of_thread();
    if (before != NULL) {
        placement_enter(&flow->pool->placement, worker);
    }
    locale_t locale = c_locale_enter();
    run_worker(flow);
    c_locale_leave(locale);
    if (before != NULL) {
        affinity_bind_thread(before);
    }
    hwloc_bitmap_free(before);
}

bool pool_run(Pool *pool, const JobStream *stream, Error *error) {
    Flow flow = {
        .stream = stream,
        .pool = pool,
        .window_size = WINDOW_BASE + WINDOW_PER_WORKER * (uint64_t)pool->placement.threads,
        .error = error,
    };
    if (stream->deliver != NULL) {
        flow.window = calloc(flow.window_size, sizeof *flow.window);
        if (flow.window == NULL) {
            return FAIL_MEMORY(error);
        }
    }
    relay_start_count(&pool->relay, stream->done, stream->total);
    board_open(&flow.board);
    team_run(pool->placement.threads, run_placed_worker, &flow);
    board_close(&flow.board);
    free(flow.window);
    return !flow.failed && check_not_cancelled(pool_callbacks(pool), error);
}

bool pool_open(Pool *pool, const PoolOptions *options, const Callbacks *callbacks, Error *error) {
    relay_open(&pool->relay, callbacks);
    Placement *placement = &pool->placement;
    int wanted = 0;
    if (!placement_open(placement, options, &wanted, error) ||
        !team_start(wanted, &placement->threads, error)) {
        return false;
    }
    if (placement->threads < wanted && options->threads > 0 && options->most_threads == 0) {
        callbacks_warn(pool_callbacks(pool), (Place){0},
                       "OpenMP allows only %d of the %d threads: see OMP_THREAD_LIMIT and "
                       "OMP_MAX_ACTIVE_LEVELS",
                       placement->threads, wanted);
    }
    return placement_plan(placement, options, error);
}

void pool_close(Pool *pool) {
    team_dismiss(pool->placement.threads);
    placement_release(&pool->placement);
    relay_close(&pool->relay);
}

const Callbacks *pool_callbacks(const Pool *pool) {
    return &pool->relay.callbacks;
}

typedef struct {
    SingleJob *job;
    void *context;
    bool produced;
} Single;

static bool produce_single(void *context, void **job, Error *error) {
    (void)error;
    Single *single = context;
    *job = single->produced ? NULL : single;
    single->produced = true;
    return true;
}

static bool work_single(void *context, void *job, Executor *executor, Error *error) {
    (void)job;
    const Single *single = context;
    return single->job(single->context, executor, error);
}

bool pool_run_single(Pool *pool, SingleJob *job, void *context, Error *error) {
    Single single = {job, context, false};
    JobStream stream = {&single, produce_single, work_single, .total = 1};
    return pool_run(pool, &stream, error);
}
