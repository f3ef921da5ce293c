#include "support/suite.h"

#include "base/memory.h"
#include "parallel/placement.h"
#include "parallel/topology.h"

/* Two sockets of four cores with two hardware threads each, numbered in both usual ways. */
#define SIBLINGS_ADJACENT "package:2 core:4 pu:2"
#define SIBLINGS_APART "package:2 core:4 pu:2(indexes=0,8,1,9,2,10,3,11,4,12,5,13,6,14,7,15)"

typedef struct {
    const char *machine;
    const char *allowed;
    int workers;
    const char *wanted; /* NULL where no placement is to be had */
} Case;

static const Case cases[] = {
    {SIBLINGS_ADJACENT, "0-15", 2, "0-7 8-15"},
    {SIBLINGS_ADJACENT, "0-15", 3, "0-5 6-11 12-15"},
    {SIBLINGS_ADJACENT, "0-15", 8, "0-1 2-3 4-5 6-7 8-9 10-11 12-13 14-15"},
    {SIBLINGS_ADJACENT, "0-15", 10, "0 2 4 6 8 10 12 14 1 3"},
    {SIBLINGS_ADJACENT, "3-5,15", 3, "3 4-5 15"},
    {SIBLINGS_ADJACENT, "3-7,15", 5, "3 4 6 15 5"},
    {SIBLINGS_APART, "0-15", 2, "0-3,8-11 4-7,12-15"},
    {SIBLINGS_APART, "0-15", 10, "0 1 2 3 4 5 6 7 8 9"},
    {SIBLINGS_APART, "2,10,13", 2, "2,10 13"},
    {"package:2 pu:2", "0-3", 2, "0-1 2-3"},
    {SIBLINGS_ADJACENT, "14-17", 3, NULL},
};

static hwloc_topology_t synthetic(const char *machine) {
    hwloc_topology_t topology = NULL;
    ck_assert_int_eq(hwloc_topology_init(&topology), 0);
    ck_assert_int_eq(hwloc_topology_set_synthetic(topology, machine), 0);
    ck_assert_int_eq(hwloc_topology_load(topology), 0);
    return topology;
}

static Placement empty_placement(const char *allowed, int workers) {
    Placement placement = {.threads = workers,
                           .allowed = hwloc_bitmap_alloc(),
                           .sets = calloc((size_t)workers, sizeof(hwloc_bitmap_t))};
    ck_assert_int_eq(hwloc_bitmap_list_sscanf(placement.allowed, allowed), 0);
    for (int worker = 0; worker < workers; worker++) {
        placement.sets[worker] = hwloc_bitmap_alloc();
    }
    return placement;
}

START_TEST(workers_get_cores_first_and_stay_within_the_mask) {
    const Case *test = &cases[_i];
    hwloc_topology_t topology = synthetic(test->machine);
    Placement placement = empty_placement(test->allowed, test->workers);
    bool placed = topology_place(topology, placement.allowed, test->workers, placement.sets);
    hwloc_topology_destroy(topology);

    Buffer text = {0};
    placement_describe(&placement, &text);
    ck_assert_pstr_eq(placed ? text.text : NULL, test->wanted);
    buffer_release(&text);
    placement_release(&placement);
}
END_TEST

#if HWLOC_API_VERSION >= 0x00020400
/* The second socket is the fast one. */
static const struct {
    const char *allowed;
    int workers;
    const char *wanted;
    const char *kinds;
} mixed[] = {
    {"0-15", 1, "8-15", "8-15 0-7"},
    {"0-15", 2, "8-11 12-15", "8-15 0-7"},
    {"0-15", 6, "8-9 10-11 12-13 14-15 0-3 4-7", "8-15 0-7"},
    {"0-15", 10, "8 10 12 14 0 2 4 6 9 11", "8-15 0-7"},
    {"2-9", 2, "8-9 2-7", "8-9 2-7"},
    {"0-7", 2, "0-3 4-7", ""},
};

static void register_kind(hwloc_topology_t topology, const char *list, int speed) {
    hwloc_bitmap_t processors = hwloc_bitmap_alloc();
    hwloc_bitmap_list_sscanf(processors, list);
    ck_assert_int_eq(hwloc_cpukinds_register(topology, processors, speed, 0, NULL, 0), 0);
    hwloc_bitmap_free(processors);
}

START_TEST(fast_cores_come_first_and_are_named) {
    hwloc_topology_t topology = synthetic(SIBLINGS_ADJACENT);
    register_kind(topology, "0-7", 0);
    register_kind(topology, "8-15", 1);
    Placement placement = empty_placement(mixed[_i].allowed, mixed[_i].workers);
    ck_assert(topology_place(topology, placement.allowed, placement.threads, placement.sets));
    topology_describe_kinds(topology, placement.allowed, &placement.kinds);
    hwloc_topology_destroy(topology);
    Buffer text = {0};
    placement_describe(&placement, &text);
    ck_assert_str_eq(text.text, mixed[_i].wanted);
    ck_assert_str_eq(buffer_text(&placement.kinds), mixed[_i].kinds);
    buffer_release(&text);
    placement_release(&placement);
}
END_TEST
#endif

START_TEST(this_machine_has_a_place_for_every_allowed_processor) {
    hwloc_bitmap_t allowed = affinity_of_thread();
    hwloc_topology_t topology = topology_load();
    ck_assert_ptr_nonnull(topology);
    Placement placement = empty_placement("", hwloc_bitmap_weight(allowed));
    ck_assert(topology_place(topology, allowed, placement.threads, placement.sets));
    for (int worker = 0; worker < placement.threads; worker++) {
        hwloc_bitmap_or(placement.allowed, placement.allowed, placement.sets[worker]);
    }
    ck_assert(hwloc_bitmap_isequal(placement.allowed, allowed));
    placement_release(&placement);
    hwloc_bitmap_free(allowed);
    hwloc_topology_destroy(topology);
}
END_TEST

void add_tests(TCase *tests) {
#if HWLOC_API_VERSION >= 0x00020400
    tcase_add_loop_test(tests, fast_cores_come_first_and_are_named, 0, COUNT_OF(mixed));
#endif
    tcase_add_loop_test(tests, workers_get_cores_first_and_stay_within_the_mask, 0,
                        COUNT_OF(cases));
    tcase_add_test(tests, this_machine_has_a_place_for_every_allowed_processor);
}
