#include "exact/settle/recursive.h"
#include "model/compile/prepare.h"
#include "support/suite.h"
#include "support/tiny.h"

static double search(const Instance *instance, double wall_limit, int *times) {
    Arena arena = {0};
    Cash cash;
    Stop stop = {.callbacks = &(Callbacks){0}, .wall_limit = wall_limit};
    double bound = 0;
    ck_assert(cash_compile(&cash, instance, goal_of(OBJECTIVE_NPV), &arena) &&
              recursive_search(&cash, &stop, INFINITY, times, &bound));
    arena_release(&arena);
    return bound;
}

static void make_classical(Instance *instance) {
    Error error;
    instance->given.given &= ~(1U << TERM_FINANCING_RATE | 1U << TERM_CREDIT_LIMIT |
                               1U << TERM_DUE | 1U << TERM_BONUS | 1U << TERM_PENALTY);
    memset(instance->pays, true, (size_t)instance->points.count);
    ASSERT_OK(instance_prepare(instance, &error));
}

START_TEST(bounds_every_instance_and_solves_the_classical_one) {
    for (uint64_t seed = 0; seed < 1500; seed++) {
        Instance *instance = tiny_instance(seed, 5);
        int times[6];
        double debt = 0;
        double optimum = tiny_optimum(instance, &debt) - tiny_rounding(instance);
        ck_assert_msg(search(instance, INFINITY, times) >= optimum, "seed %d", (int)seed);
        ck_assert_msg(search(instance, 0, times) >= optimum, "seed %d, stopped", (int)seed);
        make_classical(instance);
        optimum = tiny_optimum(instance, &debt);
        double bound = search(instance, INFINITY, times);
        ck_assert_msg(fabs(bound - optimum) <= tiny_rounding(instance) &&
                          fabs(tiny_ledger(instance, times).npv - optimum) <=
                              tiny_rounding(instance),
                      "seed %d", (int)seed);
        instance_free(instance);
    }
}
END_TEST

/* Too large to enumerate. The problem is L-convex, so a schedule is optimal where no set of nodes
 * gains by moving one period either way. */
START_TEST(no_set_of_nodes_gains_by_a_step) {
    enum { MOST = 11 };
    for (uint64_t seed = 0; seed < 300; seed++) {
        Instance *instance = tiny_instance(seed, MOST);
        make_classical(instance);
        int times[MOST + 1];
        int best[MOST];
        double bound = search(instance, INFINITY, times) + tiny_rounding(instance);
        network_to_schedule(&instance->network, times, best);
        Ledger ledger = {0};
        bool beaten = false;
        for (int set = 0; set < 2 << instance->points.count; set++) {
            int schedule[MOST];
            for (int point = 0; point < instance->points.count; point++) {
                schedule[point] = best[point] + (set >> (point + 1) & 1) * (set & 1 ? 1 : -1);
            }
            Error error;
            beaten |= ledger_check_times(instance, schedule, &error) &&
                      ledger_compute(&ledger, instance, schedule, &error) && ledger.npv > bound;
        }
        ck_assert_msg(!beaten, "seed %d", (int)seed);
        ledger_release(&ledger);
        instance_free(instance);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, bounds_every_instance_and_solves_the_classical_one);
    tcase_add_test(tests, no_set_of_nodes_gains_by_a_step);
}
