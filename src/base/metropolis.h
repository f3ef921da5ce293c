/* The rule that accepts a loss with probability exp(-loss / temperature). */
#ifndef MAXNPV_BASE_METROPOLIS_H
#define MAXNPV_BASE_METROPOLIS_H

#include "base/random.h"

#include <string.h>

/* -ln(u) for a uniform u in (0, 1): it exceeds x with probability exp(-x). With u = m 2^e and
 * z = (m - 1) / (m + 1) < 1/3, the series of ln(m) = 2 atanh(z) is cut off below 2e-7. */
static inline double random_exponential(Random *random) {
    double uniform = random_unit(random) + 0x1p-54;
    uint64_t bits = 0;
    memcpy(&bits, &uniform, sizeof bits);
    int exponent = (int)(bits >> 52) - 1023;
    bits = (bits & 0xFFFFFFFFFFFFFU) | 0x3FF0000000000000U;
    double mantissa = 0;
    memcpy(&mantissa, &bits, sizeof mantissa);
    double z = (mantissa - 1) / (mantissa + 1);
    double s = z * z;
    /* In pairs of terms, which the processor can work on at once. */
    double square = s * s;
    double series = (1 + s * (1. / 3)) + square * (1. / 5 + s * (1. / 7)) +
                    square * square * (1. / 9 + s * (1. / 11));
    return -0.6931471805599453 * exponent - 2 * z * series;
}

#endif
