#include "study/frontier.h"

#include "base/clock.h"
#include "model/spread.h"
#include "parallel/pool.h"
#include "solve/methods.h"
#include "solve/tuning.h"

#include <stdlib.h>

typedef struct {
    SolveSettings settings;
    double cap;              /* INFINITY for an end */
    const Result *neighbour; /* whose plan it starts from; NULL for an end */
    Result *result;
} Job;

/* The jobs of a round share the pool. The next round depends on their results alone, so a frontier
 * is the same on any threads. */
typedef struct {
    Frontier *frontier;
    const Instance *instance;
    const FrontierRequest *request;
    Pool pool;
    Job *jobs;
    int job_count;
    int next_job;
    int solves;       /* of the rounds before */
    double work_left; /* for solves that bring no further point */
} Tracer;

static bool next_job(void *context, void **job, Error *error) {
    (void)error;
    Tracer *tracer = context;
    *job = tracer->next_job < tracer->job_count ? &tracer->jobs[tracer->next_job++] : NULL;
    return true;
}

static bool solve_job(void *context, void *job, Executor *executor, Error *error) {
    const Tracer *tracer = context;
    Job *own = job;
    SolveRequest request = {&own->settings, pool_callbacks(&tracer->pool), executor,
                            .started = clock_wall()};
    Cap cap = NO_CAP;
    if (own->neighbour != NULL) {
        bool is_finish = tracer->frontier->stairs.aim == AIM_FINISH;
        cap = is_finish ? (Cap){(int)own->cap, INFINITY} : (Cap){MOST_PERIODS, own->cap};
        request.cap = &cap;
        request.head_start = own->neighbour->schedule;
        request.head_start_pays = own->neighbour->instance->chosen;
    }
    Instance *instance = instance_prepared_copy(tracer->instance, NULL, error);
    own->result = instance == NULL ? NULL : solve_instance(instance, &request, error);
    return own->result != NULL;
}

static void add_job(Tracer *tracer, Aim aim, double effort, double cap, const Result *neighbour) {
    Job *job = &tracer->jobs[tracer->job_count++];
    *job = (Job){*tracer->request->settings, cap, neighbour, NULL};
    job->settings.objective = (int)aim;
    job->settings.effort *= effort;
}

static bool run_round(Tracer *tracer, Error *error) {
    JobStream stream = {tracer, next_job, solve_job, .done = (uint64_t)tracer->solves};
    tracer->next_job = 0;
    tracer->solves += tracer->job_count;
    return pool_run(&tracer->pool, &stream, error) &&
           check_not_cancelled(tracer->request->callbacks, error);
}

static void drop_jobs(Tracer *tracer) {
    for (int k = 0; k < tracer->job_count; k++) {
        result_free(tracer->jobs[k].result);
    }
    tracer->job_count = 0;
}

static bool keep_result(Tracer *tracer, Job *job, double cap, Error *error) {
    Staircase *stairs = &tracer->frontier->stairs;
    Result *result = job->result;
    int before = stairs->count;
    double work = least_work_of_solve + (double)result->work;
    job->result = NULL;
    bool ok = staircase_add(stairs, result, cap, tracer->request->options->points);
    tracer->work_left -= stairs->count > before ? 0 : work;
    return ok || FAIL_MEMORY(error);
}

static bool find_ends(Tracer *tracer, Error *error) {
    Frontier *frontier = tracer->frontier;
    Aim aim = frontier->stairs.aim;
    Job *low = &tracer->jobs[0];
    Job *high = &tracer->jobs[1];
    add_job(tracer, aim, frontier_end_effort, INFINITY, NULL);
    add_job(tracer, AIM_NPV, frontier_end_effort, INFINITY, NULL);
    if (!run_round(tracer, error)) {
        return false;
    }
    const Result *lowest = low->result;
    frontier->least = lowest->objective_bound;
    if (lowest->schedule == NULL && high->result->schedule == NULL) {
        Job *clearer = lowest->status == MAXNPV_STATUS_INFEASIBLE ? low : high;
        frontier->failure = clearer->result;
        clearer->result = NULL;
        return true;
    }
    frontier->is_least_proven = aim == AIM_FINISH ? lowest->ledger.finish == frontier->least
                                                  : lowest->is_lowest_debt_proven;
    return (lowest->schedule == NULL || keep_result(tracer, low, 0, error)) &&
           (high->result->schedule == NULL || keep_result(tracer, high, 0, error));
}

