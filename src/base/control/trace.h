/* The course of one search: each annealing run, and each improvement. Nothing in a search reads it,
 * so keeping one changes no result. */
#ifndef MAXNPV_BASE_CONTROL_TRACE_H
#define MAXNPV_BASE_CONTROL_TRACE_H

#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* What the scores of the search that is now running stand for. */
typedef enum {
    TRACE_NOTHING,   /* it is under other terms, and its work is not the result's either */
    TRACE_WORK,      /* only its work counts */
    TRACE_OBJECTIVE, /* the finish or the peak debt, negated */
    TRACE_NPV
} TraceFocus;

/* NaN is not known. */
typedef struct {
    double seconds; /* of wall time, since work on the instance began */
    double npv;
    double bound;
    double objective_value;
    double objective_bound;
    uint64_t moves;
    uint64_t nodes;
} TracePoint;

typedef struct {
    bool was_made; /* a time limit may come first */
    double npv;    /* NaN without a feasible schedule */
    uint64_t moves;
    double seconds; /* of processor time */
} TraceRun;

typedef struct {
    double started;
    TraceFocus focus;
    bool
        is_indirect; /* the searches are of stand-ins for the instance, so only their work counts */
    double ceiling;  /* a finish or a debt above this is that of no feasible schedule */
    double cap;      /* on the objective, which every schedule with an NPV keeps to */
    atomic_uint_least64_t moves;
    atomic_uint_least64_t nodes;
    pthread_mutex_t lock;
    TracePoint state;
    TracePoint *points;
    size_t point_count;
    size_t point_capacity;
    TraceRun *runs;
    size_t run_count;
    size_t run_capacity;
    bool failed; /* memory ran out */
} Trace;

Trace trace_new(void);
void trace_release(Trace *trace);

/* Below, a trace that is NULL takes no notes. Any thread may note; the other functions are for the
 * search's own, while no other works on it. */

/* Returns the focus before. */
TraceFocus trace_focus(Trace *trace, TraceFocus focus);
/* A search for the NPV begins anew, among the schedules within that finish or debt. */
void trace_begin_within(Trace *trace, double cap);

void trace_note_score(Trace *trace, double score);
void trace_note_bound(Trace *trace, double bound);
void trace_note_work(Trace *trace, uint64_t moves, uint64_t nodes);
/* Of the best schedule so far, whatever the focus. */
void trace_note_schedule(Trace *trace, double npv, double objective_value);

/* Room for the next runs, until this is called again; NULL where they are not to be noted. */
TraceRun *trace_add_runs(Trace *trace, int count);

/* Ends with the figures of the result, which are checked. No earlier point then claims more. */
void trace_finish(Trace *trace, TracePoint result, bool has_whole_objective);

#endif
