#include "parallel/placement.h"

#include "base/integer.h"
#include "parallel/topology.h"

#include <omp.h>
#include <stdlib.h>

/* A runtime that binds has pinned the main thread before main, so the thread's own mask no
 * longer shows what the process was given. The runtime's places do. */
static CpuMask processors_of_places(void) {
    CpuMask mask = {0};
    int cpus[MOST_CPUS];
    for (int place = 0; place < omp_get_num_places(); place++) {
        int count = omp_get_place_num_procs(place);
        if (count <= MOST_CPUS) {
            omp_get_place_proc_ids(place, cpus);
            for (int k = 0; k < count; k++) {
                cpu_mask_add(&mask, cpus[k]);
            }
        }
    }
    return mask;
}

static int default_threads(int processors) {
    if (processors == 0) {
        return omp_get_max_threads();
    }
    bool capped = getenv("OMP_NUM_THREADS") != NULL;
    return capped ? min_int(processors, omp_get_max_threads()) : processors;
}

static void fill_processors(Placement *placement) {
    int worker = 0;
    for (int cpu = 0; worker < placement->threads; cpu++) {
        if (cpu_mask_has(&placement->allowed, cpu)) {
            cpu_mask_add(&placement->masks[worker++], cpu);
        }
    }
}

static bool choose_processors(Placement *placement) {
    hwloc_topology_t topology = topology_load();
    if (topology == NULL) {
        return false;
    }
    bool ok = topology_place(topology, &placement->allowed, placement->threads, placement->masks);
    hwloc_topology_destroy(topology);
    return ok;
}

bool placement_plan(Placement *placement, const PoolOptions *options, Error *error) {
    *placement = (Placement){.allowed = cpu_mask_of_thread()};
    if (omp_get_proc_bind() != omp_proc_bind_false && omp_get_num_places() > 0) {
        placement->by_openmp = true;
        placement->allowed = processors_of_places();
    }
    int processors = cpu_mask_count(&placement->allowed);
    int threads = options->threads > 0 ? options->threads : default_threads(processors);
    if (options->most_threads > 0) {
        threads = min_int(threads, options->most_threads);
    }
    placement->threads = min_int(threads, omp_get_thread_limit());
    if (options->no_pin || placement->by_openmp || placement->threads == 1 ||
        placement->threads > processors) {
        return true;
    }
    placement->masks = calloc((size_t)placement->threads, sizeof *placement->masks);
    if (placement->masks == NULL) {
        return FAIL_MEMORY(error);
    }
    /* Loading the topology can take longer than a solve, so it is left for when there is a
     * choice to make. Where it fails, the workers still run, unpinned. */
    if (placement->threads == processors) {
        fill_processors(placement);
    } else if (!choose_processors(placement)) {
        placement_release(placement);
    }
    return true;
}

void placement_release(Placement *placement) {
    free(placement->masks);
    placement->masks = NULL;
}

void placement_enter(const Placement *placement, int worker) {
    if (placement->masks != NULL) {
        cpu_mask_bind_thread(&placement->masks[worker]);
    } else if (!placement->by_openmp) {
        /* The runtime keeps its threads, which may date from a time when more was allowed. */
        cpu_mask_bind_thread(&placement->allowed);
    }
}

void placement_describe(const Placement *placement, Buffer *text) {
    if (placement->masks == NULL) {
        buffer_add(text, placement->by_openmp ? "openmp" : "none");
        return;
    }
    for (int worker = 0; worker < placement->threads; worker++) {
        buffer_add(text, worker > 0 ? " " : "");
        cpu_mask_describe(&placement->masks[worker], text);
    }
}
