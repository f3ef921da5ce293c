#include "parallel/affinity.h"

#include "batch/merge/ranges.h"

void cpu_mask_add(CpuMask *mask, int cpu) {
    CPU_SET_S((size_t)cpu, sizeof mask->sets, mask->sets);
}

bool cpu_mask_has(const CpuMask *mask, int cpu) {
    return CPU_ISSET_S((size_t)cpu, sizeof mask->sets, mask->sets);
}

int cpu_mask_count(const CpuMask *mask) {
    return CPU_COUNT_S(sizeof mask->sets, mask->sets);
}

static bool has_cpu(const void *mask, int cpu) {
    return cpu_mask_has(mask, cpu);
}

void cpu_mask_describe(const CpuMask *mask, Buffer *text) {
    ranges_describe(text, has_cpu, mask, MOST_CPUS);
}

CpuMask cpu_mask_of_thread(void) {
    CpuMask mask = {0};
    sched_getaffinity(0, sizeof mask.sets, mask.sets);
    return mask;
}

void cpu_mask_bind_thread(const CpuMask *mask) {
    sched_setaffinity(0, sizeof mask->sets, mask->sets);
}
