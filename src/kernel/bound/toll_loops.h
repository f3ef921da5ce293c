/* The update of a node's tolls (exact/bound.md, step 8a), and the cover that they favour, a vector
 * of times at a time. As with messages, only maxima cross lanes. */
#ifndef MAXNPV_KERNEL_BOUND_TOLL_LOOPS_H
#define MAXNPV_KERNEL_BOUND_TOLL_LOOPS_H

#include "base/integer.h"
#include "kernel/bound/message_loops.h"

#include <assert.h>

static inline double reals_highest(Reals reals) {
    return reals_first(reals_suffix_max(reals));
}

static inline Reals highest_among(const double *numbers, int count, Reals highest) {
    for (int s = 0; s < count; s += REAL_LANES) {
        highest =
            reals_max(highest, reals_keep_first(reals_load(numbers + s), count - s, -INFINITY));
    }
    return highest;
}

/* One node's update. Both arrays go by its times from the lowest, as far as its gates reach. */
typedef struct {
    const Dual *dual;
    const TolledNode *node;
    double *best_until; /* the highest of its beliefs, without its payment, up to the time */
    double *offers;     /* what its payment can bring, less the toll, from just that time */
} Passage;

/* Returns the most that the node gets at an open time. */
static inline double open_passage(Passage passage) {
    const TolledNode *node = passage.node;
    const double *beliefs = passage.dual->beliefs + node->beliefs;
    Reals best = reals_all(-INFINITY);
    Reals open = best;
    int s = 0;
    for (; s < node->width; s += REAL_LANES) {
        Reals own = reals_load(beliefs + s);
        Reals offer = reals_load(passage.dual->open + node->low + s) * node->payment;
        Reals within = reals_prefix_max(own);
        reals_store(passage.best_until + s, reals_max(within, best));
        reals_store(passage.offers + s, reals_keep_first(offer, node->width - s, 0));
        best = reals_max(reals_all_last(within), best);
        open = reals_max(open, own + offer);
    }
    for (; s < node->reach + DUAL_BLOCK; s += REAL_LANES) {
        reals_store(passage.best_until + s, best);
        reals_store(passage.offers + s, reals_all(0));
    }
    return reals_highest(open);
}

typedef struct {
    double alone; /* the milestone's highest belief without this node's tolls */
    double value; /* what the node adds to that by this gate */
} GateWorth;

static inline GateWorth weigh_gate(Passage passage, const Gate *gate) {
    const double *window = passage.dual->beliefs + gate->beliefs;
    const double *beliefs = window + gate->skipped;
    const double *tolls = passage.dual->tolls + gate->tolls;
    const double *receipt = passage.dual->receipt + gate->first;
    const double *best_until = passage.best_until + gate->shift;
    const double payment = passage.node->payment;
    const int span = gate->span;
    Reals together = reals_all(-INFINITY);
    Reals alone = highest_among(window, gate->skipped, together);
    alone = highest_among(beliefs + span, gate->width - gate->skipped - span, alone);
    for (int s = 0; s < span; s += REAL_LANES) {
        Reals own =
            reals_keep_first(reals_load(beliefs + s) - reals_load(tolls + s), span - s, -INFINITY);
        Reals passed = reals_load(receipt + s) * payment + reals_load(best_until + s);
        alone = reals_max(alone, own);
        together = reals_max(together, own + passed);
    }
    double highest = reals_highest(alone);
    return (GateWorth){highest, reals_highest(together) - highest};
}

/* Each toll takes what the node would have above `level`, and a share of what the milestone then
 * lacks of `top`. Past the span the tolls stay 0. */
static inline void set_tolls(Passage passage, const Gate *gate, double level, double top,
                             double share) {
    double *beliefs = passage.dual->beliefs + gate->beliefs + gate->skipped;
    double *tolls = passage.dual->tolls + gate->tolls;
    double *offers = passage.offers + gate->shift;
    const double *receipt = passage.dual->receipt + gate->first;
    const double *best_until = passage.best_until + gate->shift;
    const double payment = passage.node->payment;
    const int span = gate->span;
    const Reals none = reals_all(0);
    for (int s = 0; s < span; s += REAL_LANES) {
        Reals own = reals_load(beliefs + s) - reals_load(tolls + s);
        Reals paid = reals_load(receipt + s) * payment;
        Reals least = reals_max(paid + reals_load(best_until + s) - level, none);
        Reals room = reals_max(top - own - least, none);
        Reals toll = reals_keep_first(least + room * share, span - s, 0);
        reals_store(tolls + s, toll);
        reals_store(beliefs + s, own + toll);
        reals_store(offers + s,
                    reals_max(reals_load(offers + s), reals_keep_first(paid - toll, span - s, 0)));
    }
}

