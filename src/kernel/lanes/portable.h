/* Lanes for any processor: the compiler's generic 16-byte vectors of whole numbers, and plain
 * doubles. */
#ifndef MAXNPV_KERNEL_LANES_PORTABLE_H
#define MAXNPV_KERNEL_LANES_PORTABLE_H

#include <stdint.h>

enum { TIME_LANES = 8, REAL_LANES = 1, ROOM_LANES = 4 };

typedef int16_t Times __attribute__((vector_size(16)));
typedef uint16_t UnsignedTimes __attribute__((vector_size(16)));
typedef uint32_t Rooms __attribute__((vector_size(16)));
typedef int32_t Wholes __attribute__((vector_size(16)));
typedef float Floats __attribute__((vector_size(16)));
typedef double Reals;

static inline Times times_choose(Times mask, Times where_set, Times elsewhere) {
    return (where_set & mask) | (elsewhere & ~mask);
}

static inline Times times_min(Times a, Times b) {
    return times_choose(a < b, a, b);
}

static inline Times times_max(Times a, Times b) {
    return times_choose(a > b, a, b);
}

static inline Times times_min_unsigned(Times a, Times b) {
    return times_choose((UnsignedTimes)a < (UnsignedTimes)b, a, b);
}

static inline uint32_t times_nonzero_bits(Times times) {
    Times bits = (times != 0) & (Times){1, 2, 4, 8, 16, 32, 64, 128};
    uint32_t all = 0;
    for (int lane = 0; lane < TIME_LANES; lane++) {
        all |= (uint16_t)bits[lane];
    }
    return all;
}

static inline uint32_t rooms_equal_bits(Rooms a, Rooms b) {
    Rooms bits = (Rooms)(a == b) & (Rooms){1, 2, 4, 8};
    return bits[0] | bits[1] | bits[2] | bits[3];
}

static inline Rooms rooms_where(uint32_t bits, Rooms rooms) {
    const Rooms lanes = {1, 2, 4, 8};
    return rooms & (Rooms)((lanes & bits) == lanes);
}

static inline Wholes wholes_min(Wholes a, Wholes b) {
    return b + ((a - b) & (a < b));
}

static inline Wholes wholes_max(Wholes a, Wholes b) {
    return b + ((a - b) & (a > b));
}

static inline Wholes wholes_gather(const int *table, Wholes indices) {
    return (Wholes){table[indices[0]], table[indices[1]], table[indices[2]], table[indices[3]]};
}

static inline Reals reals_max(Reals a, Reals b) {
    return a > b ? a : b;
}

static inline Reals reals_min(Reals a, Reals b) {
    return a < b ? a : b;
}

/* By index, since a branch would often be mispredicted. */
static inline Reals reals_choose(uint32_t bits, Reals where_set, Reals elsewhere) {
    const Reals both[] = {elsewhere, where_set};
    return both[bits & 1];
}

static inline Reals reals_keep_first(Reals reals, int count, double rest) {
    return count > 0 ? reals : rest;
}

static inline Reals reals_where_above(Reals a, Reals b, Reals value) {
    return a > b ? value : 0;
}

static inline unsigned reals_equal_bits(Reals a, Reals b) {
    return a == b;
}

/* With one lane, nothing crosses lanes. */
#define reals_all(real) ((double)(real))
#define reals_first(reals) (reals)
#define reals_all_first(reals) (reals)
#define reals_all_last(reals) (reals)
#define reals_prefix_sum(reals) (reals)
#define reals_prefix_max(reals) (reals)
#define reals_suffix_max(reals) (reals)

#endif
