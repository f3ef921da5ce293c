/* Compiles an instance to its sample table. */
#ifndef MAXNPV_KERNEL_SAMPLE_SAMPLING_BUILD_H
#define MAXNPV_KERNEL_SAMPLE_SAMPLING_BUILD_H

#include "kernel/sample/sampling.h"

/* For a schedulable instance of tasks that instance_extend has readied. False when out of memory.
 */
bool sample_table_build(SampleTable *table, const Instance *instance, uint64_t seed, Arena *arena);

/* About the work of playing and pricing a block from nothing, in nanoseconds. */
double sample_table_block_work(const SampleTable *table);

#endif
