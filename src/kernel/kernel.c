#include "kernel/kernel.h"

const Kernel *kernel_select(KernelChoice choice) {
    bool any = choice == KERNEL_AUTO;
#if defined(__x86_64__)
    if ((any || choice == KERNEL_AVX512) && __builtin_cpu_supports("avx512f") &&
        __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512dq") &&
        __builtin_cpu_supports("avx512vl")) {
        return &kernel_avx512;
    }
    if ((any || choice == KERNEL_AVX2) && __builtin_cpu_supports("avx2")) {
        return &kernel_avx2;
    }
#endif
    return any || choice == KERNEL_PORTABLE ? &kernel_portable : NULL;
}
