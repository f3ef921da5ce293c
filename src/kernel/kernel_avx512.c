#include "kernel/kernel.h"

#if defined(__x86_64__)
#define LANES_AVX512
#include "kernel/loops.h"

const Kernel kernel_avx512 = KERNEL_NAMED("avx512");
#endif