/* At each of its times, the node takes the best offer from then on. */
static inline void close_passage(Passage passage) {
    const TolledNode *node = passage.node;
    double *beliefs = passage.dual->beliefs + node->beliefs;
    int s = round_up(node->width, REAL_LANES);
    Reals best =
        reals_all(reals_highest(highest_among(passage.offers + s, node->reach - s, reals_all(0))));
    for (s -= REAL_LANES; s >= 0; s -= REAL_LANES) {
        Reals within = reals_suffix_max(reals_load(passage.offers + s));
        reals_store(beliefs + s, reals_load(beliefs + s) + reals_max(within, best));
        best = reals_max(reals_all_first(within), best);
    }
}

static inline void pass_gates(Passage passage, TollShares shares) {
    const TolledNode *node = passage.node;
    GateWorth worths[MOST_GATES];
    double first = open_passage(passage);
    double second = first;
    for (int k = 0; k < node->gate_count; k++) {
        worths[k] = weigh_gate(passage, &node->gates[k]);
        second = higher(second, worths[k].value < first ? worths[k].value : first);
        first = higher(first, worths[k].value);
    }
    double level = first - shares.of_lead * (first - second);
    for (int k = 0; k < node->gate_count; k++) {
        double top = worths[k].alone + higher(0, worths[k].value - level);
        set_tolls(passage, &node->gates[k], level, top, shares.of_room);
    }
    close_passage(passage);
}

static inline void collect_tolls(const Dual *dual, const Gate *gate) {
    double *beliefs = dual->beliefs + gate->beliefs + gate->skipped;
    const double *tolls = dual->tolls + gate->tolls;
    for (int s = 0, span = gate->span; s < span; s += REAL_LANES) {
        reals_store(beliefs + s, reals_load(beliefs + s) + reals_load(tolls + s));
    }
}

static void pay_tolls(const Dual *shared, TollShares shares) {
    const Dual dual = *shared;
    const TolledNode *end = dual.tolled + dual.tolled_count;
    for (const TolledNode *node = dual.tolled; node < end; node++) {
        for (int k = 0; k < node->gate_count; k++) {
            collect_tolls(&dual, &node->gates[k]);
        }
    }
    for (const TolledNode *node = dual.tolled; node < end; node++) {
        pass_gates((Passage){&dual, node, dual.toll_scratch[0], dual.toll_scratch[1]}, shares);
    }
}

/* What a gate offers the node, after tolls: -INFINITY before `soonest` and past the span. */
static inline Reals offers_of(const Dual *dual, const TolledNode *node, const Gate *gate, int s,
                              int soonest) {
    Reals offers = reals_load(dual->receipt + gate->first + s) * node->payment -
                   reals_load(dual->tolls + gate->tolls + s);
    return reals_keep_first(offers, gate->span - s, -INFINITY) +
           reals_keep_first(reals_all(-INFINITY), soonest - s, 0);
}

/* The first of the gate's times that covers the node at `time`, as an offset. */
static inline int soonest_at(const TolledNode *node, const Gate *gate, int time) {
    return max_int(0, time - node->low - gate->shift);
}

static inline double highest_offer(const Dual *dual, const TolledNode *node, const Gate *gate,
                                   int time) {
    int soonest = soonest_at(node, gate, time);
    Reals highest = reals_all(-INFINITY);
    for (int s = soonest & -REAL_LANES; s < gate->span; s += REAL_LANES) {
        highest = reals_max(highest, offers_of(dual, node, gate, s, soonest));
    }
    return reals_highest(highest);
}

/* The gate makes that offer at some time, and the same operations give the same number. */
static inline int time_of_offer(const Dual *dual, const TolledNode *node, const Gate *gate,
                                int time, double offer) {
    int soonest = soonest_at(node, gate, time);
    for (int s = soonest & -REAL_LANES; s < gate->span; s += REAL_LANES) {
        unsigned found =
            reals_equal_bits(offers_of(dual, node, gate, s, soonest), reals_all(offer));
        if (found != 0) {
            return gate->first + s + __builtin_ctz(found);
        }
    }
    assert(false);
    return gate->first + soonest;
}

static int favoured_cover(const Dual *dual, const TolledNode *node, int time, int open) {
    double best = node->payment * dual->open[time];
    const Gate *favoured = NULL;
    for (const Gate *gate = node->gates; gate < node->gates + node->gate_count; gate++) {
        double offer = highest_offer(dual, node, gate, time);
        favoured = offer > best ? gate : favoured;
        best = higher(offer, best);
    }
    return favoured == NULL ? open : time_of_offer(dual, node, favoured, time, best);
}

#endif
