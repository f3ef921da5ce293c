/* Moves that a run has refused, by the schedule that they were tried on. A cold run draws the same
 * ones again and again, and its descents come by the same schedules. This is a cache: a refusal may
 * be forgotten, and a clash of hashes costs no more than one move. */
#ifndef MAXNPV_ANNEAL_SETTLE_REFUSALS_H
#define MAXNPV_ANNEAL_SETTLE_REFUSALS_H

#include "anneal/settle/walker.h"
#include "anneal/tuning.h"

#include <math.h>

typedef struct {
    uint32_t tag;
    float most_gain;
} Refusal;

/* Where the refusal of one move would be. */
typedef struct {
    Refusal *slot;
    uint32_t tag;
} RefusalPlace;

/* Check the arena for failure. */
static inline Refusal *refusals_new(Arena *arena) {
    return ARENA_ARRAY(arena, Refusal, 1 << REFUSAL_BITS);
}

/* Nodes and times of the lag table fit in 16 bits. */
static inline uint64_t refusal_word(int a, int b, int c, int d) {
    return (uint64_t)a << 48 ^ (uint64_t)b << 32 ^ (uint64_t)c << 16 ^ (uint16_t)d;
}

static inline RefusalPlace refusals_find(Refusal *refusals, const Walker *walker,
                                         const Move *move) {
    const Target *both = move->targets;
    uint64_t targets = refusal_word(both[0].node, both[0].time, both[1].node, both[1].time);
    uint64_t rest = refusal_word(2 * move->target_count + move->carry, move->slide.first,
                                 move->slide.last, move->slide.step);
    uint64_t key = walker->fingerprint + targets * 0x9E3779B97F4A7C15U + rest * 0x94D049BB133111EBU;
    key = (key ^ key >> 32) * 0xBF58476D1CE4E5B9U;
    return (RefusalPlace){&refusals[key >> (64 - REFUSAL_BITS)], (uint32_t)(key >> 16)};
}

static inline bool refusal_holds(RefusalPlace place, double least_gain) {
    return (place.slot->tag == place.tag) & (place.slot->most_gain < least_gain);
}

/* After a step that the walker has refused. Over the credit limit, a loss may pay at another
 * charge. */
static inline void refusal_note(RefusalPlace place, const Walker *walker) {
    if (walker->excess == 0) {
        float most_gain = walker->change_count > 0 ? (float)walker->appraised.gain : -INFINITY;
        *place.slot = (Refusal){place.tag, most_gain};
    }
}

#endif
