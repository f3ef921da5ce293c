#include "study/fit.h"
#include "support/suite.h"

#include <math.h>

static const double x[] = {0, 1, 2, 3};

START_TEST(a_line_is_recovered_around_a_missing_point) {
    Fit fit = fit_points(x, (double[]){1e9 + 7, 1e9 + 5, NAN, 1e9 + 1}, 4);
    ck_assert_double_eq_tol(fit.slope, -2, 1e-6);
    ck_assert_double_eq_tol(fit.linear_r2, 1, 1e-9);
    ck_assert_double_eq_tol(fit_line_at(&fit, 2), 1e9 + 3, 1e-5);
}

START_TEST(an_exponential_of_either_sign_is_recovered) {
    double sign = _i == 0 ? 1 : -1;
    Fit fit = fit_points(x, (double[]){8 * sign, 4 * sign, 2 * sign, sign}, 4);
    ck_assert_double_eq_tol(fit.exponential_rate, -log(2), 1e-12);
    ck_assert_double_eq_tol(fit.exponential_r2, 1, 1e-12);
    ck_assert_double_eq_tol(fit.slope, -2.3 * sign, 1e-12);
    ck_assert_double_eq_tol(fit.linear_r2, 0.92, 1e-12);
}

START_TEST(no_exponential_crosses_or_touches_zero) {
    Fit fit = fit_points(x, (double[]){-_i, 1, 2, 3}, 4);
    ck_assert(fit.slope > 0 && isnan(fit.exponential_rate) && isnan(fit.exponential_r2));
}

START_TEST(a_constant_has_no_slope_and_nothing_to_explain) {
    Fit fit = fit_points(x, (double[]){0.3, 0.1 + 0.2, 0.3, 0.3}, 4);
    ck_assert(fit.slope == 0 && fit.exponential_rate == 0);
    ck_assert(isnan(fit.linear_r2) && isnan(fit.exponential_r2));
}

START_TEST(fewer_than_two_points_have_no_fit) {
    Fit fit = fit_points(x, (double[]){NAN, 5}, 1 + _i);
    ck_assert(isnan(fit.slope) && isnan(fit.linear_r2) && isnan(fit.exponential_rate));
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_line_is_recovered_around_a_missing_point);
    tcase_add_loop_test(tests, an_exponential_of_either_sign_is_recovered, 0, 2);
    tcase_add_loop_test(tests, no_exponential_crosses_or_touches_zero, 0, 2);
    tcase_add_test(tests, a_constant_has_no_slope_and_nothing_to_explain);
    tcase_add_loop_test(tests, fewer_than_two_points_have_no_fit, 0, 2);
}
