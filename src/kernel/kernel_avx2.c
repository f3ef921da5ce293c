#include "kernel/kernel.h"

#if defined(__x86_64__)
#define LANES_AVX2
#include "kernel/loops.h"

const Kernel kernel_avx2 = KERNEL_NAMED("avx2");
#endif
