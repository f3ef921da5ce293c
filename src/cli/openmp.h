/* GOMP_CPU_AFFINITY has the OpenMP runtime bind threads, from before main on, with no regard for
 * the affinity mask that taskset or a scheduler gave. So it is hidden from the runtime. */
#ifndef MAXNPV_CLI_OPENMP_H
#define MAXNPV_CLI_OPENMP_H

/* Narrows the mask to the processors that the variable lists, and leaves pinning to the library. */
void openmp_heed_affinity(void);

#endif
