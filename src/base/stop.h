/* When a search must end early: at its time limit, or because the caller cancels. */
#ifndef MAXNPV_BASE_STOP_H
#define MAXNPV_BASE_STOP_H

#include "base/callbacks.h"
#include "base/clock.h"

#include <math.h>
#include <stdatomic.h>

typedef struct {
    const Callbacks *callbacks;
    double wall_limit; /* on clock_wall(); INFINITY for none */
    atomic_bool timed_out;
    atomic_bool interrupted;
} Stop;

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
