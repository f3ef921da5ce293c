/* Float, delay and the critical path, where a period is not a working day. */
#include "record/plan.h"
#include "support/suite.h"
#include "support/written.h"

/* From a Monday. A and B take its five days, C the first three, and D all seven. */
static const char site[] =
    "{'start_date': '2027-03-01', 'discount_rate': 0,"
    " 'calendars': {'five': {'weekdays': ['mon-fri']}}, 'tasks': ["
    "  {'id': 'A', 'duration': 2, 'calendar': 'five'},"
    "  {'id': 'B', 'duration': 3, 'calendar': 'five', 'predecessors': ['A']},"
    "  {'id': 'C', 'duration': 3, 'calendar': 'five'},"
    "  {'id': 'D', 'duration': 7}]}";

static const struct {
    const char *options;
    int floats[4];
} cases[] = {
    {"slack 0", {0, 0, 2, 0}},
    {"slack 1", {1, 1, 3, 1}},
    {"slack 7", {5, 5, 7, 7}},
    {"slack 13", {10, 10, 12, 13}},
};

START_TEST(float_counts_working_days_and_slack_leaves_the_critical_path) {
    Error error;
    Plan plan;
    Result *result = earliest_result_of(site, cases[_i].options);
    ASSERT_OK(plan_init(&plan, result, &error));
    for (int k = 0; k < plan.row_count; k++) {
        ck_assert_int_eq(plan.rows[k].total_float, cases[_i].floats[k]);
        ck_assert_int_eq(plan.rows[k].is_critical, cases[0].floats[k] == 0);
    }
    plan_release(&plan);
    result_free(result);
}

START_TEST(delay_counts_working_days) {
    static const int schedule[] = {4, 8, 7, 7};
    static const int delays[] = {4, 4, 5, 7};
    Error error;
    Plan plan;
    Result *earliest = earliest_result_of(site, "slack 7");
    Result *result = result_of_schedule(earliest->instance, schedule, &error);
    earliest->instance = NULL;
    ASSERT_OK(result != NULL && result->schedule != NULL && plan_init(&plan, result, &error));
    for (size_t k = 0; k < COUNT_OF(delays); k++) {
        ck_assert_int_eq(plan.rows[k].delay, delays[k]);
    }
    ck_assert_int_eq(plan.rows[0].done, 8);
    ck_assert_int_eq(plan.rows[0].earliest_finish, 2);
    plan_release(&plan);
    result_free(result);
    result_free(earliest);
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, float_counts_working_days_and_slack_leaves_the_critical_path, 0,
                        COUNT_OF(cases));
    tcase_add_test(tests, delay_counts_working_days);
}
