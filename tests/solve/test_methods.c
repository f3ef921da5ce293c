#include "model/compile/prepare.h"
#include "support/solving.h"
#include "support/suite.h"
#include "support/tiny.h"

#include <math.h>

static const char example[] = "data/paper-example.json";

static const struct {
    const char *settings;
    double npv;
    maxnpv_status status;
} optima[] = {
    {"method=paper", 1967.5256, MAXNPV_STATUS_FEASIBLE},
    {"method=paper start=earliest", 1967.5256, MAXNPV_STATUS_FEASIBLE},
    {"method=anneal runs=1", 1967.5256, MAXNPV_STATUS_FEASIBLE},
    {"method=exact", 1967.5256, MAXNPV_STATUS_OPTIMAL},
    {"", 1967.5256, MAXNPV_STATUS_OPTIMAL},
    {"financing=overdraft", -670.6655, MAXNPV_STATUS_OPTIMAL},
    {"financing_rate=0", 2139.0233, MAXNPV_STATUS_OPTIMAL},
};

START_TEST(reaches_the_optimum_of_the_example) {
    Instance *instance = solving_load(example, "");
    Result *result = solving_run(instance, optima[_i].settings);
    ck_assert_double_eq_tol(result->npv, optima[_i].npv, 5e-5);
    ck_assert_int_eq(result->status, optima[_i].status);
    ck_assert_int_eq(isnan(result->bound) != 0, result->status == MAXNPV_STATUS_FEASIBLE);
    result_free(result);
    instance_free(instance);
}
END_TEST

START_TEST(yardstick_is_the_optimum_without_financing) {
    Instance *instance = solving_load(example, "");
    Result *result = solving_run(instance, "yardstick=true");
    ck_assert_double_eq_tol(result->optimum_without_financing, 2139.0233, 5e-5);
    ck_assert_double_eq_tol(result->rd, 2139.0233 / 1967.5256 - 1, 1e-7);
    result_free(result);
    result = solving_run(instance, "yardstick=true financing=overdraft");
    ck_assert(isnan(result->rd));
    result_free(result);
    instance_free(instance);
}
END_TEST

/* At such temperatures every step is taken, so an answer that is the last state is a poor one. */
START_TEST(paper_method_counts_its_steps_and_answers_with_the_last_state) {
    Instance *instance = solving_load(example, "slack=20");
    Result *result = solving_run(instance, "method=paper runs=2 start_temperature=8e9 "
                                           "end_temperature=1e9 cooling=0.5 steps=5000");
    ck_assert_uint_eq(result->moves, 2UL * 3 * 5000);
    ck_assert_double_lt(result->npv, result->earliest_npv);
    const RunStatistics *runs = &result->runs;
    ck_assert_double_eq(runs->best, result->npv);
    ck_assert_double_eq_tol(runs->mean, (runs->best + runs->worst) / 2, 1e-9);
    ck_assert_double_eq_tol(runs->cv, (runs->best - runs->worst) / sqrt(2) / runs->mean, 1e-12);
    result_free(result);
    instance_free(instance);
}
END_TEST

START_TEST(short_deadline_is_infeasible) {
    Instance *instance = solving_load(example, "");
    Result *result = solving_run(instance, "deadline=36");
    ck_assert_int_eq(result->status, MAXNPV_STATUS_INFEASIBLE);
    ck_assert_str_eq(result->message, "the deadline of 36 is below the critical path of 37");
    result_free(result);
    instance_free(instance);
}
END_TEST

static bool matches_enumeration(const Result *result, double optimum, double lowest_peak_debt) {
    const Instance *instance = result->instance;
    bool proves = result->settings.method == METHOD_AUTO;
    double allowed = 1e-7 * instance->terms.price + tiny_rounding(instance);
    if (isfinite(optimum)) {
        return fabs(result->npv - optimum) <= allowed &&
               result->status == (proves ? MAXNPV_STATUS_OPTIMAL : MAXNPV_STATUS_FEASIBLE);
    }
    return result->schedule == NULL &&
           fabs(result->lowest_peak_debt - lowest_peak_debt) <= allowed &&
           result->status == (proves ? MAXNPV_STATUS_INFEASIBLE : MAXNPV_STATUS_UNKNOWN);
}

START_TEST(auto_and_annealer_equal_enumeration) {
    for (uint64_t seed = 10000; seed < 10600; seed++) {
        Instance *instance = tiny_instance(seed, 5);
        double debt = 0;
        double optimum = tiny_optimum(instance, &debt);
        for (int annealed = 0; annealed < 2; annealed++) {
            Result *result = solving_run(instance, annealed ? "method=anneal runs=1" : "");
            ck_assert_msg(matches_enumeration(result, optimum, debt),
                          "seed %d, annealed %d: %.12g for %.12g; debt %.12g for %.12g", (int)seed,
                          annealed, result->npv, optimum, result->lowest_peak_debt, debt);
            result_free(result);
        }
        instance_free(instance);
    }
}
END_TEST

START_TEST(annealer_needs_no_unit_of_money) {
    Instance *instance = solving_load(example, "slack=15 financing=overdraft");
    for (int exponent = -20; exponent <= 20; exponent += 20) {
        Error error;
        Instance *scaled = instance_copy(instance, &error);
        for (int k = 0; k < scaled->activity_count; k++) {
            scaled->activities[k].cost *= ldexp(1, exponent);
            scaled->activities[k].value *= ldexp(1, exponent);
        }
        scaled->given.price *= ldexp(1, exponent);
        Result *annealed = solving_run(scaled, "method=anneal");
        Result *proven = solving_run(scaled, "");
        ck_assert_double_eq_tol(annealed->runs.worst / proven->npv, 1, 1e-12);
        result_free(annealed);
        result_free(proven);
        instance_free(scaled);
    }
    instance_free(instance);
}
END_TEST

START_TEST(time_limit_still_gives_a_schedule_and_a_bound) {
    Instance *instance = solving_load(example, "");
    Result *result = solving_run(instance, "method=exact time_limit=1e-9");
    ck_assert(result->timed_out);
    ck_assert_int_eq(result->status, MAXNPV_STATUS_FEASIBLE);
    ck_assert_double_ge(result->npv, result->earliest_npv);
    ck_assert_double_ge(result->bound, 1967.5256);
    result_free(result);
    instance_free(instance);
}
END_TEST

START_TEST(classical_instance_is_proven_by_the_first_bound) {
    Instance *instance = solving_load(example, "financing_rate=0 payment_interval=1");
    Result *result = solving_run(instance, "");
    ck_assert_int_eq(result->status, MAXNPV_STATUS_OPTIMAL);
    ck_assert_uint_eq(result->nodes, 0);
    result_free(result);
    instance_free(instance);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, reaches_the_optimum_of_the_example, 0, COUNT_OF(optima));
    tcase_add_test(tests, yardstick_is_the_optimum_without_financing);
    tcase_add_test(tests, paper_method_counts_its_steps_and_answers_with_the_last_state);
    tcase_add_test(tests, classical_instance_is_proven_by_the_first_bound);
    tcase_add_test(tests, short_deadline_is_infeasible);
    tcase_add_test(tests, auto_and_annealer_equal_enumeration);
    tcase_add_test(tests, annealer_needs_no_unit_of_money);
    tcase_add_test(tests, time_limit_still_gives_a_schedule_and_a_bound);
}
