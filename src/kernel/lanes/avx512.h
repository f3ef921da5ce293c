/* Lanes for AVX-512. */
#ifndef MAXNPV_KERNEL_LANES_AVX512_H
#define MAXNPV_KERNEL_LANES_AVX512_H

#include <immintrin.h>
#include <stdint.h>

enum { TIME_LANES = 32, REAL_LANES = 8, ROOM_LANES = 16 };

typedef int16_t Times __attribute__((vector_size(64)));
typedef uint32_t Rooms __attribute__((vector_size(64)));
typedef int32_t Wholes __attribute__((vector_size(64)));
typedef float Floats __attribute__((vector_size(64)));
typedef double Reals __attribute__((vector_size(64)));

#define times_min(a, b) ((Times)_mm512_min_epi16((__m512i)(a), (__m512i)(b)))
#define times_max(a, b) ((Times)_mm512_max_epi16((__m512i)(a), (__m512i)(b)))
#define times_min_unsigned(a, b) ((Times)_mm512_min_epu16((__m512i)(a), (__m512i)(b)))
#define times_nonzero_bits(times) _mm512_test_epi16_mask((__m512i)(times), (__m512i)(times))
#define rooms_equal_bits(a, b) _mm512_cmpeq_epi32_mask((__m512i)(a), (__m512i)(b))
#define rooms_where(bits, rooms)                                                                   \
    ((Rooms)_mm512_maskz_mov_epi32((__mmask16)(bits), (__m512i)(rooms)))
#define wholes_min(a, b) ((Wholes)_mm512_min_epi32((__m512i)(a), (__m512i)(b)))
#define wholes_max(a, b) ((Wholes)_mm512_max_epi32((__m512i)(a), (__m512i)(b)))
#define wholes_gather(table, indices) ((Wholes)_mm512_i32gather_epi32((__m512i)(indices), table, 4))
#define reals_max _mm512_max_pd
#define reals_min _mm512_min_pd
#define reals_equal_bits(a, b) _mm512_cmp_pd_mask(a, b, _CMP_EQ_OQ)
#define reals_where_above(a, b, value)                                                             \
    _mm512_maskz_mov_pd(_mm512_cmp_pd_mask(a, b, _CMP_GT_OQ), value)
#define reals_choose(bits, where_set, elsewhere)                                                   \
    _mm512_mask_blend_pd((__mmask8)(bits), elsewhere, where_set)
#define reals_all _mm512_set1_pd
#define reals_first _mm512_cvtsd_f64
#define reals_all_first(reals) _mm512_broadcastsd_pd(_mm512_castpd512_pd128(reals))
#define reals_all_last(reals) _mm512_permutexvar_pd(_mm512_set1_epi64(7), reals)

static inline Reals reals_keep_first(Reals reals, int count, double rest) {
    __m256i lanes = _mm256_set_epi32(7, 6, 5, 4, 3, 2, 1, 0);
    __mmask8 kept = _mm256_cmpgt_epi32_mask(_mm256_set1_epi32(count), lanes);
    return _mm512_mask_blend_pd(kept, reals_all(rest), reals);
}

/* Scans double their reach in each step: within pairs, within halves, and across the halves. */

static inline Reals reals_prefix_sum(Reals reals) {
    reals += _mm512_maskz_unpacklo_pd(0xAA, reals, reals);
    reals += _mm512_maskz_permutex_pd(0xCC, reals, _MM_SHUFFLE(1, 1, 1, 1));
    return reals + _mm512_maskz_permutexvar_pd(0xF0, _mm512_set1_epi64(3), reals);
}

static inline Reals reals_prefix_max(Reals reals) {
    reals = reals_max(reals, _mm512_unpacklo_pd(reals, reals));
    reals = reals_max(reals, _mm512_permutex_pd(reals, _MM_SHUFFLE(1, 1, 1, 0)));
    return reals_max(reals, _mm512_permutexvar_pd(_mm512_set_epi64(3, 3, 3, 3, 3, 2, 1, 0), reals));
}

static inline Reals reals_suffix_max(Reals reals) {
    reals = reals_max(reals, _mm512_unpackhi_pd(reals, reals));
    reals = reals_max(reals, _mm512_permutex_pd(reals, _MM_SHUFFLE(3, 2, 2, 2)));
    return reals_max(reals, _mm512_permutexvar_pd(_mm512_set_epi64(7, 6, 5, 4, 4, 4, 4, 4), reals));
}

#endif
