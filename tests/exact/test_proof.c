#include "model/compile/prepare.h"
#include "support/proving.h"
#include "support/suite.h"
#include "support/tiny.h"

#include <stdlib.h>

static Proving proving_of(uint64_t seed) {
    const int backlogs[] = {0, 0, 0, 1, 3, 1000, 1000};
    return (Proving){kernel_select(KERNEL_AUTO), 40, seed % 3 == 0, seed % 5 == 0,
                     backlogs[seed % 7]};
}

START_TEST(agrees_with_enumeration_at_every_stop) {
    int infeasible = 0;
    int branched = 0;
    for (uint64_t seed = 0; seed < seed_count(4000); seed++) {
        Instance *instance = tiny_instance(seed, seed % 8 == 0 ? 6 : 5);
        double debt = 0;
        double optimum = tiny_optimum(instance, &debt);
        Outcome outcome = prove(instance, proving_of(seed));
        ck_assert_msg(is_right(instance, outcome, optimum),
                      "seed %d: %.12g, bound %.12g, not %.12g", (int)seed, outcome.npv,
                      outcome.lowest_bound, optimum);
        infeasible += !isfinite(optimum);
        branched += outcome.nodes > 2;
        instance_free(instance);
    }
    ck_assert_int_gt(infeasible, seed_count(100));
    ck_assert_int_gt(branched, seed_count(300));
}
END_TEST

/* Without crews, and with them. */
START_TEST(agrees_with_enumeration_on_a_site) {
    int branched = 0;
    for (uint64_t seed = 0; seed < seed_count(1500); seed++) {
        Instance *instance = tiny_site_instance(seed, seed % 8 == 0 && !_i ? 5 : 4, _i);
        double optimum = tiny_truth(instance).npv;
        Outcome outcome = {.npv = -INFINITY};
        if (instance->network.schedulable) {
            outcome = prove(instance, proving_of(seed));
        }
        ck_assert_msg(is_right(instance, outcome, optimum),
                      "seed %d: %.12g, bound %.12g, not %.12g", (int)seed, outcome.npv,
                      outcome.lowest_bound, optimum);
        branched += outcome.nodes > 2;
        instance_free(instance);
    }
    ck_assert_int_gt(branched, seed_count(150));
}
END_TEST

START_TEST(huge_penalty_that_can_be_avoided_costs_no_precision) {
    for (uint64_t seed = 0; seed < seed_count(1000); seed++) {
        Instance *instance = tiny_instance(seed, 5);
        double scale = instance_money_scale(instance);
        Error error;
        instance->given.given &= ~(1U << TERM_CREDIT_LIMIT | 1U << TERM_BONUS);
        ASSERT_OK(terms_set(&instance->given, TERM_DUE, instance->critical_path + 2, &error) &&
                  terms_set(&instance->given, TERM_PENALTY, fmin(1e12 * scale, 1e18), &error) &&
                  instance_prepare(instance, &error));
        double debt = 0;
        double optimum = tiny_optimum(instance, &debt);
        Outcome outcome = prove(instance, (Proving){kernel_select(KERNEL_AUTO), .step = 40});
        ck_assert_msg(outcome.npv >= optimum - 1e-7 * scale &&
                          outcome.lowest_bound >= optimum - 1e-10 * scale,
                      "seed %d", (int)seed);
        instance_free(instance);
    }
}
END_TEST

/* Too large to enumerate, but searches that take different paths must agree. */
START_TEST(kernels_are_identical_and_variants_agree) {
    for (uint64_t seed = 0; seed < seed_count(300); seed++) {
        Instance *instance = tiny_instance(seed, 14);
        Proving proving = {kernel_select(KERNEL_PORTABLE), 20000,
                           .best_first = seed % 4 < 2 ? 50 : 0};
        Outcome first = prove(instance, proving);
        for (KernelChoice kernel = KERNEL_AVX2; kernel <= KERNEL_AVX512; kernel++) {
            proving.kernel = kernel_select(kernel);
            if (proving.kernel != NULL) {
                Outcome other = prove(instance, proving);
                ck_assert_msg(other.npv == first.npv && other.nodes == first.nodes &&
                                  other.final_bound == first.final_bound,
                              "seed %d", (int)seed);
            }
        }
        Outcome other = prove(instance, (Proving){kernel_select(KERNEL_AUTO), 2000, true, seed % 2,
                                                  (int)(seed % 3 * 5)});
        ck_assert_msg(is_right(instance, other, first.npv) && is_right(instance, first, other.npv),
                      "seed %d", (int)seed);
        instance_free(instance);
    }
}
END_TEST

/* Without slack no lag binds these tasks, so their windows alone make the relaxation huge. */
START_TEST(wide_windows_count_toward_the_size_limit) {
    Error error;
    Instance *instance = instance_new("wide", (Place){0}, &error);
    for (int k = 0; k < 1000; k++) {
        char id[16];
        snprintf(id, sizeof id, "%d", k);
        Activity task = {id, .duration = k == 0 ? 50000 : 1, .cost = 1, .value = 2};
        ASSERT_OK(instance_add_task(instance, &task, &error));
    }
    ASSERT_OK(terms_set(&instance->given, TERM_SLACK, 0, &error) &&
              terms_set(&instance->given, TERM_DISCOUNT_RATE, 1e-5, &error) &&
              instance_prepare(instance, &error));
    Arena arena = {0};
    Cash cash;
    Proof proof;
    ck_assert(cash_compile(&cash, instance, goal_of(OBJECTIVE_NPV), &arena) &&
              proof_start(&proof, &(Subject){.cash = &cash}, NULL, 7));
    ck_assert_int_eq(proof.diver_limit, 0);
    ck_assert(!proof_is_complete(&proof));
    ck_assert_double_eq(proof_state(&proof).bound, 7);
    proof_release(&proof);
    arena_release(&arena);
    instance_free(instance);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, agrees_with_enumeration_at_every_stop);
    tcase_add_loop_test(tests, agrees_with_enumeration_on_a_site, 0, 2);
    tcase_add_test(tests, wide_windows_count_toward_the_size_limit);
    tcase_add_test(tests, huge_penalty_that_can_be_avoided_costs_no_precision);
    tcase_add_test(tests, kernels_are_identical_and_variants_agree);
}
