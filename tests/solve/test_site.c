/* Whole solves on a site, against enumeration. Each test runs without crews, and with them. */
#include "kernel/kernel.h"
#include "model/capacity.h"
#include "model/compile/prepare.h"
#include "support/solving.h"
#include "support/suite.h"
#include "support/tiny.h"

#include <math.h>

static bool is_near(const Instance *instance, double found, double wanted) {
    return fabs(found - wanted) <= 1e-7 * instance->terms.price + tiny_rounding(instance);
}

/* Enumeration stops at the horizon too. */
static bool is_endless(const Result *result) {
    const Instance *instance = result->instance;
    return !terms_has(&instance->terms, TERM_DEADLINE) &&
           result->status == MAXNPV_STATUS_FEASIBLE && isnan(result->bound) &&
           result->ledger.finish > instance->horizon - capacity_margin(instance);
}

static const char *fault_of_npv(const Result *result, TinyTruth truth) {
    const Instance *instance = result->instance;
    if (isfinite(truth.npv) && is_endless(result)) {
        return is_near(instance, result->npv, truth.npv) ? NULL : "the NPV";
    }
    if (isfinite(truth.npv)) {
        bool holds = result->bound >= truth.npv - tiny_rounding(instance);
        return !is_near(instance, result->npv, truth.npv) ? "the NPV"
               : !holds                                   ? "the bound"
               : result->status != MAXNPV_STATUS_OPTIMAL  ? "the status"
                                                          : NULL;
    }
    if (result->status != MAXNPV_STATUS_INFEASIBLE || result->message == NULL) {
        return "the status";
    }
    bool has_debt = isfinite(truth.lowest_peak_debt);
    return (has_debt ? is_near(instance, result->lowest_peak_debt, truth.lowest_peak_debt)
                     : isnan(result->lowest_peak_debt))
               ? NULL
               : "the credit to ask for";
}

static const char *fault_of_finish(const Result *result, TinyTruth truth) {
    if (!isfinite(truth.npv)) {
        return result->status == MAXNPV_STATUS_INFEASIBLE ? NULL : "the status";
    }
    return result->status != MAXNPV_STATUS_OPTIMAL   ? "the status"
           : result->ledger.finish != truth.finish   ? "the finish"
           : result->objective_bound != truth.finish ? "the bound on the finish"
           : !is_near(result->instance, result->npv, truth.npv_at_finish) ? "the NPV"
                                                                          : NULL;
}

START_TEST(both_objectives_agree_with_enumeration) {
    int infeasible = 0;
    int sooner = 0;
    for (uint64_t seed = 0; seed < seed_count(500); seed++) {
        Instance *instance = tiny_site_instance(seed, 4, _i);
        TinyTruth truth = tiny_truth(instance);
        Result *best = solving_run(instance, "effort=0.02 method=exact");
        Result *first = solving_run(instance, "effort=0.02 method=exact objective=finish");
        const char *fault = fault_of_npv(best, truth);
        ck_assert_msg(fault == NULL, "seed %d: %s; %.12g, not %.12g", (int)seed, fault, best->npv,
                      truth.npv);
        fault = fault_of_finish(first, truth);
        ck_assert_msg(fault == NULL, "seed %d, for the finish: %s", (int)seed, fault);
        infeasible += !isfinite(truth.npv);
        sooner += first->ledger.finish < best->ledger.finish;
        result_free(best);
        result_free(first);
        instance_free(instance);
    }
    ck_assert_int_gt(infeasible, seed_count(25));
    ck_assert_int_gt(sooner, seed_count(25));
}
END_TEST

/* The ledger's own sums round too, by this much at most. */
static double ledger_doubt(const Instance *instance, double npv) {
    return 1e-13 * (fabs(npv) + instance_money_scale(instance)) + 1e-300;
}

