/* Float, delay and the critical path, where a period is not a working day. */
#include "record/plan/plan.h"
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

/* Slack in the deadline is no float, and a delay uses float up. */
static const struct {
    int schedule[4];
    int floats[4];
    int critical;
} cases[] = {
    {{0, 2, 0, 0}, {0, 0, 2, 0}, 3},
    {{0, 2, 2, 0}, {0, 0, 0, 0}, 4},
    {{0, 2, 1, 1}, {1, 1, 2, 0}, 1},
    {{4, 8, 7, 7}, {1, 1, 2, 0}, 1},
};

START_TEST(float_left_counts_working_days_from_the_plan_to_its_own_finish) {
    Error error;
    Plan plan;
    Result *earliest = earliest_result_of(site, "slack 13");
    Result *result = result_of_schedule(earliest->instance, cases[_i].schedule, &error);
    earliest->instance = NULL;
    ASSERT_OK(result != NULL && result->schedule != NULL && plan_init(&plan, result, &error));
    for (int k = 0; k < plan.row_count; k++) {
        ck_assert_int_eq(plan.rows[k].float_left, cases[_i].floats[k]);
        ck_assert_int_eq(plan_row_is_critical(&plan, &plan.rows[k]), cases[_i].floats[k] == 0);
    }
    ck_assert_int_eq(plan.critical_count, cases[_i].critical);
    ck_assert_int_eq(plan.earliest_critical_count, 3);
    plan_release(&plan);
    result_free(result);
    result_free(earliest);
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
    tcase_add_loop_test(tests, float_left_counts_working_days_from_the_plan_to_its_own_finish, 0,
                        COUNT_OF(cases));
    tcase_add_test(tests, delay_counts_working_days);
}
