#include "parallel/placement.h"

#include "base/integer.h"
#include "parallel/topology.h"

#include <limits.h>
#include <omp.h>
#include <stdlib.h>

static bool add_place(hwloc_bitmap_t processors, int place) {
    int count = omp_get_place_num_procs(place);
    int *cpus = calloc((size_t)count + 1, sizeof *cpus);
    bool ok = cpus != NULL;
    if (ok) {
        omp_get_place_proc_ids(place, cpus);
    }
    for (int k = 0; ok && k < count; k++) {
        ok = hwloc_bitmap_set(processors, (unsigned)cpus[k]) == 0;
    }
    free(cpus);
    return ok;
}

/* A runtime that binds has pinned the main thread before main, so the thread's own mask no
 * longer shows what the process was given. The runtime's places do, unless they are more than it
 * was given: those of GOMP_CPU_AFFINITY pay no heed to the mask. */
static bool find_allowed(Placement *placement) {
    if (omp_get_proc_bind() != omp_proc_bind_false && omp_get_num_places() > 0) {
        placement->allowed = hwloc_bitmap_alloc();
        bool ok = placement->allowed != NULL;
        for (int place = 0; ok && place < omp_get_num_places(); place++) {
            ok = add_place(placement->allowed, place);
        }
        placement->by_openmp = ok && hwloc_bitmap_weight(placement->allowed) <= omp_get_num_procs();
        if (!ok || placement->by_openmp) {
            return ok;
        }
        hwloc_bitmap_free(placement->allowed);
    }
    placement->allowed = affinity_of_thread();
    return placement->allowed != NULL;
}

static int count_threads(const PoolOptions *options, int processors) {
    int threads = options->threads;
    if (threads == 0) {
        bool capped = processors == 0 || getenv("OMP_NUM_THREADS") != NULL;
        threads = processors == 0 ? INT_MAX : processors;
        threads = capped ? min_int(threads, omp_get_max_threads()) : threads;
    }
    return options->most_threads > 0 ? min_int(threads, options->most_threads) : threads;
}

static bool allocate_sets(Placement *placement) {
    placement->sets = calloc((size_t)placement->threads, sizeof(hwloc_bitmap_t));
    bool ok = placement->sets != NULL;
    for (int worker = 0; ok && worker < placement->threads; worker++) {
        placement->sets[worker] = hwloc_bitmap_alloc();
        ok = placement->sets[worker] != NULL;
    }
    return ok;
}

static void release_sets(Placement *placement) {
    for (int worker = 0; placement->sets != NULL && worker < placement->threads; worker++) {
        hwloc_bitmap_free(placement->sets[worker]);
    }
    free(placement->sets);
    placement->sets = NULL;
}

static bool fill_processors(Placement *placement) {
    bool ok = true;
    int cpu = -1;
    for (int worker = 0; ok && worker < placement->threads; worker++) {
        cpu = hwloc_bitmap_next(placement->allowed, cpu);
        ok = hwloc_bitmap_set(placement->sets[worker], (unsigned)cpu) == 0;
    }
    return ok;
}

bool placement_open(Placement *placement, const PoolOptions *options, int *wanted, Error *error) {
    *placement = (Placement){0};
    if (!find_allowed(placement)) {
        return FAIL_MEMORY(error);
    }
    *wanted = count_threads(options, hwloc_bitmap_weight(placement->allowed));
    return true;
}

/* `topology` may be NULL. Where placing fails, the workers still run, unpinned. */
static bool pin_workers(Placement *placement, hwloc_topology_t topology) {
    bool is_mixed = placement->kinds.size > 0;
    /* On equal cores, a single worker is best left to the system. */
    if (placement->threads == 1 && !is_mixed) {
        return true;
    }
    if (!allocate_sets(placement)) {
        return false;
    }
    bool fills_all = !is_mixed && placement->threads == hwloc_bitmap_weight(placement->allowed);
    bool placed = fills_all
                      ? fill_processors(placement)
                      : topology != NULL && topology_place(topology, placement->allowed,
                                                           placement->threads, placement->sets);
    if (!placed) {
        release_sets(placement);
    }
    return true;
}

bool placement_plan(Placement *placement, const PoolOptions *options, Error *error) {
    int processors = hwloc_bitmap_weight(placement->allowed);
    bool pins = !options->no_pin && !placement->by_openmp && placement->threads <= processors;
    /* Loading the topology can take longer than a solve, so short work does without it unless
     * some processors are to be left over. */
    bool must_choose = pins && placement->threads > 1 && placement->threads < processors;
    hwloc_topology_t topology = options->timed || must_choose ? topology_load() : NULL;
    if (topology != NULL) {
        topology_describe_kinds(topology, placement->allowed, &placement->kinds);
    }
    bool ok = !placement->kinds.failed && (!pins || pin_workers(placement, topology));
    if (topology != NULL) {
        hwloc_topology_destroy(topology);
    }
    return ok || FAIL_MEMORY(error);
}

void placement_release(Placement *placement) {
    release_sets(placement);
    hwloc_bitmap_free(placement->allowed);
    placement->allowed = NULL;
    buffer_release(&placement->kinds);
}

void placement_enter(const Placement *placement, int worker) {
    if (placement->sets != NULL) {
        affinity_bind_thread(placement->sets[worker]);
    } else if (!placement->by_openmp) {
        /* The runtime keeps its threads, which may date from a time when more was allowed. */
        affinity_bind_thread(placement->allowed);
    }
}

void placement_describe(const Placement *placement, Buffer *text) {
    if (placement->sets == NULL) {
        buffer_add(text, placement->by_openmp ? "openmp" : "none");
        return;
    }
    for (int worker = 0; worker < placement->threads; worker++) {
        buffer_add(text, worker > 0 ? " " : "");
        affinity_describe(placement->sets[worker], text);
    }
}
