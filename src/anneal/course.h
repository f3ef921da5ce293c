/* What a run is told, and how it keeps to that, whatever its moves are. */
#ifndef MAXNPV_ANNEAL_COURSE_H
#define MAXNPV_ANNEAL_COURSE_H

#include "anneal/cooling.h"
#include "base/control/stop.h"

typedef struct {
    Cooling cooling;
    const int *start; /* a schedule to start from, or NULL */
    double most_work; /* it makes fewer moves rather than exceed this; may be INFINITY */
    Stop *stop;
} Course;

typedef struct {
    uint64_t moves;
    uint64_t draws; /* also those that were no move */
    uint64_t work;
    uint64_t traced; /* the moves that a trace has counted while the run went on */
} RunCost;

/* Where a run stands. All zero at its start. */
typedef struct {
    RunCost cost;
    uint64_t next_poll;
    bool stopped;
} Pace;

/* The work of a run at which the round that now begins must end, if no move may cost more than
 * `work_of_move` on average. */
static inline uint64_t course_round_limit(const Course *course, const Pace *pace,
                                          double work_of_move) {
    double share = course->most_work / course->cooling.descents / COOLING_ROUNDS;
    return pace->cost.work + (uint64_t)fmin((double)course->cooling.steps * work_of_move, share);
}

/* Whether the round is to end early: because the run must stop, or because it is past `round_due`
 * and would reach its time limit while still hot. `npv` is that of its best feasible schedule. */
static inline bool course_ends_round(const Course *course, Pace *pace, double npv,
                                     double round_due) {
    if (pace->cost.work < pace->next_poll) {
        return false;
    }
    pace->next_poll = pace->cost.work + WORK_BETWEEN_POLLS;
    trace_note_work(course->stop->trace, pace->cost.moves - pace->cost.traced, 0);
    pace->cost.traced = pace->cost.moves;
    stop_note_npv(course->stop, npv);
    pace->stopped = stop_requested(course->stop);
    return pace->stopped || stop_is_due(course->stop, round_due);
}

#endif
