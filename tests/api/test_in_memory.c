#include "support/public.h"

#include <math.h>

/* Paid at its finish, with all cost at its start: the NPV of a start at 0 is known outright. */
static maxnpv_instance *two_tasks(void) {
    maxnpv_error error;
    maxnpv_instance *instance = maxnpv_instance_new("two tasks");
    ASSERT_DONE(maxnpv_instance_add_task(instance, "dig", 4, 100, 300, &error));
    ASSERT_DONE(maxnpv_instance_add_task(instance, "build", 6, 200, 400, &error));
    ASSERT_DONE(maxnpv_instance_add_link(instance, "dig", "build", "FS", 1, &error));
    ASSERT_DONE(maxnpv_instance_add_payment(instance, "dig", &error));
    ASSERT_DONE(maxnpv_instance_set_term(instance, "slack", "3", &error));
    ASSERT_DONE(maxnpv_instance_set_term(instance, "discount-rate", "1%", &error));
    ASSERT_DONE(maxnpv_instance_set_term(instance, "cost_at_start", "1", &error));
    return instance;
}

static double two_tasks_npv(void) {
    return -100 + 300 * exp(-0.04) - 200 * exp(-0.05) + 400 * exp(-0.11);
}

START_TEST(tasks_are_solved) {
    maxnpv_error error;
    maxnpv_instance *instance = two_tasks();
    maxnpv_result *result = NULL;
    ASSERT_DONE(maxnpv_solve(instance, NULL, &result, &error));
    maxnpv_instance_free(instance);
    ck_assert_int_eq(maxnpv_result_status(result), MAXNPV_STATUS_OPTIMAL);
    ck_assert_double_eq_tol(maxnpv_result_number(result, "npv"), two_tasks_npv(), 1e-9);
    ck_assert_double_eq(maxnpv_result_number(result, "deadline"), 14);
    ck_assert_double_nan(maxnpv_result_number(result, "no such key"));
    ck_assert_int_eq(maxnpv_result_time(result, "build"), 5);
    ck_assert_int_eq(maxnpv_result_time(result, "no such task"), -1);
    maxnpv_result_free(result);
}
END_TEST

START_TEST(arcs_are_solved) {
    maxnpv_error error;
    maxnpv_instance *instance = maxnpv_instance_new("one arc");
    ASSERT_DONE(maxnpv_instance_add_arc(instance, "a", "b", 10, 100, 150, &error));
    maxnpv_options *options = OPTIONS("deadline", "12", "discount_rate", "0.01");
    maxnpv_result *result = NULL;
    ASSERT_DONE(maxnpv_solve(instance, options, &result, &error));
    ck_assert_double_eq_tol(maxnpv_result_number(result, "npv"), -50 + 100 * exp(-0.1), 1e-9);
    ck_assert_int_eq(maxnpv_result_time(result, "b"), 10);
    maxnpv_result_free(result);
    maxnpv_options_free(options);
    maxnpv_instance_free(instance);
}
END_TEST

START_TEST(options_override_terms_but_leave_the_instance) {
    maxnpv_error error;
    maxnpv_instance *instance = two_tasks();
    maxnpv_options *options = OPTIONS("deadline", "10");
    maxnpv_result *result = NULL;
    ASSERT_DONE(maxnpv_solve(instance, options, &result, &error));
    ck_assert_int_eq(maxnpv_result_status(result), MAXNPV_STATUS_INFEASIBLE);
    ASSERT_CONTAINS(maxnpv_result_message(result), "11");
    maxnpv_result_free(result);
    ASSERT_DONE(maxnpv_solve(instance, NULL, &result, &error));
    ck_assert_int_eq(maxnpv_result_status(result), MAXNPV_STATUS_OPTIMAL);
    maxnpv_result_free(result);
    maxnpv_options_free(options);
    maxnpv_instance_free(instance);
}
END_TEST

START_TEST(a_schedule_is_priced_or_refused) {
    maxnpv_error error;
    maxnpv_instance *instance = two_tasks();
    const char *ids[] = {"build", "dig"};
    maxnpv_result *result = NULL;
    ASSERT_DONE(maxnpv_evaluate(instance, NULL, ids, (int[]){5, 0}, 2, &result, &error));
    ck_assert_double_eq_tol(maxnpv_result_number(result, "npv"), two_tasks_npv(), 1e-9);
    maxnpv_result_free(result);
    ASSERT_DONE(maxnpv_evaluate(instance, NULL, ids, (int[]){4, 0}, 2, &result, &error));
    ck_assert_int_eq(maxnpv_result_status(result), MAXNPV_STATUS_INFEASIBLE);
    ASSERT_CONTAINS(maxnpv_result_message(result), "build");
    maxnpv_result_free(result);
    maxnpv_instance_free(instance);
}
END_TEST

START_TEST(a_refused_call_leaves_the_instance_usable) {
    maxnpv_error error;
    maxnpv_instance *instance = two_tasks();
    ck_assert(maxnpv_instance_add_task(instance, "dig", 1, 1, 1, &error) != MAXNPV_OK);
    ck_assert(maxnpv_instance_add_task(instance, "roof", -1, 1, 1, &error) != MAXNPV_OK);
    ck_assert(maxnpv_instance_add_task(instance, "wall", 1, NAN, 1, &error) != MAXNPV_OK);
    ck_assert(maxnpv_instance_add_link(instance, "dig", "paint", "FS", 0, &error) != MAXNPV_OK);
    ASSERT_CONTAINS(error.message, "paint");
    ck_assert(maxnpv_instance_add_link(instance, "dig", "build", "XX", 0, &error) != MAXNPV_OK);
    ck_assert(maxnpv_instance_add_arc(instance, "a", "b", 1, 1, 1, &error) != MAXNPV_OK);
    ck_assert(maxnpv_instance_set_term(instance, "advance", "2", &error) != MAXNPV_OK);
    maxnpv_result *result = NULL;
    ASSERT_DONE(maxnpv_solve(instance, NULL, &result, &error));
    ck_assert_double_eq_tol(maxnpv_result_number(result, "npv"), two_tasks_npv(), 1e-9);
    maxnpv_result_free(result);
    maxnpv_instance_free(instance);
}
END_TEST

START_TEST(every_option_is_unique_and_takes_its_default) {
    maxnpv_error error;
    maxnpv_options *options = maxnpv_options_new();
    maxnpv_option_info info;
    for (size_t index = 0; maxnpv_option_describe(index, &info); index++) {
        if (info.fallback != NULL) {
            ASSERT_DONE(maxnpv_options_set(options, info.name, info.fallback, &error));
        }
        maxnpv_option_info later;
        for (size_t other = index + 1; maxnpv_option_describe(other, &later); other++) {
            ck_assert_str_ne(info.name, later.name);
        }
    }
    ck_assert_int_eq(maxnpv_options_set(options, "sed", "1", &error), MAXNPV_ERROR_USAGE);
    ASSERT_CONTAINS(error.message, "\"seed\"");
    maxnpv_options_free(options);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, tasks_are_solved);
    tcase_add_test(tests, arcs_are_solved);
    tcase_add_test(tests, options_override_terms_but_leave_the_instance);
    tcase_add_test(tests, a_schedule_is_priced_or_refused);
    tcase_add_test(tests, a_refused_call_leaves_the_instance_usable);
    tcase_add_test(tests, every_option_is_unique_and_takes_its_default);
}
