/* Lanes for AVX2. */
#ifndef MAXNPV_KERNEL_LANES_AVX2_H
#define MAXNPV_KERNEL_LANES_AVX2_H

#include <immintrin.h>
#include <stdint.h>

enum { TIME_LANES = 16, REAL_LANES = 4, ROOM_LANES = 8 };

typedef int16_t Times __attribute__((vector_size(32)));
typedef uint32_t Rooms __attribute__((vector_size(32)));
typedef int32_t Wholes __attribute__((vector_size(32)));
typedef float Floats __attribute__((vector_size(32)));
typedef double Reals __attribute__((vector_size(32)));

#define times_min(a, b) ((Times)_mm256_min_epi16((__m256i)(a), (__m256i)(b)))
#define times_max(a, b) ((Times)_mm256_max_epi16((__m256i)(a), (__m256i)(b)))
#define times_min_unsigned(a, b) ((Times)_mm256_min_epu16((__m256i)(a), (__m256i)(b)))
#define wholes_min(a, b) ((Wholes)_mm256_min_epi32((__m256i)(a), (__m256i)(b)))
#define wholes_max(a, b) ((Wholes)_mm256_max_epi32((__m256i)(a), (__m256i)(b)))
#define wholes_gather(table, indices) ((Wholes)_mm256_i32gather_epi32(table, (__m256i)(indices), 4))
#define reals_max _mm256_max_pd
#define reals_min _mm256_min_pd
#define reals_equal_bits(a, b) ((unsigned)_mm256_movemask_pd(_mm256_cmp_pd(a, b, _CMP_EQ_OQ)))
#define reals_where_above(a, b, value) _mm256_and_pd(_mm256_cmp_pd(a, b, _CMP_GT_OQ), value)
#define reals_all _mm256_set1_pd
#define reals_first _mm256_cvtsd_f64
#define reals_all_first(reals) PICK_LANES(reals, 0, 0, 0, 0)
#define reals_all_last(reals) PICK_LANES(reals, 3, 3, 3, 3)

#define PICK_LANES(reals, a, b, c, d) _mm256_permute4x64_pd(reals, _MM_SHUFFLE(d, c, b, a))

static inline uint32_t times_nonzero_bits(Times times) {
    __m256i set = (__m256i)(times != 0);
    __m128i bytes = _mm_packs_epi16(_mm256_castsi256_si128(set), _mm256_extracti128_si256(set, 1));
    return (uint32_t)_mm_movemask_epi8(bytes);
}

static inline uint32_t rooms_equal_bits(Rooms a, Rooms b) {
    return (uint32_t)_mm256_movemask_ps((__m256)(a == b));
}

static inline Rooms rooms_where(uint32_t bits, Rooms rooms) {
    const Rooms lanes = {1, 2, 4, 8, 16, 32, 64, 128};
    return rooms & (Rooms)((lanes & bits) == lanes);
}

static inline Reals reals_choose(uint32_t bits, Reals where_set, Reals elsewhere) {
    __m256i signs =
        _mm256_sllv_epi64(_mm256_set1_epi32((int)bits), _mm256_set_epi64x(60, 61, 62, 63));
    return _mm256_blendv_pd(elsewhere, where_set, _mm256_castsi256_pd(signs));
}

static inline Reals reals_keep_first(Reals reals, int count, double rest) {
    __m256i kept = _mm256_cmpgt_epi64(_mm256_set1_epi64x(count), _mm256_set_epi64x(3, 2, 1, 0));
    return _mm256_blendv_pd(reals_all(rest), reals, _mm256_castsi256_pd(kept));
}

static inline Reals reals_prefix_sum(Reals reals) {
    reals += _mm256_unpacklo_pd(_mm256_setzero_pd(), reals);
    return reals + _mm256_blend_pd(_mm256_setzero_pd(), PICK_LANES(reals, 0, 0, 1, 1), 0xC);
}

static inline Reals reals_prefix_max(Reals reals) {
    reals = reals_max(reals, _mm256_unpacklo_pd(reals, reals));
    return reals_max(reals, PICK_LANES(reals, 0, 1, 1, 1));
}

static inline Reals reals_suffix_max(Reals reals) {
    reals = reals_max(reals, _mm256_unpackhi_pd(reals, reals));
    return reals_max(reals, PICK_LANES(reals, 2, 2, 2, 3));
}

#endif
