/* Frontiers, against enumeration. Each test runs against the peak debt, and against the finish. */
#include "study/frontier.h"
#include "support/outcomes.h"
#include "support/solving.h"
#include "support/suite.h"
#include "support/tiny.h"

#include <stdlib.h>

static Frontier *find_frontier(const Instance *instance, bool for_finish, const char *settings) {
    char text[160];
    snprintf(text, sizeof text, "against=%s %s", for_finish ? "finish" : "peak-debt", settings);
    maxnpv_options *options = solving_options(text);
    Frontier *frontier = NULL;
    Error error;
    ASSERT_OK(maxnpv_frontier_run(instance, options, &frontier, &error) == MAXNPV_OK);
    maxnpv_options_free(options);
    return frontier;
}

static double best_up_to(const Outcomes *outcomes, Aim aim, double measure) {
    Cap cap = aim == AIM_FINISH ? (Cap){(int)measure, INFINITY} : (Cap){MOST_PERIODS, measure};
    return outcomes_best(outcomes, cap).npv;
}

/* `is_whole` asks that no point is missing below this one. */
static const char *fault_of_point(const Staircase *stairs, int k, const Outcomes *outcomes,
                                  bool is_whole) {
    const Result *result = stairs->steps[k].result;
    const Instance *instance = outcomes->instance;
    double measure = result_measure(result, stairs->aim);
    double step = stairs->aim == AIM_FINISH ? 1 : 1e-7 * (instance->total_cost + measure) + 1e-100;
    double below = best_up_to(outcomes, stairs->aim, measure - step);
    if (!outcomes_agree(outcomes, result->npv, best_up_to(outcomes, stairs->aim, measure))) {
        return "a plan within it is better";
    }
    if (below >= result->npv) {
        return "a plan below it is as good";
    }
    if (k == 0 ? isfinite(below)
               : is_whole && !outcomes_agree(outcomes, below, stairs->steps[k - 1].result->npv)) {
        return "a point is missing below it";
    }
    bool may_be_endless = !terms_has(&instance->terms, TERM_DEADLINE);
    return result->status == MAXNPV_STATUS_OPTIMAL || may_be_endless ? NULL : "it is not proven";
}

/* Returns the number of points. */
static int check_frontier(const Outcomes *outcomes, bool for_finish, int points, uint64_t seed) {
    char settings[80];
    snprintf(settings, sizeof settings, "effort=0.05 method=exact points=%d", points);
    Frontier *frontier = find_frontier(outcomes->instance, for_finish, settings);
    int count = frontier->stairs.count;
    double best = outcomes_best(outcomes, NO_CAP).npv;
    ck_assert_msg(isfinite(best) ? outcomes_agree(outcomes, frontier_best(frontier)->npv, best)
                                 : frontier->failure->status == MAXNPV_STATUS_INFEASIBLE,
                  "seed %d: the last point", (int)seed);
    for (int k = 0; k < count; k++) {
        const char *fault = fault_of_point(&frontier->stairs, k, outcomes, count < points);
        ck_assert_msg(fault == NULL, "seed %d, point %d of %d: %s", (int)seed, k + 1, count, fault);
    }
    ck_assert_int_le(count, points);
    maxnpv_frontier_free(frontier);
    return count;
}

/* Where debt is free and the client pays often, less of it is had only by waiting, at a loss. That
 * gives far more points than the terms as they are drawn. */
static void make_debt_free(Instance *instance) {
    static const struct {
        TermId term;
        double number;
    } terms[] = {{TERM_FINANCING_RATE, 0},
                 {TERM_OWN_CAPITAL, 0},
                 {TERM_PAYMENT_INTERVAL, 1},
                 {TERM_DISCOUNT_RATE, 0.05},
                 {TERM_CREDIT_LIMIT, MOST_MONEY}};
    Error error;
    for (size_t k = 0; k < COUNT_OF(terms); k++) {
        ASSERT_OK(terms_set(&instance->given, terms[k].term, terms[k].number, &error));
    }
    ASSERT_OK(instance_prepare(instance, &error));
}

START_TEST(every_point_agrees_with_enumeration) {
    int several = 0;
    for (uint64_t seed = 0; seed < seed_count(600); seed++) {
        Instance *instance = outcomes_instance(seed, seed % 4 == 0);
        if (!_i && seed % 2 == 1) {
            make_debt_free(instance);
        }
        Outcomes outcomes = outcomes_list(instance);
        int count = check_frontier(&outcomes, _i, 100, seed);
        if (count > 3) {
            ck_assert_int_eq(check_frontier(&outcomes, _i, 3, seed), 3);
        }
        several += count > 2;
        free(outcomes.items);
        instance_free(instance);
    }
    ck_assert_int_gt(several, seed_count(15));
}
END_TEST

START_TEST(threads_change_nothing) {
    static const char terms[] = "slack=30 discount_rate=0.0004 financing=overdraft "
                                "financing_rate=0.005 payment_count=2 effort=0.002 points=5";
    Instance *instance = solving_load("data/house.csv", terms);
    char shared[sizeof terms + 16];
    snprintf(shared, sizeof shared, "%s threads=3", terms);
    Frontier *alone = find_frontier(instance, _i, terms);
    Frontier *pooled = find_frontier(instance, _i, shared);
    ck_assert_uint_eq(maxnpv_frontier_count(alone), maxnpv_frontier_count(pooled));
    for (size_t k = 0; k < maxnpv_frontier_count(alone); k++) {
        const Result *first = maxnpv_frontier_point(alone, k);
        const Result *second = maxnpv_frontier_point(pooled, k);
        ck_assert_mem_eq(first->schedule, second->schedule,
                         (size_t)schedule_width(first->instance) * sizeof(int));
        ck_assert_uint_eq(first->work, second->work);
    }
    ck_assert_ptr_null(maxnpv_frontier_point(alone, maxnpv_frontier_count(alone)));
    maxnpv_frontier_free(alone);
    maxnpv_frontier_free(pooled);
    instance_free(instance);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, every_point_agrees_with_enumeration, 0, 2);
    tcase_add_loop_test(tests, threads_change_nothing, 0, 2);
}