START_TEST(no_claim_is_wrong_whatever_the_amounts) {
    int optimal = 0;
    for (uint64_t seed = 0; seed < seed_count(400); seed++) {
        Instance *instance = tiny_wild_site_instance(seed, 4, _i);
        TinyTruth truth = tiny_truth(instance);
        Result *result = solving_run(instance, "effort=0.001 method=exact");
        double promise = 1e-7 * (instance->terms.price > 0 ? instance->terms.price
                                                           : instance_money_scale(instance));
        double least = truth.npv - promise - ledger_doubt(instance, truth.npv);
        ck_assert_msg(
            (result->schedule != NULL) == isfinite(truth.npv) &&
                (result->schedule == NULL || result->bound >= least || is_endless(result)) &&
                (result->status != MAXNPV_STATUS_OPTIMAL || result->npv >= least),
            "seed %d: %.17g, bound %.17g, not %.17g", (int)seed, result->npv, result->bound,
            truth.npv);
        optimal += result->status == MAXNPV_STATUS_OPTIMAL;
        result_free(result);
        instance_free(instance);
    }
    ck_assert_int_gt(optimal, seed_count(120));
}
END_TEST

/* Without a deadline, results are those under a far one, unless putting off never ceases to pay. */
START_TEST(the_horizon_does_not_bind) {
    int compared = 0;
    int endless = 0;
    for (uint64_t seed = 0; seed < seed_count(1500); seed++) {
        Instance *instance = tiny_site_instance(seed, 4, true);
        /* Interest on a loss would run until the far deadline, and so would `due` lie there. */
        if (!terms_has(&instance->terms, TERM_DEADLINE) &&
            instance->terms.financing == FINANCING_RAISED) {
            Result *open = solving_run(instance, "effort=0.02 method=exact");
            Result *far = solving_run(instance, "effort=0.02 method=exact deadline=60");
            bool pays = !(far->npv < instance->terms.advance * instance->terms.price);
            ck_assert_msg(!pays || is_endless(open) ||
                              (open->status == far->status &&
                               (far->schedule == NULL || is_near(instance, open->npv, far->npv))),
                          "seed %d: %.12g, not %.12g", (int)seed, open->npv, far->npv);
            compared += pays;
            endless += is_endless(open);
            result_free(open);
            result_free(far);
        }
        instance_free(instance);
    }
    ck_assert_int_gt(compared, seed_count(30));
    ck_assert_int_gt(endless, seed_count(5));
}
END_TEST

START_TEST(annealing_alone_nearly_always_reaches_the_optimum) {
    int feasible = 0;
    int reached = 0;
    for (uint64_t seed = 0; seed < 150; seed++) {
        Instance *instance = tiny_site_instance(seed, 4, _i);
        TinyTruth truth = tiny_truth(instance);
        Result *result = solving_run(instance, "method=anneal runs=2 effort=0.2");
        ck_assert_msg(!(result->npv > truth.npv + tiny_rounding(instance)), "seed %d", (int)seed);
        feasible += isfinite(truth.npv);
        reached += is_near(instance, result->npv, truth.npv);
        result_free(result);
        instance_free(instance);
    }
    ck_assert_int_ge(reached, feasible - feasible / 25);
}
END_TEST

static bool is_same(const Result *first, const Result *second) {
    size_t size = (size_t)schedule_width(first->instance) * sizeof(int);
    bool has_same_bound =
        first->bound == second->bound || (isnan(first->bound) && isnan(second->bound));
    return first->status == second->status && first->moves == second->moves &&
           first->nodes == second->nodes &&
           (first->schedule == NULL || (first->npv == second->npv && has_same_bound &&
                                        memcmp(first->schedule, second->schedule, size) == 0));
}

START_TEST(kernels_and_threads_change_nothing) {
    static const char *const others[] = {"effort=0.01 threads=3", "effort=0.01 kernel=avx2"};
    for (uint64_t seed = 0; seed < seed_count(40); seed++) {
        Instance *instance = tiny_site_instance(seed, 18, _i);
        Result *first = solving_run(instance, "effort=0.01 kernel=portable");
        for (int k = 0; k < (kernel_select(KERNEL_AVX2) != NULL ? 2 : 1); k++) {
            Result *other = solving_run(instance, others[k]);
            ck_assert_msg(is_same(first, other), "seed %d, %s", (int)seed, others[k]);
            result_free(other);
        }
        result_free(first);
        instance_free(instance);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, both_objectives_agree_with_enumeration, 0, 2);
    tcase_add_loop_test(tests, no_claim_is_wrong_whatever_the_amounts, 0, 2);
    tcase_add_test(tests, the_horizon_does_not_bind);
    tcase_add_loop_test(tests, annealing_alone_nearly_always_reaches_the_optimum, 0, 2);
    tcase_add_loop_test(tests, kernels_and_threads_change_nothing, 0, 2);
}
