/* Whole-number helpers. */
#ifndef MAXNPV_BASE_INTEGER_H
#define MAXNPV_BASE_INTEGER_H

static inline int min_int(int a, int b) {
    return a < b ? a : b;
}

static inline int max_int(int a, int b) {
    return a > b ? a : b;
}

static inline int clamp_int(int value, int low, int high) {
    return min_int(max_int(value, low), high);
}

/* The least multiple of `step` that is not below `value`, for value >= 0. */
static inline int round_up(int value, int step) {
    return (value + step - 1) / step * step;
}

#endif
