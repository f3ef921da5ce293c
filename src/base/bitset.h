/* A set of small whole numbers with quick search for a neighbour. Each bit of `summary` says
 * whether a word of `words` has any bit set, so a search skips 4,096 absent numbers a step. */
#ifndef MAXNPV_BASE_BITSET_H
#define MAXNPV_BASE_BITSET_H

#include "base/memory.h"

#include <stdint.h>

typedef struct {
    uint64_t *words;
    uint64_t *summary;
    int summary_count;
} Bitset;

/* An empty set for the numbers 0 to `most`. Check the arena for failure. */
static inline Bitset bitset_new(int most, Arena *arena) {
    int summary_count = (most + 64) / 4096 + 1;
    return (Bitset){ARENA_ARRAY(arena, uint64_t, most / 64 + 1),
                    ARENA_ARRAY(arena, uint64_t, summary_count), summary_count};
}

static inline void bitset_add(Bitset *set, int number) {
    set->words[number >> 6] |= (uint64_t)1 << (number & 63);
    set->summary[number >> 12] |= (uint64_t)1 << (number >> 6 & 63);
}

static inline void bitset_remove(Bitset *set, int number) {
    set->words[number >> 6] &= ~((uint64_t)1 << (number & 63));
    set->summary[number >> 12] &= ~((uint64_t)(set->words[number >> 6] == 0) << (number >> 6 & 63));
}

/* The least member at or above `number`, or -1. */
static inline int bitset_next(const Bitset *set, int number) {
    uint64_t bits = set->words[number >> 6] >> (number & 63);
    if (bits != 0) {
        return number + __builtin_ctzll(bits);
    }
    int word = (number >> 6) + 1;
    for (uint64_t mask = ~(uint64_t)0 << (word & 63); word >> 6 < set->summary_count;
         word += 64, mask = ~(uint64_t)0) {
        bits = set->summary[word >> 6] & mask;
        if (bits != 0) {
            word = (word & ~63) + __builtin_ctzll(bits);
            return word * 64 + __builtin_ctzll(set->words[word]);
        }
    }
    return -1;
}

/* The greatest member at or below `number`, or -1. */
static inline int bitset_previous(const Bitset *set, int number) {
    uint64_t bits = number < 0 ? 0 : set->words[number >> 6] << (63 - (number & 63));
    if (bits != 0) {
        return number - __builtin_clzll(bits);
    }
    int word = number / 64 - 1;
    for (uint64_t mask = ~(uint64_t)0 >> (63 - (word & 63)); word >= 0;
         word -= 64, mask = ~(uint64_t)0) {
        bits = set->summary[word >> 6] & mask;
        if (bits != 0) {
            word = (word | 63) - __builtin_clzll(bits);
            return word * 64 + 63 - __builtin_clzll(set->words[word]);
        }
    }
    return -1;
}

#endif
