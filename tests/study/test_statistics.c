#include "study/compare/statistics.h"
#include "support/suite.h"

#include <math.h>

START_TEST(one_sign_throughout_is_two_patterns_of_all) {
    double differences[MOST_EXACT_DIFFERENCES];
    for (int k = 0; k < _i; k++) {
        differences[k] = -1 - k;
    }
    ck_assert_double_eq(wilcoxon_test(differences, (size_t)_i), ldexp(2, -_i));
}

/* The ranks are 1.5, 1.5, 3 and 4. Of 16 patterns, 3 have a negative sum of at most 1.5. */
START_TEST(zeros_are_dropped_and_ties_share_a_rank) {
    ck_assert_double_eq(wilcoxon_test((double[]){0, 1, -1, 2, 0, 3}, 6), 6.0 / 16);
    ck_assert_double_eq(wilcoxon_test((double[]){0, 0}, 2), 1);
    ck_assert(isnan(wilcoxon_test((double[]){0}, 0)));
}

/* With all sizes equal it is the sign test: 60 of 100 lie two standard deviations out. */
START_TEST(many_differences_take_the_normal_law) {
    double differences[100];
    for (int k = 0; k < 100; k++) {
        differences[k] = k < 60 ? 7 : -7;
    }
    ck_assert_double_eq_tol(wilcoxon_test(differences, 100), 0.0455003, 1e-7);
}

START_TEST(holm_steps_down_and_never_falls) {
    double p[] = {0.04, NAN, 0.01, 0.03, 0.6};
    holm_adjust((double *[]){&p[0], &p[1], &p[2], &p[3], &p[4]}, 5);
    ck_assert(isnan(p[1]));
    ck_assert_double_eq_tol(p[2], 0.04, 1e-15);
    ck_assert_double_eq_tol(p[3], 0.09, 1e-15);
    ck_assert_double_eq_tol(p[0], 0.09, 1e-15);
    ck_assert_double_eq_tol(p[4], 0.6, 1e-15);
}

static double difference(Pair means, double unused) {
    (void)unused;
    return means.first - means.second;
}

/* The differences are 0 and 1 in turn, so their mean has a standard error of 0.025. Drawn apart,
 * the two columns would give an interval hundreds of times as wide. */
START_TEST(the_bootstrap_keeps_pairs_together) {
    Pair pairs[400];
    for (int k = 0; k < 400; k++) {
        pairs[k] = (Pair){k + k % 2, k};
    }
    Callbacks none = {0};
    Bootstrap bootstrap = {pairs, 400, difference, 0, 2000, random_stream(1, 0, 0), &none};
    Estimate estimate;
    Error error;
    ck_assert(bootstrap_estimate(&bootstrap, &estimate, &error));
    ck_assert_double_eq_tol(estimate.value, 0.5, 1e-12);
    ck_assert_double_eq_tol(estimate.low, 0.451, 0.006);
    ck_assert_double_eq_tol(estimate.high, 0.549, 0.006);
    bootstrap.count = 1;
    ck_assert(bootstrap_estimate(&bootstrap, &estimate, &error));
    ck_assert(estimate.value == 0 && isnan(estimate.low) && isnan(estimate.high));
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, one_sign_throughout_is_two_patterns_of_all, 1, 4);
    tcase_add_loop_test(tests, one_sign_throughout_is_two_patterns_of_all, MOST_EXACT_DIFFERENCES,
                        MOST_EXACT_DIFFERENCES + 1);
    tcase_add_test(tests, zeros_are_dropped_and_ties_share_a_rank);
    tcase_add_test(tests, many_differences_take_the_normal_law);
    tcase_add_test(tests, holm_steps_down_and_never_falls);
    tcase_add_test(tests, the_bootstrap_keeps_pairs_together);
}
