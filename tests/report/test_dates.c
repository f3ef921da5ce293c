/* A result with a start date, as text, as tables and as a page. */
#include "support/suite.h"
#include "support/written.h"

#include <stdlib.h>

/* It begins on Monday 22 March, and Friday the 26th is a holiday. */
static const char site[] =
    "{'start_date': '2027-03-22', 'deadline': '2027-04-09', 'discount_rate': 0, 'payment_day': 25,"
    " 'advance': 0.1, 'retention': 0.1, 'calendar': 'site', 'payment_dates': ['2027-04-07'],"
    " 'calendars': {'site': {'weekdays': ['mon-fri'], 'holidays': ['2027-03-26']},"
    "  '=<b>': {'weekdays': ['mon', 'wed', 'thu', 'fri', 'sat']}, 'idle': {'weekdays': ['sun']}},"
    " 'tasks': [{'id': 'go', 'duration': 0},"
    "  {'id': 'dig', 'duration': 6, 'cost': 60, 'value': 90},"
    "  {'id': 'dug', 'duration': 0, 'predecessors': ['dig']},"
    "  {'id': 'permit', 'duration': 0, 'start_after': '2027-03-29', 'finish_by': '2030-01-01'},"
    "  {'id': 'pour', 'duration': 3, 'cost': 6, 'value': 10, 'predecessors': ['dug'],"
    "   'calendar': '=<b>', 'finish_by': '2027-04-05'}]}";

static int count_of(const char *text, const char *part) {
    int count = 0;
    for (const char *at = strstr(text, part); at != NULL; at = strstr(at + 1, part)) {
        count++;
    }
    return count;
}

START_TEST(the_text_speaks_in_dates) {
    Result *result = earliest_result_of(site, "payment_delay 2");
    expect_written("ledger", result,
                   "Finish 2027-04-02 earliest 2027-04-02, deadline 2027-04-09\n|"
                   "Peak debt 56.00 at the end of 2027-04-02;|"
                   " dig 2027-03-22 2027-03-30 0 0 60.00 90.00 2027-04-04\n|"
                   " pour 2027-03-31 2027-04-02 0 0 6.00 10.00 2027-04-04 =<b>\n|"
                   " Date Billed Payment| 2027-04-04 2027-04-02 final payment 80.00|"
                   "\n 0 2027-03-21 10.00 30.00 -20.00|\n 9 2027-03-30 90.00 33.00");
    result_free(result);
}

START_TEST(a_task_of_no_duration_has_one_date) {
    Result *result = earliest_result_of(site, "");
    expect_written("text", result,
                   " go 2027-03-22 2027-03-22 | dug 2027-03-30 2027-03-30 |"
                   " permit 2027-03-29 2027-03-29 ");
    result_free(result);
}

START_TEST(the_plan_has_the_dates_of_its_times) {
    Result *result = earliest_result_of(site, "");
    expect_written(
        "plan", result,
        "paid_period,start_date,finish_date,earliest_start_date,earliest_finish_date,mode,|"
        ",12,2027-03-22,2027-03-30,2027-03-22,2027-03-30,,|"
        ",12,2027-03-31,2027-03-30,2027-03-31,2027-03-30,,");
    result_free(result);
}

START_TEST(work_paid_in_parts_shows_the_last) {
    Result *result = earliest_result_of(site, "accrual even overhead 2");
    expect_written("text", result,
                   " Value Last paid | 60.00 90.00 2027-04-02\n| 2027-03-25 progress payment 48.00|"
                   " Costs -66.00\n Overhead -24.00\n NPV 10.00\n");
    expect_written("cash", result, ",4,2027-03-25,15,48,7,|,5,2027-03-26,0,0,2,");
    result_free(result);
}

static const char *const releases[][2] = {
    {"retention_period 0", " 2027-04-02 retention"},
    {"retention_period 0.25", " 2027-04-03 retention"},
    {"retention_period 366", " 2028-04-02 retention"},
    {"retention_period 1e9", " after 9999 retention"},
};

START_TEST(the_retention_is_released_on_a_day) {
    Result *result = earliest_result_of(site, releases[_i][0]);
    expect_written("text", result, releases[_i][1]);
    result_free(result);
}

START_TEST(without_a_schedule_the_earliest_finish_is_a_date) {
    Result *result = earliest_result_of(site, "deadline 2027-04-01");
    expect_written("text", result, "Earliest finish 2027-04-02 deadline 2027-04-01\n");
    expect_written("json", result, "\"finish_date\":null|\"deadline_date\":\"2027-04-01\"");
    result_free(result);
}

START_TEST(the_page_shows_days_off_and_constraints) {
    Result *result = earliest_result_of(site, "");
    expect_written("html", result,
                   ">29 Mar</text>|>2027-03-22 to 2027-04-10</text>|Day off|"
                   "\"M4 0v1H7V0zM12 0v1H14V0zM19 0v1H20V0z\"|\"M1 0v1H2V0zM6 0v1H7V0zM8 |"
                   "<title>start_after 2027-03-29<|<title>finish_by 2027-04-05<|"
                   "<title>2027-03-22 to 2027-03-30; earliest start 2027-03-22; float left 0<");
    char *page = written("html", result);
    /* The site's calendar behind four tasks and both cash charts, and the other behind one task. */
    ck_assert_int_eq(count_of(page, "<symbol"), 2);
    ck_assert_int_eq(count_of(page, "<use"), 4);
    ck_assert_int_eq(count_of(page, "2030"), 0);
    free(page);
    result_free(result);
}

START_TEST(the_terms_name_the_calendars_in_use) {
    Result *result = earliest_result_of(site, "");
    expect_written("html", result,
                   "deadline</td><td class=\"n\">2027-04-09<|>1</td><td class=\"note\">2027-04-07<|"
                   "calendar site</td><td class=\"n\">mon-fri<|; holidays 2027-03-26<|"
                   "calendar =&lt;b&gt;</td><td class=\"n\">mon,wed-sat<");
    char *page = written("html", result);
    ck_assert_int_eq(count_of(page, "idle") + count_of(page, "<b>"), 0);
    free(page);
    result_free(result);
}

START_TEST(the_page_of_a_long_project_stays_small) {
    Result *result = earliest_result_of(
        "{'tasks': [{'id': 'A', 'duration': 70000, 'cost': 70000, 'value': 200000}]}",
        "start_date 2027-03-01 weekdays mon-fri deadline 100000 discount_rate 0 accrual even "
        "overhead 1");
    expect_written("html", result,
                   ">2100</text>|A row sums up to 56 periods|"
                   ">55</td><td class=\"n\">2027-04-24</td><td class=\"n\">114.29</td>"
                   "<td class=\"n\"></td><td class=\"n\">96.00</td><td class=\"n\">-96.00<");
    char *page = written("html", result);
    ck_assert_uint_lt(strlen(page), 600000);
    ck_assert_int_eq(count_of(page, "Day off"), 0);
    free(page);
    result_free(result);
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_text_speaks_in_dates);
    tcase_add_test(tests, a_task_of_no_duration_has_one_date);
    tcase_add_test(tests, the_plan_has_the_dates_of_its_times);
    tcase_add_test(tests, work_paid_in_parts_shows_the_last);
    tcase_add_loop_test(tests, the_retention_is_released_on_a_day, 0, COUNT_OF(releases));
    tcase_add_test(tests, without_a_schedule_the_earliest_finish_is_a_date);
    tcase_add_test(tests, the_page_shows_days_off_and_constraints);
    tcase_add_test(tests, the_terms_name_the_calendars_in_use);
    tcase_add_test(tests, the_page_of_a_long_project_stays_small);
}
