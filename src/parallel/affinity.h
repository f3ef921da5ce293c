/* The calling thread's affinity, as hwloc's sets of processors. hwloc's own calls for this need a
 * loaded topology, which can take longer than a solve. */
#ifndef MAXNPV_PARALLEL_AFFINITY_H
#define MAXNPV_PARALLEL_AFFINITY_H

#include "base/buffer.h"

#include <hwloc.h>

/* Where the calling thread may run, for hwloc_bitmap_free: empty if the system does not tell, and
 * NULL when out of memory. */
hwloc_bitmap_t affinity_of_thread(void);
/* Confines the calling thread. A refusal costs speed at most, and so is not reported. */
void affinity_bind_thread(hwloc_const_bitmap_t processors);

/* Adds a set as "0-3,8". */
void affinity_describe(hwloc_const_bitmap_t processors, Buffer *text);

#endif