static bool find_between(Tracer *tracer, Probe *probes, Error *error) {
    const Staircase *stairs = &tracer->frontier->stairs;
    int wanted = tracer->request->options->points;
    const SolveSettings *settings = tracer->request->settings;
    bool ok = true;
    tracer->work_left =
        settings->method == METHOD_EXACT ? INFINITY : settings->effort * wanted * fruitless_work;
    while (ok && tracer->work_left > 0) {
        drop_jobs(tracer);
        int count = staircase_plan(stairs, wanted, probes);
        if (count == 0) {
            break;
        }
        for (const Probe *probe = probes; probe < probes + count; probe++) {
            add_job(tracer, AIM_NPV, frontier_point_effort, probe->cap,
                    stairs->steps[probe->step].result);
        }
        ok = run_round(tracer, error);
        for (Job *job = tracer->jobs; ok && job < tracer->jobs + count; job++) {
            ok = keep_result(tracer, job, job->cap, error);
        }
    }
    return ok;
}

static bool trace(Frontier *frontier, const Instance *instance, const FrontierRequest *request,
                  Error *error) {
    Arena arena = {0};
    Tracer tracer = {frontier, instance, request,
                     .jobs = ARENA_ARRAY(&arena, Job, request->options->points)};
    Probe *probes = ARENA_ARRAY(&arena, Probe, request->options->points);
    bool ok = pool_open(&tracer.pool, request->pool, request->callbacks, error) &&
              (!arena.failed || FAIL_MEMORY(error)) && find_ends(&tracer, error) &&
              find_between(&tracer, probes, error);
    staircase_share_bounds(&frontier->stairs);
    pool_close(&tracer.pool);
    drop_jobs(&tracer);
    arena_release(&arena);
    return ok;
}

static bool check_request(const SolveSettings *settings, const Instance *instance, Error *error) {
    if (settings->objective != AIM_NPV) {
        return FAIL(error, MAXNPV_ERROR_USAGE,
                    "a frontier has no objective; \"against\" says what the NPV is traded against");
    }
    if (settings->method == METHOD_PAPER) {
        return FAIL(error, MAXNPV_ERROR_USAGE,
                    "the method \"paper\" has no frontier; use auto, exact or anneal");
    }
    if (instance_is_uncertain(instance)) {
        return FAIL_AT(error, instance->place,
                       "a frontier is for the stated durations; add --spread none, and evaluate a "
                       "point's plan with the spread");
    }
    return solve_settings_check(settings, error) && method_check(settings, instance, error);
}

Frontier *frontier_run(const Instance *instance, const FrontierRequest *request, Error *error) {
    Frontier *frontier = calloc(1, sizeof *frontier);
    if (frontier == NULL) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    frontier->stairs.aim = request->options->against == AGAINST_FINISH ? AIM_FINISH : AIM_PEAK_DEBT;
    Instance *prepared = instance_prepared_copy(instance, request->overrides, error);
    bool ok = prepared != NULL && check_request(request->settings, prepared, error) &&
              trace(frontier, prepared, request, error);
    instance_free(prepared);
    if (!ok) {
        frontier_free(frontier);
        return NULL;
    }
    return frontier;
}

void frontier_free(Frontier *frontier) {
    if (frontier != NULL) {
        staircase_release(&frontier->stairs);
        result_free(frontier->failure);
        free(frontier);
    }
}
