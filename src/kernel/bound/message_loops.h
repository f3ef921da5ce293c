/* Block ascent on the dual, a vector of times at a time. Only maxima cross lanes, and they are
 * exact, so every vector width gives the same bits. */
#ifndef MAXNPV_KERNEL_BOUND_MESSAGE_LOOPS_H
#define MAXNPV_KERNEL_BOUND_MESSAGE_LOOPS_H

#include "kernel/lanes/lanes.h"

#include "kernel/bound/messages.h"

#include <math.h>

/* The update of exact/bound.md, step 8: with A and B for the two beliefs without this lag, the
 * message becomes share * (prefix maximum of A) - (1 - share) * (suffix maximum of B). */
static inline void update_message(const Dual *dual, const DualLag *lag, double share) {
    double *message = dual->messages + lag->message;
    double *from = dual->beliefs + lag->from;
    double *to = dual->beliefs + lag->to;
    double *best_later = dual->scratch;
    int span = lag->span;
    /* Starting from the last real belief keeps the padding's message finite. */
    Reals best = reals_all(to[span - 1] - message[span - 1]);
    for (int s = (span - 1) / REAL_LANES * REAL_LANES; s >= 0; s -= REAL_LANES) {
        Reals within = reals_suffix_max(reals_load(to + s) - reals_load(message + s));
        reals_store(best_later + s, reals_max(within, best));
        best = reals_max(reals_all_first(within), best);
    }
    best = reals_all(-INFINITY);
    for (int s = 0; s < span; s += REAL_LANES) {
        Reals old = reals_load(message + s);
        Reals own = reals_load(from + s) + old;
        Reals within = reals_prefix_max(own);
        Reals fresh = reals_max(within, best) * share - reals_load(best_later + s) * (1 - share);
        reals_store(message + s, fresh);
        reals_store(from + s, own - fresh);
        reals_store(to + s, (reals_load(to + s) - old) + fresh);
        best = reals_max(reals_all_last(within), best);
    }
}

static inline double higher(double a, double b) {
    return a > b ? a : b;
}

/* The same for a lag with a map: at each of its times, b gets the message of the last time of a's
 * that it allows. */
static void update_mapped_message(const Dual *dual, const DualLag *lag, double share) {
    double *message = dual->messages + lag->message;
    double *from = dual->beliefs + lag->from;
    double *to = dual->beliefs + lag->to;
    double *best_later = dual->scratch;
    double best = -INFINITY;
    for (int s = 0; s < lag->span; s++) {
        best_later[s] = best;
    }
    for (int t = lag->to_span - 1; t >= 0; t--) {
        to[t] -= message[lag->back[t]];
        best = higher(best, to[t]);
        best_later[lag->back[t]] = best;
    }
    for (int s = lag->span - 2; s >= 0; s--) {
        best_later[s] = higher(best_later[s], best_later[s + 1]);
    }
    best = -INFINITY;
    for (int s = 0; s < lag->span; s++) {
        double own = from[s] + message[s];
        best = higher(best, own);
        message[s] = best * share - best_later[s] * (1 - share);
        from[s] = own - message[s];
    }
    for (int t = 0; t < lag->to_span; t++) {
        to[t] += message[lag->back[t]];
    }
}

static void add_mapped_message(const Dual *dual, const DualLag *lag) {
    const double *message = dual->messages + lag->message;
    for (int s = 0; s < lag->span; s++) {
        dual->beliefs[lag->from + s] -= message[s];
    }
    for (int t = 0; t < lag->to_span; t++) {
        dual->beliefs[lag->to + t] += message[lag->back[t]];
    }
}

static void sweep_with_maps(const Dual *dual, bool upward, double share) {
    for (int k = 0; k < dual->lag_count; k++) {
        const DualLag *lag = &dual->lags[upward ? k : dual->lag_count - 1 - k];
        if (lag->back == NULL) {
            update_message(dual, lag, share);
        } else {
            update_mapped_message(dual, lag, share);
        }
    }
}

/* A loop of its own for constant lags saves a few percent of a small proof. */
static void sweep(const Dual *shared, bool upward, double share) {
    if (shared->has_maps) {
        sweep_with_maps(shared, upward, share);
        return;
    }
    const Dual dual = *shared;
    for (int k = 0; k < dual.lag_count; k++) {
        update_message(&dual, &dual.lags[upward ? k : dual.lag_count - 1 - k], share);
    }
}

static inline void add_message(const Dual *dual, const DualLag *lag) {
    const double *message = dual->messages + lag->message;
    double *from = dual->beliefs + lag->from;
    double *to = dual->beliefs + lag->to;
    for (int s = 0, span = lag->span; s < span; s += REAL_LANES) {
        Reals amount = reals_load(message + s);
        reals_store(from + s, reals_load(from + s) - amount);
        reals_store(to + s, reals_load(to + s) + amount);
    }
}

static void add_messages(const Dual *shared) {
    const Dual dual = *shared;
    for (const DualLag *lag = dual.lags; lag < dual.lags + dual.lag_count; lag++) {
        if (lag->back == NULL) {
            add_message(&dual, lag);
        } else {
            add_mapped_message(&dual, lag);
        }
    }
}

static void set_beliefs(const Dual *dual, const NodeFunction *shared) {
    const NodeFunction node = *shared;
    const double *worth = dual->worth + node.low;
    const double *receipt = dual->receipt + node.low;
    for (int s = 0; s < node.width; s += REAL_LANES) {
        Reals cover = reals_load(dual->open + node.low + s);
        for (int k = 0; k < node.option_count; k++) {
            const CoverOption *option = &node.options[k];
            Reals offer = reals_min(reals_load(receipt + s + option->wait),
                                    reals_all(dual->receipt[option->low]));
            int reach = option->high - option->wait - node.low + 1;
            cover = reals_max(cover, reals_keep_first(offer, reach - s, 0));
        }
        Reals own = cover * node.cash.payment + reals_load(receipt + s) * node.billed -
                    reals_load(worth + s) * node.cash.finish_cost -
                    reals_load(worth + s - node.cash.duration) * node.cash.start_cost;
        reals_store(dual->beliefs + node.beliefs + s,
                    reals_keep_first(own, node.width - s, -INFINITY));
    }
}

static int best_time(const double *beliefs, int count) {
    Reals best = reals_all(-INFINITY);
    int last = (count - 1) & -REAL_LANES;
    for (int s = 0; s < last; s += REAL_LANES) {
        best = reals_max(best, reals_load(beliefs + s));
    }
    Reals block = reals_keep_first(reals_load(beliefs + last), count - last, -INFINITY);
    best = reals_all_first(reals_suffix_max(reals_max(best, block)));
    unsigned found = reals_equal_bits(block, best);
    while (found == 0 && last > 0) {
        last -= REAL_LANES;
        found = reals_equal_bits(reals_load(beliefs + last), best);
    }
    return last + 31 - __builtin_clz(found | 1);
}

#endif
