/* Which processors suit which worker, by the machine's cores and hardware threads (hwloc). */
#ifndef MAXNPV_PARALLEL_TOPOLOGY_H
#define MAXNPV_PARALLEL_TOPOLOGY_H

#include "base/buffer.h"

#include <hwloc.h>

/* This machine's, for hwloc_topology_destroy; NULL where hwloc cannot make it out. */
hwloc_topology_t topology_load(void);

/* Fills in an empty set for each of `count` workers, from at least as many allowed processors.
 * No two workers share a processor, and none share a core while another core is free.
 *
 * Fast cores come first, and a slower kind is used only when those run out. Otherwise spare cores
 * are divided among the workers instead of being left out. Processes that know nothing of each
 * other would all leave out the same ones, and crowd onto the rest.
 *
 * False if the topology lacks some of the allowed processors, or memory runs out. */
bool topology_place(hwloc_topology_t topology, hwloc_const_bitmap_t allowed, int count,
                    hwloc_bitmap_t *sets);

/* Adds the allowed processors of each kind of core, fastest first, as in "0-15 16-23". Adds nothing
 * where all are alike, or hwloc cannot rank them; before its release 2.4 it never can. */
void topology_describe_kinds(hwloc_topology_t topology, hwloc_const_bitmap_t allowed, Buffer *text);

#endif
