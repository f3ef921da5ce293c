#include "study/sweep.h"

#include "base/clock.h"
#include "model/spread.h"
#include "parallel/pool.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The jobs are the points themselves, and each worker writes only to its own. */
typedef struct {
    Sweep *sweep;
    const SolveSettings *settings;
    const Callbacks *callbacks;
    size_t next_series;
    int next_level;
} Run;

/* A level's date is kept as text, which reads as a start date does. */
static bool find_origin(Series *series, Error *error) {
    const Level *first = series->variation.levels.items;
    Terms terms = {0};
    bool ok = !first->is_date || terms_parse(&terms, TERM_START_DATE, first->text, error);
    series->origin = terms.start_date;
    return ok;
}

static bool add_series(Sweep *sweep, const char *text, Error *error) {
    Series *series = &sweep->series[sweep->series_count];
    if (!variation_parse(&series->variation, text, &sweep->arena, error)) {
        return false;
    }
    const Levels *levels = &series->variation.levels;
    series->points = ARENA_ARRAY(&sweep->arena, SweepPoint, levels->count);
    if (series->points == NULL) {
        return FAIL_MEMORY(error);
    }
    for (int k = 0; k < levels->count; k++) {
        series->points[k] = (SweepPoint){.variation = &series->variation,
                                         .level = &levels->items[k],
                                         .status = MAXNPV_STATUS_ERROR,
                                         .npv = NAN,
                                         .bound = NAN,
                                         .finish = NAN,
                                         .peak_debt = NAN,
                                         .client_cost = NAN};
    }
    sweep->series_count++;
    return find_origin(series, error);
}

static bool list_points(Sweep *sweep, const TextList *varied, Error *error) {
    if (varied->count == 0) {
        return FAIL(error, MAXNPV_ERROR_USAGE,
                    "nothing is varied; for example, add --vary advance=0:0.2:0.05");
    }
    sweep->series = ARENA_ARRAY(&sweep->arena, Series, varied->count);
    bool ok = sweep->series != NULL || FAIL_MEMORY(error);
    for (size_t k = 0; ok && k < varied->count; k++) {
        ok = add_series(sweep, varied->items[k], error);
    }
    return ok;
}

static bool next_point(void *context, void **job, Error *error) {
    (void)error;
    Run *run = context;
    *job = NULL;
    if (run->next_series < run->sweep->series_count) {
        Series *series = &run->sweep->series[run->next_series];
        *job = &series->points[run->next_level++];
        if (run->next_level == series->variation.levels.count) {
            run->next_series++;
            run->next_level = 0;
        }
    }
    return true;
}

static Instance *instance_at(const Instance *base, const SweepPoint *point, Error *error) {
    Instance *instance = instance_copy(base, error);
    if (instance == NULL) {
        return NULL;
    }
    /* A fault lies in the level, and not in the instance's file. */
    instance->place = (Place){0};
    int level = (int)(point->level - point->variation->levels.items);
    if (!variation_apply(point->variation, level, base->critical_path, &instance->given, error) ||
        !instance_prepare(instance, error)) {
        instance_free(instance);
        return NULL;
    }
    return instance;
}

static bool mark_invalid(SweepPoint *point, Error *error) {
    if (error->code == MAXNPV_ERROR_MEMORY) {
        return false;
    }
    point->message = strdup(error->message);
    return point->message != NULL || FAIL_MEMORY(error);
}

static bool solve_point(void *context, void *job, Executor *executor, Error *error) {
    const Run *run = context;
    SweepPoint *point = job;
    SolveRequest request = {run->settings, run->callbacks, executor, .started = clock_wall()};
    Instance *instance = instance_at(run->sweep->instance, point, error);
    point->finish_date.dated = terms_has(&run->sweep->instance->terms, TERM_START_DATE) ||
                               point->variation->term == TERM_START_DATE;
    point->mean_npv = (OptionalNumber){instance_is_uncertain(run->sweep->instance), NAN};
    point->late_share = point->mean_npv;
    if (instance == NULL) {
        return mark_invalid(point, error);
    }
    Result *result = solve_instance(instance, &request, error);
    if (result == NULL) {
        return false;
    }
    point->status = result->status;
    point->npv = result->npv;
    point->bound = result->bound;
    if (result->schedule != NULL) {
        point->finish = result->ledger.finish;
        point->peak_debt = result->ledger.peak_debt;
        point->client_cost = result->ledger.client_cost;
        point->finish_date = end_date_of(&result->instance->terms, point->finish);
    }
    if (result->risk != NULL) {
        point->mean_npv.number = result->risk->plan.figures.mean_npv;
        point->late_share.number = result->risk->plan.figures.late_share;
    }
    point->message = result->message;
    result->message = NULL;
    result_free(result);
    return true;
}

static bool solve_points(Sweep *sweep, const SweepRequest *request, Error *error) {
    Run run = {.sweep = sweep, .settings = request->settings};
    JobStream stream = {.context = &run, .produce = next_point, .work = solve_point};
    for (size_t k = 0; k < sweep->series_count; k++) {
        stream.total += (uint64_t)sweep->series[k].variation.levels.count;
    }
    Pool pool;
    bool ok = pool_open(&pool, request->pool, request->callbacks, error);
    if (ok) {
        run.callbacks = pool_callbacks(&pool);
        ok = pool_run(&pool, &stream, error) && check_not_cancelled(request->callbacks, error);
    }
    pool_close(&pool);
    return ok;
}

static void compare_sides(Series *series) {
    const SweepPoint *first = series->points;
    for (int k = 0; k < series->variation.levels.count; k++) {
        SweepPoint *point = &series->points[k];
        first = isnan(first->npv) ? point : first;
        point->npv_change = point->npv - first->npv;
        point->client_cost_change = point->client_cost - first->client_cost;
        point->joint_gain = point->npv_change - point->client_cost_change;
    }
}

static bool fit_series(Series *series, Arena *arena, Error *error) {
    int count = series->variation.levels.count;
    double *levels = ARENA_ARRAY(arena, double, count);
    double *npvs = ARENA_ARRAY(arena, double, count);
    if (arena->failed) {
        return FAIL_MEMORY(error);
    }
    for (int k = 0; k < count; k++) {
        levels[k] = series->points[k].level->number;
        npvs[k] = sweep_point_npv(&series->points[k]);
    }
    series->fit = fit_points(levels, npvs, count);
    return true;
}

Sweep *sweep_run(const Instance *instance, const SweepRequest *request, Error *error) {
    Sweep *sweep = calloc(1, sizeof *sweep);
    bool ok = (sweep != NULL || FAIL_MEMORY(error)) &&
              solve_settings_check(request->settings, error) &&
              list_points(sweep, &request->options->vary, error);
    if (ok) {
        sweep->objective = (Aim)request->settings->objective;
        sweep->instance = instance_prepared_copy(instance, request->overrides, error);
        ok = sweep->instance != NULL && solve_points(sweep, request, error);
    }
    for (size_t k = 0; ok && k < sweep->series_count; k++) {
        compare_sides(&sweep->series[k]);
        ok = fit_series(&sweep->series[k], &sweep->arena, error);
    }
    if (!ok) {
        sweep_free(sweep);
        return NULL;
    }
    return sweep;
}

void sweep_free(Sweep *sweep) {
    if (sweep == NULL) {
        return;
    }
    for (size_t k = 0; k < sweep->series_count; k++) {
        for (int level = 0; level < sweep->series[k].variation.levels.count; level++) {
            free(sweep->series[k].points[level].message);
        }
    }
    instance_free(sweep->instance);
    arena_release(&sweep->arena);
    free(sweep);
}
