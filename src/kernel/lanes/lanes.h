/* The vector operations that the loops are written in, for the instruction set that the including
 * file is compiled for. `Times` holds TIME_LANES 16-bit times, `Rooms` ROOM_LANES 32-bit words,
 * `Wholes` and `Floats` as many signed ones and floats, and `Reals` REAL_LANES doubles. C's
 * operators work on all, and a comparison gives -1 or 0. */
#ifndef MAXNPV_KERNEL_LANES_LANES_H
#define MAXNPV_KERNEL_LANES_LANES_H

#include <stdint.h>
#include <string.h>

#if defined(LANES_AVX512)
#include "kernel/lanes/avx512.h"
#elif defined(LANES_AVX2)
#include "kernel/lanes/avx2.h"
#else
#include "kernel/lanes/portable.h"
#endif

static inline Times times_load(const int16_t *source) {
    Times times;
    memcpy(&times, source, sizeof times);
    return times;
}

static inline void times_store(int16_t *target, Times times) {
    memcpy(target, &times, sizeof times);
}

static inline Times times_all(int time) {
    return (Times){0} + (int16_t)time;
}

static inline Rooms rooms_load(const uint32_t *source) {
    Rooms rooms;
    memcpy(&rooms, source, sizeof rooms);
    return rooms;
}

static inline void rooms_store(uint32_t *target, Rooms rooms) {
    memcpy(target, &rooms, sizeof rooms);
}

static inline Rooms rooms_all(uint32_t word) {
    return (Rooms){0} + word;
}

static inline Wholes wholes_load(const int *source) {
    Wholes wholes;
    memcpy(&wholes, source, sizeof wholes);
    return wholes;
}

static inline void wholes_store(int *target, Wholes wholes) {
    memcpy(target, &wholes, sizeof wholes);
}

static inline Wholes wholes_all(int whole) {
    return (Wholes){0} + whole;
}

static inline Wholes wholes_choose(Wholes mask, Wholes where_set, Wholes elsewhere) {
    return (where_set & mask) | (elsewhere & ~mask);
}

/* A bit for each lane in which the two are equal. */
static inline unsigned wholes_equal_bits(Wholes a, Wholes b) {
    return rooms_equal_bits((Rooms)a, (Rooms)b);
}

/* Lists `first` plus the number of each bit that is set, and returns the end of the list. It may
 * write 64 entries whatever the count, which costs less than a mispredicted branch. */
static inline uint32_t *list_bits(uint32_t *list, uint64_t bits, uint32_t first) {
#if defined(LANES_AVX512)
    const Rooms lanes = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    for (uint32_t bit = 0; bit < 64; bit += ROOM_LANES) {
        __mmask16 set = (__mmask16)(bits >> bit);
        rooms_store(list, (Rooms)_mm512_maskz_compress_epi32(set, (__m512i)(lanes + first + bit)));
        list += __builtin_popcount(set);
    }
#else
    do {
        for (int k = 0; k < 8; k++) {
            *list = first + (uint32_t)__builtin_ctzll(bits | (uint64_t)1 << 63);
            list += bits != 0;
            bits &= bits - 1;
        }
    } while (bits != 0);
#endif
    return list;
}

static inline Reals reals_load(const void *source) {
    Reals reals;
    memcpy(&reals, source, sizeof reals);
    return reals;
}

static inline void reals_store(void *target, Reals reals) {
    memcpy(target, &reals, sizeof reals);
}

/* These two are only for sums that are exact: the order differs between widths. */

static inline Reals reals_suffix_sum(Reals reals) {
    Reals up_to = reals_prefix_sum(reals);
    return reals_all_last(up_to) - up_to + reals;
}

static inline double reals_sum(Reals reals) {
    return reals_first(reals_all_last(reals_prefix_sum(reals)));
}

#endif
