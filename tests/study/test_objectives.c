/* The lowest peak debt, chosen payments and the client's side, against enumeration. */
#include "model/chosen.h"
#include "solve/instance/stand_ins.h"
#include "support/generated.h"
#include "support/outcomes.h"
#include "support/solving.h"
#include "support/suite.h"
#include "support/tiny.h"

#include <stdlib.h>

static const char *fault_without_schedule(const Result *result, const Outcomes *outcomes) {
    double lowest = outcomes_lowest_debt(outcomes);
    if (result->status != MAXNPV_STATUS_INFEASIBLE || result->message == NULL) {
        return "the status";
    }
    bool is_right = isfinite(lowest) ? outcomes_agree(outcomes, result->lowest_peak_debt, lowest)
                                     : isnan(result->lowest_peak_debt);
    return is_right ? NULL : "the credit to ask for";
}

/* Without a deadline, a project that gains by being put off has no optimum. */
static bool is_endless(const Result *result) {
    return !terms_has(&result->instance->terms, TERM_DEADLINE) && isnan(result->bound);
}

static const char *fault_of(const Result *result, const Outcomes *outcomes) {
    Aim aim = (Aim)result->settings.objective;
    Outcome best = outcomes_best(outcomes, NO_CAP);
    if (!isfinite(best.npv)) {
        return fault_without_schedule(result, outcomes);
    }
    if (result->status != MAXNPV_STATUS_OPTIMAL) {
        return is_endless(result) && result->schedule != NULL ? NULL : "the status";
    }
    double least = aim == AIM_FINISH ? best.finish : best.peak_debt;
    if (aim != AIM_NPV && !(outcomes_agree(outcomes, result_measure(result, aim), least) &&
                            outcomes_agree(outcomes, result->objective_bound, least))) {
        return "the objective or its bound";
    }
    Cap cap = {aim == AIM_FINISH ? best.finish : MOST_PERIODS,
               aim == AIM_PEAK_DEBT ? best.peak_debt : INFINITY};
    double npv = outcomes_best(outcomes, cap).npv;
    return !outcomes_agree(outcomes, result->npv, npv)     ? "the NPV"
           : !outcomes_agree(outcomes, result->bound, npv) ? "the bound"
                                                           : NULL;
}

static Result *solve_and_check(const Outcomes *outcomes, const char *objective, uint64_t seed) {
    char settings[80];
    snprintf(settings, sizeof settings, "effort=0.02 method=exact objective=%s", objective);
    Result *result = solving_run(outcomes->instance, settings);
    const char *fault = fault_of(result, outcomes);
    ck_assert_msg(fault == NULL, "seed %d, for %s: %s", (int)seed, objective, fault);
    ck_assert_int_le(chosen_count(result->instance), outcomes->instance->terms.payment_count);
    ck_assert_uint_eq(result->instance->hash, outcomes->instance->hash);
    return result;
}

START_TEST(the_lowest_debt_agrees_with_enumeration) {
    int lower = 0;
    int over_limit = 0;
    for (uint64_t seed = 0; seed < seed_count(900); seed++) {
        Instance *instance = outcomes_instance(seed, 0);
        Outcomes outcomes = outcomes_list(instance);
        Result *result = solve_and_check(&outcomes, "peak-debt", seed);
        lower += result->npv < outcomes_best(&outcomes, NO_CAP).npv - 1e-6 * instance->terms.price;
        over_limit += !isnan(result->lowest_peak_debt);
        result_free(result);
        free(outcomes.items);
        instance_free(instance);
    }
    ck_assert_int_gt(lower, seed_count(50));
    ck_assert_int_gt(over_limit, seed_count(15));
}
END_TEST

/* Whether free times would do better than any events, so that sets of them must be tried. */
static bool needs_sets(const Instance *instance, const Result *result) {
    Error error;
    const bool none[16] = {false};
    Instance *relaxed =
        stand_ins_add(instance, (Choice){none, instance->terms.payment_count, true}, &error);
    ASSERT_OK(relaxed != NULL);
    Result *bound = solving_run(relaxed, "effort=0.02 method=exact");
    bool needs = bound->npv > result->npv + 1e-6 * instance->terms.price;
    result_free(bound);
    instance_free(relaxed);
    return needs;
}

START_TEST(chosen_payments_agree_with_enumeration) {
    int chosen = 0;
    int with_sets = 0;
    for (uint64_t seed = 0; seed < seed_count(600); seed++) {
        Instance *instance = outcomes_instance(seed, 1 + (int)(seed / 3 % 2));
        Outcomes outcomes = outcomes_list(instance);
        Result *result = solve_and_check(&outcomes, "npv", seed);
        chosen += chosen_count(result->instance) > 0;
        with_sets += result->schedule != NULL && needs_sets(instance, result);
        result_free(result);
        result_free(solve_and_check(&outcomes, "finish", seed));
        result_free(solve_and_check(&outcomes, "peak-debt", seed));
        free(outcomes.items);
        instance_free(instance);
    }
    ck_assert_int_gt(chosen, seed_count(80));
    ck_assert_int_gt(with_sets, seed_count(10));
}
END_TEST

