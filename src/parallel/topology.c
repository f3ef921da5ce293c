#include "parallel/topology.h"

#include "base/integer.h"
#include "parallel/affinity.h"

#include <stdlib.h>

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
    hwloc_const_bitmap_t processors;
    int speed; /* the rank of its kind, higher for faster; -1 where that is not known */
    int number;
} Core;

/* The cores with an allowed processor: fastest first, and otherwise socket by socket. */
typedef struct {
    hwloc_const_bitmap_t allowed;
    Core *cores;
    int count;
} Machine;

static int speed_of(hwloc_topology_t topology, hwloc_const_bitmap_t processors) {
    int speed = -1;
#if HWLOC_API_VERSION >= 0x00020400
    int kind = hwloc_cpukinds_get_by_cpuset(topology, processors, 0);
    if (kind >= 0) {
        hwloc_cpukinds_get_info(topology, (unsigned)kind, NULL, &speed, NULL, NULL, 0);
    }
#else
    (void)topology;
    (void)processors;
#endif
    return speed;
}

static int compare_cores(const void *first, const void *second) {
    const Core *a = first;
    const Core *b = second;
    return a->speed != b->speed ? b->speed - a->speed : a->number - b->number;
}

/* `cores` is NULL when out of memory; the caller frees it. */
static Machine survey(hwloc_topology_t topology, hwloc_const_bitmap_t allowed) {
    int depth = hwloc_get_type_or_below_depth(topology, HWLOC_OBJ_CORE);
    unsigned all = hwloc_get_nbobjs_by_depth(topology, depth);
    Machine machine = {allowed, calloc(all + 1, sizeof(Core)), 0};
    if (machine.cores == NULL) {
        return machine;
    }
    for (unsigned number = 0; number < all; number++) {
        hwloc_const_bitmap_t processors = hwloc_get_obj_by_depth(topology, depth, number)->cpuset;
        if (hwloc_bitmap_intersects(processors, allowed)) {
            machine.cores[machine.count++] =
                (Core){processors, speed_of(topology, processors), (int)number};
        }
    }
    qsort(machine.cores, (size_t)machine.count, sizeof(Core), compare_cores);
    return machine;
}

/* The first core after `first` that is of another kind, or the count of all. */
static int end_of_kind(const Machine *machine, int first) {
    int end = first;
    while (end < machine->count && machine->cores[end].speed == machine->cores[first].speed) {
        end++;
    }
    return end;
}

static bool add_core(const Machine *machine, int core, hwloc_bitmap_t set) {
    return hwloc_bitmap_or(set, set, machine->cores[core].processors) == 0 &&
           hwloc_bitmap_and(set, set, machine->allowed) == 0;
}

/* The cores of a kind are divided among as many workers as are left, so that a worker never has
 * two kinds, and its run of cores lies close together. */
static bool divide_cores(const Machine *machine, int count, hwloc_bitmap_t *sets) {
    bool ok = true;
    for (int first = 0; first < count; first = end_of_kind(machine, first)) {
        int cores = end_of_kind(machine, first) - first;
        int workers = min_int(cores, count - first);
        for (int k = 0; ok && k < cores; k++) {
            ok = add_core(machine, first + k, sets[first + k * workers / cores]);
        }
    }
    return ok;
}

/* The core's allowed processor number `rank`, from 0; -1 past the last. */
static int processor_of(const Machine *machine, int core, int rank) {
    hwloc_const_bitmap_t processors = machine->cores[core].processors;
    int cpu = hwloc_bitmap_first(processors);
    for (; cpu >= 0; cpu = hwloc_bitmap_next(processors, cpu)) {
        if (hwloc_bitmap_isset(machine->allowed, (unsigned)cpu) && rank-- == 0) {
            break;
        }
    }
    return cpu;
}

/* Hands out the first processor of every core, then the second, and so on. */
static bool deal_processors(const Machine *machine, int count, hwloc_bitmap_t *sets) {
    bool ok = true;
    int worker = 0;
    for (int rank = 0; worker < count; rank++) {
        for (int core = 0; worker < count && core < machine->count; core++) {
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
    Machine machine = survey(topology, allowed);
    bool ok = machine.cores != NULL &&
              hwloc_bitmap_isincluded(allowed, hwloc_topology_get_topology_cpuset(topology)) &&
              (count <= machine.count ? divide_cores : deal_processors)(&machine, count, sets);
    free(machine.cores);
    return ok;
}

void topology_describe_kinds(hwloc_topology_t topology, hwloc_const_bitmap_t allowed,
                             Buffer *text) {
    Machine machine = survey(topology, allowed);
    hwloc_bitmap_t kind = hwloc_bitmap_alloc();
    bool ok = machine.cores != NULL && kind != NULL;
    bool is_mixed = ok && end_of_kind(&machine, 0) < machine.count;
    for (int core = 0; is_mixed && ok && core < machine.count;) {
        buffer_add(text, core > 0 ? " " : "");
        hwloc_bitmap_zero(kind);
        for (int end = end_of_kind(&machine, core); ok && core < end; core++) {
            ok = add_core(&machine, core, kind);
        }
        affinity_describe(kind, text);
    }
    text->failed |= !ok;
    hwloc_bitmap_free(kind);
    free(machine.cores);
}
