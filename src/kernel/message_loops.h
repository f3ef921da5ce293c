/* Block ascent on the dual, a vector of times at a time. Only maxima cross lanes, and they are
 * exact, so every vector width gives the same bits. */
#ifndef MAXNPV_KERNEL_MESSAGE_LOOPS_H
#define MAXNPV_KERNEL_MESSAGE_LOOPS_H

#include "kernel/lanes.h"

#include "kernel/messages.h"

#include <math.h>

/* With A and B for the two beliefs without this lag, the message becomes
 * share * (prefix maximum of A) - (1 - share) * (suffix maximum of B). That never falls with time,
 * and the two highest beliefs then add up to the best of A + B under the lag. */
static inline void update_message(const Dual *dual, const DualLag *lag, double share) {
    double *message = dual->messages + lag->message;
    double *from = dual->beliefs + lag->from;
    double *to = dual->beliefs + lag->to;
    double *best_later = dual->scratch;
    int span = lag->span;
    /* Starting from the last real belief keeps the padding's message finite. */
    Reals best = reals_all(to[span - 1] - message[span - 1]);
    for (int s = (span - 1) / REAL_LANES * REAL_LANES; s >= 0; s -= REAL_LANES) {
        best = reals_max(reals_suffix_max(reals_load(to + s) - reals_load(message + s)), best);
        reals_store(best_later + s, best);
        best = reals_all_first(best);
    }
    best = reals_all(-INFINITY);
    for (int s = 0; s < span; s += REAL_LANES) {
        Reals old = reals_load(message + s);
        Reals own = reals_load(from + s) + old;
        best = reals_max(reals_prefix_max(own), best);
        Reals fresh = best * share - reals_load(best_later + s) * (1 - share);
        reals_store(message + s, fresh);
        reals_store(from + s, own - fresh);
        reals_store(to + s, (reals_load(to + s) - old) + fresh);
        best = reals_all_last(best);
    }
}

static void sweep(const Dual *dual, bool upward) {
    for (int k = 0; k < dual->lag_count; k++) {
        const DualLag *lag = &dual->lags[upward ? k : dual->lag_count - 1 - k];
        update_message(dual, lag, upward ? lag->upward_share : lag->downward_share);
    }
}

static void add_messages(const Dual *dual) {
    for (int k = 0; k < dual->lag_count; k++) {
        const DualLag lag = dual->lags[k];
        const double *message = dual->messages + lag.message;
        double *from = dual->beliefs + lag.from;
        double *to = dual->beliefs + lag.to;
        for (int s = 0; s < lag.span; s += REAL_LANES) {
            Reals amount = reals_load(message + s);
            reals_store(from + s, reals_load(from + s) - amount);
            reals_store(to + s, reals_load(to + s) + amount);
        }
    }
}

static double highest(const double *beliefs, int count) {
    Reals best = reals_all(-INFINITY);
    for (int s = 0; s < count; s += REAL_LANES) {
        best = reals_max(best, reals_load(beliefs + s));
    }
    return reals_first(reals_suffix_max(best));
}

#endif
