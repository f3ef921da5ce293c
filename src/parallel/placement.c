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
 * longer shows what the process was given. The runtime's places do. */
static bool find_allowed(Placement *placement) {
    placement->by_openmp = omp_get_proc_bind() != omp_proc_bind_false && omp_get_num_places() > 0;
    placement->allowed = placement->by_openmp ? hwloc_bitmap_alloc() : affinity_of_thread();
    bool ok = placement->allowed != NULL;
    for (int place = 0; ok && placement->by_openmp && place < omp_get_num_places(); place++) {
        ok = add_place(placement->allowed, place);
    }
    return ok;
}

static int count_threads(const PoolOptions *options, int processors) {
    int threads = options->threads;
    if (threads == 0) {
        bool capped = processors == 0 || getenv("OMP_NUM_THREADS") != NULL;
        threads = processors == 0 ? INT_MAX : processors;
        threads = capped ? min_int(threads, omp_get_max_threads()) : threads;
    }
    if (options->most_threads > 0) {
        threads = min_int(threads, options->most_threads);
    }
    return min_int(threads, omp_get_thread_limit());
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

static bool choose_processors(Placement *placement) {
    hwloc_topology_t topology = topology_load();
    if (topology == NULL) {
        return false;
    }
    bool ok = topology_place(topology, placement->allowed, placement->threads, placement->sets);
    hwloc_topology_destroy(topology);
    return ok;
}

bool placement_plan(Placement *placement, const PoolOptions *options, Error *error) {
    *placement = (Placement){0};
    if (!find_allowed(placement)) {
        return FAIL_MEMORY(error);
    }
    int processors = hwloc_bitmap_weight(placement->allowed);
    placement->threads = count_threads(options, processors);
    if (options->no_pin || placement->by_openmp || placement->threads == 1 ||
        placement->threads > processors) {
        return true;
    }
    if (!allocate_sets(placement)) {
        return FAIL_MEMORY(error);
    }
    /* Loading the topology can take longer than a solve, so it is left for when there is a
     * choice to make. Where it fails, the workers still run, unpinned. */
    if (!(placement->threads == processors ? fill_processors : choose_processors)(placement)) {
        release_sets(placement);
    }
    return true;
}

void placement_release(Placement *placement) {
    release_sets(placement);
    hwloc_bitmap_free(placement->allowed);
    placement->allowed = NULL;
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
