/* The number of workers, and the processors that each may run on. */
#ifndef MAXNPV_PARALLEL_PLACEMENT_H
#define MAXNPV_PARALLEL_PLACEMENT_H

#include "parallel/affinity.h"
#include "parallel/pool_options.h"

typedef struct {
    int threads;
    hwloc_bitmap_t allowed;
    hwloc_bitmap_t
        *sets;      /* one for each worker, within `allowed`; NULL where workers are not pinned */
    Buffer kinds;   /* the allowed processors of each kind, fastest first; empty if not known to
                       differ */
    bool by_openmp; /* OMP_PROC_BIND or OMP_PLACES has the OpenMP runtime pin them instead */
} Placement;

/* Finds what the calling thread's affinity mask allows, and how many workers the options want.
 * Release the placement also after a failure. */
bool placement_open(Placement *placement, const PoolOptions *options, int *wanted, Error *error);
/* Chooses the processors, once `threads` is set to the workers that there really are. */
bool placement_plan(Placement *placement, const PoolOptions *options, Error *error);
void placement_release(Placement *placement);

/* Moves the calling thread to the processors of worker number `worker`. */
void placement_enter(const Placement *placement, int worker);

/* Adds "none", "openmp", or each worker's processors, as in "0,4 1,5". */
void placement_describe(const Placement *placement, Buffer *text);

#endif
