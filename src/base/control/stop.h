/* What a search and its caller tell each other while it runs: when it must end early, at its time
 * limit or because the caller cancels, and how far it has come. */
#ifndef MAXNPV_BASE_CONTROL_STOP_H
#define MAXNPV_BASE_CONTROL_STOP_H

#include "base/clock.h"
#include "base/control/callbacks.h"
#include "base/control/trace.h"

#include <math.h>
#include <stdatomic.h>

typedef struct {
    const Callbacks *callbacks;
    double wall_limit; /* on clock_wall(); INFINITY for none */
    atomic_bool timed_out;
    atomic_bool interrupted;

    /* For the search callback. */
    const char *name;
    double started;
    _Atomic double npv;
    _Atomic double bound;
    _Atomic double next_report; /* INFINITY while one is being made */
    bool aside; /* a search under other terms is running, whose figures are not noted */

    Trace *trace; /* may be NULL */
} Stop;

/* `started` is on clock_wall() too. */
Stop stop_new(const Callbacks *callbacks, const char *name, double started, double wall_limit);

/* Any thread may note the NPV of a feasible schedule, and the best is kept. */
void stop_note_npv(Stop *stop, double npv);
void stop_note_bound(Stop *stop, double bound);
/* Calls the search callback, if it is time to. */
void stop_report(Stop *stop);

/* The moment at which that share of the time that is left will have passed. */
static inline double stop_share_of_time(const Stop *stop, double share) {
    double limit = stop->wall_limit;
    return isfinite(limit) ? limit - (1 - share) * fmax(0, limit - clock_wall()) : limit;
}

/* Whether a moment on the way to the time limit has passed, so that the limit cuts in. */
static inline bool stop_is_due(Stop *stop, double moment) {
    if (isfinite(moment) && clock_wall() >= moment) {
        stop->timed_out = true;
        return true;
    }
    return false;
}

/* Whether to stop rather than begin a step of that many seconds. */
static inline bool stop_within(Stop *stop, double seconds) {
    if (stop->callbacks->search != NULL) {
        stop_report(stop);
    }
    if (callbacks_cancelled(stop->callbacks)) {
        stop->interrupted = true;
        return true;
    }
    return stop_is_due(stop, stop->wall_limit - seconds);
}

/* Any thread may ask. Searches do so about once a millisecond, or more often. */
static inline bool stop_requested(Stop *stop) {
    return stop_within(stop, 0);
}

#endif
