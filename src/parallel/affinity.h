/* Sets of processors, by the operating system's numbers, and the calling thread's affinity. */
#ifndef MAXNPV_PARALLEL_AFFINITY_H
#define MAXNPV_PARALLEL_AFFINITY_H

#include "base/buffer.h"

#include <sched.h>

enum { MOST_CPUS = 8192 };

/* All zero is empty. One cpu_set_t is too small for the largest machines. */
typedef struct {
    cpu_set_t sets[MOST_CPUS / CPU_SETSIZE];
} CpuMask;

void cpu_mask_add(CpuMask *mask, int cpu);
bool cpu_mask_has(const CpuMask *mask, int cpu);
int cpu_mask_count(const CpuMask *mask);
/* As "0-3,8". */
void cpu_mask_describe(const CpuMask *mask, Buffer *text);

/* Where the calling thread may run; empty if the system does not tell. */
CpuMask cpu_mask_of_thread(void);
/* Confines the calling thread. A refusal costs speed at most, and so is not reported. */
void cpu_mask_bind_thread(const CpuMask *mask);

#endif
