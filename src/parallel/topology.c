#include "parallel/topology.h"

hwloc_topology_t topology_load(void) {
    hwloc_topology_t topology = NULL;
    if (hwloc_topology_init(&topology) != 0) {
        return NULL;
    }
    /* One way of discovery visits every processor, allowed or not. Linux tells enough without. */
    hwloc_topology_set_components(topology, HWLOC_TOPOLOGY_COMPONENTS_FLAG_BLACKLIST, "x86");
    hwloc_topology_set_cache_types_filter(topology, HWLOC_TYPE_FILTER_KEEP_NONE);
    if (hwloc_topology_load(topology) != 0) {
        hwloc_topology_destroy(topology);
        return NULL;
    }
    return topology;
}

typedef struct {
    hwloc_topology_t topology;
    hwloc_const_bitmap_t allowed;
} Machine;

/* The core's allowed processor number `rank`, from 0; -1 past the last. */
static int processor_of(const Machine *machine, hwloc_obj_t core, int rank) {
    int cpu = hwloc_bitmap_first(core->cpuset);
    for (; cpu >= 0; cpu = hwloc_bitmap_next(core->cpuset, cpu)) {
        if (hwloc_bitmap_isset(machine->allowed, (unsigned)cpu) && rank-- == 0) {
            break;
        }
    }
    return cpu;
}

/* The next core with an allowed processor; the first for NULL, and NULL after the last. */
static hwloc_obj_t next_core(const Machine *machine, hwloc_obj_t core) {
    int depth = hwloc_get_type_or_below_depth(machine->topology, HWLOC_OBJ_CORE);
    do {
        core = hwloc_get_next_obj_by_depth(machine->topology, depth, core);
    } while (core != NULL && processor_of(machine, core, 0) < 0);
    return core;
}

/* Cores come socket by socket, so a worker's run of them lies close together. */
static bool divide_cores(const Machine *machine, int cores, int count, hwloc_bitmap_t *sets) {
    bool ok = true;
    hwloc_obj_t core = NULL;
    for (int number = 0; ok && (core = next_core(machine, core)) != NULL; number++) {
        hwloc_bitmap_t set = sets[number * count / cores];
        ok = hwloc_bitmap_or(set, set, core->cpuset) == 0 &&
             hwloc_bitmap_and(set, set, machine->allowed) == 0;
    }
    return ok;
}

/* Hands out the first processor of every core, then the second, and so on. */
static bool deal_processors(const Machine *machine, int count, hwloc_bitmap_t *sets) {
    bool ok = true;
    int worker = 0;
    for (int rank = 0; worker < count; rank++) {
        hwloc_obj_t core = NULL;
        while (worker < count && (core = next_core(machine, core)) != NULL) {
            int cpu = processor_of(machine, core, rank);
            if (cpu >= 0) {
                ok &= hwloc_bitmap_set(sets[worker++], (unsigned)cpu) == 0;
            }
        }
    }
    return ok;
}

bool topology_place(hwloc_topology_t topology, hwloc_const_bitmap_t allowed, int count,
                    hwloc_bitmap_t *sets) {
    if (!hwloc_bitmap_isincluded(allowed, hwloc_topology_get_topology_cpuset(topology))) {
        return false;
    }
    Machine machine = {topology, allowed};
    int cores = 0;
    for (hwloc_obj_t core = NULL; (core = next_core(&machine, core)) != NULL;) {
        cores++;
    }
    return count <= cores ? divide_cores(&machine, cores, count, sets)
                          : deal_processors(&machine, count, sets);
}
