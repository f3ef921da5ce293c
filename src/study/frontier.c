#include "study/frontier.h"

#include "base/clock.h"
#include "model/spread.h"
#include "parallel/pool.h"
#include "solve/search/methods.h"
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
} Survey;

static bool next_job(void *context, void **job, Error *error) {
    (void)error;
    Survey *survey = context;
    *job = survey->next_job < survey->job_count ? &survey->jobs[survey->next_job++] : NULL;
    return true;
}

static bool solve_job(void *context, void *job, Executor *executor, Error *error) {
    const Survey *survey = context;
    Job *own = job;
    SolveRequest request = {&own->settings, pool_callbacks(&survey->pool), executor,
                            .started = clock_wall()};
    Cap cap = NO_CAP;
    if (own->neighbour != NULL) {
        bool is_finish = survey->frontier->stairs.aim == AIM_FINISH;
        cap = is_finish ? (Cap){(int)own->cap, INFINITY} : (Cap){MOST_PERIODS, own->cap};
        request.cap = &cap;
        request.head_start = own->neighbour->schedule;
        request.head_start_pays = own->neighbour->instance->chosen;
    }
    Instance *instance = instance_prepared_copy(survey->instance, NULL, error);
    own->result = instance == NULL ? NULL : solve_instance(instance, &request, error);
    return own->result != NULL;
}

static void add_job(Survey *survey, Aim aim, double effort, double cap, const Result *neighbour) {
    Job *job = &survey->jobs[survey->job_count++];
    *job = (Job){*survey->request->settings, cap, neighbour, NULL};
    job->settings.objective = (int)aim;
    job->settings.effort *= effort;
}

static bool run_round(Survey *survey, Error *error) {
    JobStream stream = {survey, next_job, solve_job, .done = (uint64_t)survey->solves};
    survey->next_job = 0;
    survey->solves += survey->job_count;
    return pool_run(&survey->pool, &stream, error) &&
           check_not_cancelled(survey->request->callbacks, error);
}

static void drop_jobs(Survey *survey) {
    for (int k = 0; k < survey->job_count; k++) {
        result_free(survey->jobs[k].result);
    }
    survey->job_count = 0;
}

static bool keep_result(Survey *survey, Job *job, double cap, Error *error) {
    Staircase *stairs = &survey->frontier->stairs;
    Result *result = job->result;
    int before = stairs->count;
    double work = least_work_of_solve + (double)result->work;
    job->result = NULL;
    bool ok = staircase_add(stairs, result, cap, survey->request->options->points);
    survey->work_left -= stairs->count > before ? 0 : work;
    return ok || FAIL_MEMORY(error);
}

static bool find_ends(Survey *survey, Error *error) {
    Frontier *frontier = survey->frontier;
    Aim aim = frontier->stairs.aim;
    Job *low = &survey->jobs[0];
    Job *high = &survey->jobs[1];
    add_job(survey, aim, frontier_end_effort, INFINITY, NULL);
    add_job(survey, AIM_NPV, frontier_end_effort, INFINITY, NULL);
    if (!run_round(survey, error)) {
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
    return (lowest->schedule == NULL || keep_result(survey, low, 0, error)) &&
           (high->result->schedule == NULL || keep_result(survey, high, 0, error));
}

static bool find_between(Survey *survey, Probe *probes, Error *error) {
    const Staircase *stairs = &survey->frontier->stairs;
    int wanted = survey->request->options->points;
    const SolveSettings *settings = survey->request->settings;
    bool ok = true;
    survey->work_left =
        settings->method == METHOD_EXACT ? INFINITY : settings->effort * wanted * fruitless_work;
    while (ok && survey->work_left > 0) {
        drop_jobs(survey);
        int count = staircase_plan(stairs, wanted, probes);
        if (count == 0) {
            break;
        }
        for (const Probe *probe = probes; probe < probes + count; probe++) {
            add_job(survey, AIM_NPV, frontier_point_effort, probe->cap,
                    stairs->steps[probe->step].result);
        }
        ok = run_round(survey, error);
        for (Job *job = survey->jobs; ok && job < survey->jobs + count; job++) {
            ok = keep_result(survey, job, job->cap, error);
        }
    }
    return ok;
}

static bool find_points(Frontier *frontier, const Instance *instance,
                        const FrontierRequest *request, Error *error) {
    Arena arena = {0};
    Survey survey = {frontier, instance, request,
                     .jobs = ARENA_ARRAY(&arena, Job, request->options->points)};
    Probe *probes = ARENA_ARRAY(&arena, Probe, request->options->points);
    bool ok = pool_open(&survey.pool, request->pool, request->callbacks, error) &&
              (!arena.failed || FAIL_MEMORY(error)) && find_ends(&survey, error) &&
              find_between(&survey, probes, error);
    staircase_share_bounds(&frontier->stairs);
    pool_close(&survey.pool);
    drop_jobs(&survey);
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
              find_points(frontier, prepared, request, error);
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
