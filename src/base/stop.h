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

/* Any thread may ask. Searches do so about once a millisecond, or more often. */
static inline bool stop_requested(Stop *stop) {
    if (callbacks_cancelled(stop->callbacks)) {
        stop->interrupted = true;
        return true;
    }
    if (isfinite(stop->wall_limit) && clock_wall() >= stop->wall_limit) {
        stop->timed_out = true;
        return true;
    }
    return false;
}

#endif