START_TEST(annealing_alone_nearly_always_chooses_best) {
    int feasible = 0;
    int reached = 0;
    for (uint64_t seed = 0; seed < 150; seed++) {
        Instance *instance = outcomes_instance(seed, 1 + (int)(seed / 3 % 2));
        Outcomes outcomes = outcomes_list(instance);
        double best = outcomes_best(&outcomes, NO_CAP).npv;
        Result *result = solving_run(instance, "method=anneal runs=2 effort=0.2");
        ck_assert_msg(!(result->npv > best + tiny_rounding(instance)), "seed %d", (int)seed);
        ck_assert_int_ne(result->status, MAXNPV_STATUS_OPTIMAL);
        feasible += isfinite(best);
        reached += outcomes_agree(&outcomes, result->npv, best);
        result_free(result);
        free(outcomes.items);
        instance_free(instance);
    }
    ck_assert_int_ge(reached, feasible - feasible / 10);
}
END_TEST

/* Large enough to be annealed before the proof; and with more payments than a proof follows. */
START_TEST(further_payments_gain_on_a_larger_network) {
    Instance *instance = generate_last("size 50 form %s", _i == 0 ? "tasks" : "arcs");
    double last = -INFINITY;
    for (int count = 1; count <= 16; count *= 4) {
        char settings[64];
        snprintf(settings, sizeof settings, "effort=0.02 payment_count=%d", count);
        Result *result = solving_run(instance, settings);
        ck_assert_double_gt(result->npv, last);
        ck_assert_double_ge(result->bound, result->npv);
        last = result->npv;
        result_free(result);
    }
    instance_free(instance);
}
END_TEST

START_TEST(the_yardstick_chooses_its_own_payments) {
    int compared = 0;
    for (uint64_t seed = 0; seed < seed_count(90); seed++) {
        Instance *instance = outcomes_instance(seed, 1);
        Result *result = solving_run(instance, "effort=0.02 method=exact yardstick=true");
        Error error;
        ASSERT_OK(terms_set(&instance->given, TERM_FINANCING_RATE, 0, &error) &&
                  instance_prepare(instance, &error));
        Outcomes outcomes = outcomes_list(instance);
        double found = result->optimum_without_financing;
        ck_assert_msg(isnan(found) ||
                          outcomes_agree(&outcomes, found, outcomes_best(&outcomes, NO_CAP).npv),
                      "seed %d", (int)seed);
        compared += !isnan(found);
        result_free(result);
        free(outcomes.items);
        instance_free(instance);
    }
    ck_assert_int_gt(compared, seed_count(45));
}
END_TEST

START_TEST(no_claim_on_the_debt_is_wrong_whatever_the_amounts) {
    int optimal = 0;
    /* At seed 1797, all that can be spent is far above the debt. */
    for (uint64_t seed = 1500; seed < 1500 + seed_count(400); seed++) {
        Instance *instance = seed % 2 == 0 ? tiny_wild_instance(seed, 5)
                                           : tiny_wild_site_instance(seed, 3, seed % 4 == 1);
        Outcomes outcomes = outcomes_list(instance);
        double lowest = outcomes_best(&outcomes, NO_CAP).peak_debt;
        Result *result = solving_run(instance, "effort=0.001 method=exact objective=peak-debt");
        double allowed = 1e-7 * (instance->total_cost + result->ledger.peak_debt);
        ck_assert_msg((result->schedule != NULL) == isfinite(lowest) &&
                          !(result->objective_bound > lowest + allowed) &&
                          (result->status != MAXNPV_STATUS_OPTIMAL ||
                           result->ledger.peak_debt <= lowest + allowed),
                      "seed %d: %.17g, bound %.17g, not %.17g", (int)seed, result->ledger.peak_debt,
                      result->objective_bound, lowest);
        optimal += result->status == MAXNPV_STATUS_OPTIMAL;
        result_free(result);
        free(outcomes.items);
        instance_free(instance);
    }
    ck_assert_int_gt(optimal, seed_count(100));
}
END_TEST

/* The paper's optimum receives 2200 at 0 and at 119, and 2916, 4932, 2592 and 7160 between. */
START_TEST(the_client_discounts_at_the_clients_rate) {
    Instance *instance = solving_load("data/paper-example.json", "");
    Result *same = solving_run(instance, "");
    Result *own = solving_run(instance, "client_discount_rate=0.02");
    Result *none = solving_run(instance, "client_discount_rate=0");
    const NpvParts *parts = &same->ledger.parts;
    double by_hand = 2200 + 2916 * exp(-0.1) + 4932 * exp(-0.42) + 2592 * exp(-0.66) +
                     7160 * exp(-0.78) + 2200 * exp(-2.38);
    ck_assert_double_eq_tol(maxnpv_result_number(same, "client_cost"),
                            parts->advance + parts->payments + parts->retention, 1e-8);
    ck_assert_double_eq_tol(maxnpv_result_number(own, "client_cost"), by_hand, 1e-8);
    ck_assert_double_eq_tol(maxnpv_result_number(none, "client_cost"), 22000, 1e-8);
    ck_assert(own->npv == same->npv && own->instance->hash == same->instance->hash);
    result_free(same);
    result_free(own);
    result_free(none);
    instance_free(instance);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_lowest_debt_agrees_with_enumeration);
    tcase_add_test(tests, chosen_payments_agree_with_enumeration);
    tcase_add_test(tests, annealing_alone_nearly_always_chooses_best);
    tcase_add_loop_test(tests, further_payments_gain_on_a_larger_network, 0, 2);
    tcase_add_test(tests, the_yardstick_chooses_its_own_payments);
    tcase_add_test(tests, no_claim_on_the_debt_is_wrong_whatever_the_amounts);
    tcase_add_test(tests, the_client_discounts_at_the_clients_rate);
}
