#include "base/control/trace.h"

#include "base/clock.h"
#include "base/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A smaller share of a figure is the rounding of its sums, and no improvement. */
static const double least_improvement = 1e-10;

/* Beyond so many points, those within a share of the time so far become one. So a trace grows only
 * with the logarithm of the time. */
enum { MOST_DENSE_POINTS = 1000 };
static const double sparse_spacing = 0.002;

Trace trace_new(void) {
    return (Trace){
        .ceiling = INFINITY,
        .cap = INFINITY,
        .lock = PTHREAD_MUTEX_INITIALIZER,
        .state = {.npv = NAN, .bound = NAN, .objective_value = NAN, .objective_bound = NAN},
    };
}

void trace_release(Trace *trace) {
    free(trace->points);
    free(trace->runs);
    pthread_mutex_destroy(&trace->lock);
}

TraceFocus trace_focus(Trace *trace, TraceFocus focus) {
    if (trace == NULL) {
        return TRACE_NOTHING;
    }
    TraceFocus before = trace->focus;
    trace->focus = trace->is_indirect && focus > TRACE_WORK ? TRACE_WORK : focus;
    return before;
}

void trace_begin_within(Trace *trace, double cap) {
    if (trace != NULL && !trace->is_indirect) {
        trace->focus = TRACE_NPV;
        trace->cap = cap;
        trace->state.npv = NAN;
        trace->state.bound = NAN;
    }
}

/* The clock is read under the lock, so the points' times never fall. */
static void add_point(Trace *trace) {
    size_t count = trace->point_count;
    trace->state.seconds = clock_wall() - trace->started;
    trace->state.moves = trace->moves;
    trace->state.nodes = trace->nodes;
    if (count > MOST_DENSE_POINTS &&
        trace->state.seconds < trace->points[count - 2].seconds * (1 + sparse_spacing)) {
        trace->points[count - 1] = trace->state;
    } else if (ARRAY_RESERVE(trace->points, trace->point_capacity, count + 1)) {
        trace->points[trace->point_count++] = trace->state;
    } else {
        trace->failed = true;
    }
}

/* `sense` is 1 where higher is better, and -1 where lower is. */
static bool improve(double *known, double figure, double sense) {
    bool is_better = isfinite(figure) && (isnan(*known) || sense * (figure - *known) >
                                                               least_improvement * fabs(figure));
    *known = is_better ? figure : *known;
    return is_better;
}

static bool improve_score(Trace *trace, double score) {
    TracePoint *state = &trace->state;
    if (trace->focus == TRACE_OBJECTIVE) {
        return -score <= trace->ceiling && improve(&state->objective_value, 0 - score, -1);
    }
    bool is_better = improve(&state->npv, score, 1);
    if (is_better) {
        improve(&state->objective_value, trace->cap, -1);
    }
    return is_better;
}

static bool improve_bound(Trace *trace, double bound) {
    return trace->focus == TRACE_OBJECTIVE ? improve(&trace->state.objective_bound, 0 - bound, 1)
                                           : improve(&trace->state.bound, bound, -1);
}

static void note(Trace *trace, bool (*improves)(Trace *, double), double figure) {
    if (trace != NULL && trace->focus > TRACE_WORK) {
        pthread_mutex_lock(&trace->lock);
        if (improves(trace, figure)) {
            add_point(trace);
        }
        pthread_mutex_unlock(&trace->lock);
    }
}

void trace_note_score(Trace *trace, double score) {
    note(trace, improve_score, score);
}

void trace_note_bound(Trace *trace, double bound) {
    note(trace, improve_bound, bound);
}

void trace_note_work(Trace *trace, uint64_t moves, uint64_t nodes) {
    if (trace != NULL && trace->focus != TRACE_NOTHING) {
        trace->moves += moves;
        trace->nodes += nodes;
    }
}

void trace_note_schedule(Trace *trace, double npv, double objective_value) {
    if (trace != NULL) {
        pthread_mutex_lock(&trace->lock);
        if (improve(&trace->state.objective_value, objective_value, -1)) {
            trace->state.npv = NAN;
        }
        if (improve(&trace->state.npv, npv, 1)) {
            add_point(trace);
        }
        pthread_mutex_unlock(&trace->lock);
    }
}

TraceRun *trace_add_runs(Trace *trace, int count) {
    if (trace == NULL || trace->focus != TRACE_NPV) {
        return NULL;
    }
    if (!ARRAY_RESERVE(trace->runs, trace->run_capacity, trace->run_count + (size_t)count)) {
        trace->failed = true;
        return NULL;
    }
    TraceRun *runs = memset(trace->runs + trace->run_count, 0, (size_t)count * sizeof *runs);
    trace->run_count += (size_t)count;
    return runs;
}

/* No better than the result's figure, and the same where only rounding tells them apart. */
static double confine(double figure, double final, double sense) {
    if (isnan(figure) || isnan(final)) {
        return NAN;
    }
    return sense * (final - figure) > least_improvement * fabs(final) ? figure : final;
}

/* Under another objective the NPV and its bound belong to one cap, and may pass the result's. */
static void confine_point(TracePoint *point, const TracePoint *result, bool has_whole_objective) {
    if (isnan(result->objective_value) && isnan(result->objective_bound)) {
        point->npv = confine(point->npv, result->npv, 1);
        point->bound = confine(point->bound, result->bound, -1);
    }
    if (has_whole_objective) {
        point->objective_value = round(point->objective_value);
        point->objective_bound = floor(point->objective_bound);
    }
    point->objective_value = confine(point->objective_value, result->objective_value, -1);
    point->objective_bound = confine(point->objective_bound, result->objective_bound, 1);
    point->moves = point->moves < result->moves ? point->moves : result->moves;
    point->nodes = point->nodes < result->nodes ? point->nodes : result->nodes;
}

static bool is_same(double first, double second) {
    return first == second || (isnan(first) && isnan(second));
}

static bool says_the_same(const TracePoint *a, const TracePoint *b) {
    return is_same(a->npv, b->npv) && is_same(a->bound, b->bound) &&
           is_same(a->objective_value, b->objective_value) &&
           is_same(a->objective_bound, b->objective_bound);
}

void trace_finish(Trace *trace, TracePoint result, bool has_whole_objective) {
    TracePoint last = trace_new().state;
    size_t kept = 0;
    for (size_t k = 0; k < trace->point_count; k++) {
        TracePoint point = trace->points[k];
        confine_point(&point, &result, has_whole_objective);
        if (!says_the_same(&point, &last)) {
            trace->points[kept++] = point;
            last = point;
        }
    }
    trace->point_count = kept;
    trace->state = result;
    trace->moves = result.moves;
    trace->nodes = result.nodes;
    add_point(trace);
}
