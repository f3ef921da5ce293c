/* Solving one instance, and a stream of them. */
#include "api/options.h"

#include "base/clock.h"
#include "base/text.h"
#include "batch/run/solver.h"
#include "parallel/pool.h"
#include "solve/search/methods.h"

#include <stdlib.h>

typedef struct {
    Instance *instance; /* until the solver takes it over */
    SolveRequest request;
    Result *result;
} Single;

static bool solve_single(void *context, Executor *executor, Error *error) {
    Single *single = context;
    single->request.executor = executor;
    single->result = solve_instance(single->instance, &single->request, error);
    single->instance = NULL;
    return single->result != NULL;
}

maxnpv_code maxnpv_solve(const maxnpv_instance *instance, const maxnpv_options *options,
                         maxnpv_result **result, maxnpv_error *error) {
    Options defaults;
    options = options_or_defaults(options, &defaults);
    locale_t locale = c_locale_enter();
    Single single = {.request = {&options->solve, &options->callbacks, .started = clock_wall()}};
    /* Only the solver hears of a cancellation, so that even the earliest leaves a result. */
    Callbacks progress = options->callbacks;
    progress.cancel = NULL;
    Pool pool;
    bool ok = pool_open(&pool, &options->pool, &progress, error) &&
              solve_settings_check(&options->solve, error);
    if (ok) {
        single.instance = instance_prepared_copy(instance, &options->overrides, error);
        ok = single.instance != NULL && method_check(&options->solve, single.instance, error) &&
             pool_run_single(&pool, solve_single, &single, error);
    }
    if (ok && single.result->interrupted) {
        ok = FAIL(error, MAXNPV_INTERRUPTED, "interrupted");
    }
    pool_close(&pool);
    instance_free(single.instance);
    c_locale_leave(locale);
    *result = single.result;
    return code_of(ok, error);
}

typedef struct {
    Solver solver;
    maxnpv_result_fn *callback;
    void *context;
} Many;

typedef struct {
    SourceItem *item;
    Result *result;
} Job;

static bool produce_job(void *context, void **job, Error *error) {
    const Many *many = context;
    SourceItem *item = NULL;
    if (!source_next(many->solver.source, &item, error)) {
        return false;
    }
    if (item == NULL) {
        return true;
    }
    Job *next = malloc(sizeof *next);
    if (next == NULL) {
        source_item_free(item);
        return FAIL_MEMORY(error);
    }
    *next = (Job){.item = item};
    *job = next;
    return true;
}

static bool solve_job(void *context, void *job, Executor *executor, Error *error) {
    const Many *many = context;
    Job *own = job;
    own->result = solver_run(&many->solver, own->item, executor, error);
    return own->result != NULL;
}

static bool deliver_job(void *context, void *job, Error *error) {
    const Many *many = context;
    const Job *own = job;
    error_set(error, MAXNPV_OK, "stopped by the result callback");
    error->code = many->callback(many->context, own->result, error);
    return error->code == MAXNPV_OK;
}

static void release_job(void *context, void *job) {
    (void)context;
    Job *own = job;
    source_item_free(own->item);
    result_let_go(own->result);
    free(own);
}

/* Reading without parsing costs little beside solving. */
static bool count_items(const Inputs *inputs, uint64_t *count, Error *error) {
    Callbacks quiet;
    Source *source = inputs_open_quietly(inputs, &quiet, error);
    bool ok = source != NULL;
    for (bool more = ok; more; *count += more) {
        SourceItem *item = NULL;
        ok = check_not_cancelled(&quiet, error) && source_next(source, &item, error);
        more = item != NULL;
        source_item_free(item);
    }
    source_close(source);
    return ok;
}

static bool solve_many(Many *many, const Inputs *inputs, Pool *pool, Error *error) {
    Source *source = inputs_open(inputs, error);
    if (source == NULL) {
        return false;
    }
    many->solver.source = source;
    JobStream stream = {many, produce_job, solve_job, deliver_job, .release = release_job};
    bool wants_total = pool->relay.caller.progress != NULL && source_is_repeatable(source);
    bool ok = (!wants_total || count_items(inputs, &stream.total, error)) &&
              pool_run(pool, &stream, error);
    source_close(source);
    return ok;
}

maxnpv_code maxnpv_solve_all(const char *const *inputs, size_t count, const maxnpv_options *options,
                             maxnpv_result_fn *callback, void *context, maxnpv_error *error) {
    Options defaults;
    options = options_or_defaults(options, &defaults);
    locale_t locale = c_locale_enter();
    Pool pool;
    bool ok = pool_open(&pool, &options->pool, &options->callbacks, error) &&
              solve_settings_check(&options->solve, error);
    const Callbacks *callbacks = pool_callbacks(&pool);
    Inputs all = {
        inputs, count, {&options->read, &options->overrides, options->solve.seed, callbacks}};
    Many many = {{NULL, &options->solve, callbacks, NULL}, callback, context};
    ok = ok && solve_many(&many, &all, &pool, error);
    pool_close(&pool);
    c_locale_leave(locale);
    return code_of(ok, error);
}
