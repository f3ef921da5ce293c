/* Random streams (SplitMix64), keyed by hash so that no stream depends on another's use. */
#ifndef MAXNPV_BASE_RANDOM_H
#define MAXNPV_BASE_RANDOM_H

#include "base/hash.h"

typedef struct {
    uint64_t state;
} Random;

/* Stream number `index` of `subject`, such as the runs of an instance's hash. */
static inline Random random_stream(uint64_t seed, uint64_t subject, uint64_t index) {
    return (Random){hash_word(hash_word(hash_word(0, seed), subject), index)};
}

static inline uint64_t random_word(Random *random) {
    random->state += 0x9E3779B97F4A7C15U;
    uint64_t word = random->state;
    word = (word ^ word >> 30) * 0xBF58476D1CE4E5B9U;
    word = (word ^ word >> 27) * 0x94D049BB133111EBU;
    return word ^ word >> 31;
}

/* In [0, count), with a bias below count / 2^32. */
static inline int random_below(Random *random, int count) {
    return (int)((random_word(random) >> 32) * (uint64_t)count >> 32);
}

/* In [low, high]. */
static inline int random_between(Random *random, int low, int high) {
    return low + random_below(random, high - low + 1);
}

/* In [0, 1). */
static inline double random_unit(Random *random) {
    return (double)(random_word(random) >> 11) * 0x1p-53;
}

#endif
