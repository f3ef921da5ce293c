/* The kernels' draw of a duration, for one sample. */
#ifndef MAXNPV_TESTS_SUPPORT_PLAIN_DRAW_H
#define MAXNPV_TESTS_SUPPORT_PLAIN_DRAW_H

#include "kernel/sample/sampling.h"

static inline uint32_t plain_scramble(uint32_t bits) {
    bits = (bits ^ bits >> 16) * 0x85EBCA6BU;
    bits = (bits ^ bits >> 13) * 0xC2B2AE35U;
    return bits ^ bits >> 16;
}

static inline float plain_unit(uint32_t half_word) {
    return ((float)half_word + 0.5F) / 65536;
}

static inline int plain_duration(const Odds *odds, int stated, int sample) {
    uint32_t pair = plain_scramble((uint32_t)sample * 0x9E3779B9U + odds->keys[0]);
    int u = (int)(pair >> 16);
    int v = (int)(pair & 0xFFFFU);
    float factor = odds->low + odds->by_least * plain_unit((uint32_t)min_int(u, v)) +
                   odds->by_most * plain_unit((uint32_t)max_int(u, v));
    float periods = factor * (float)stated;
    int whole = (int)periods;
    return whole +
           (periods - (float)whole > plain_unit(plain_scramble(pair ^ odds->keys[1]) >> 16));
}

#endif
