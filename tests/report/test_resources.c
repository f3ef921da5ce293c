/* Text, page and plan under resources and modes. */
#include "support/solving.h"
#include "support/suite.h"
#include "support/written.h"

#include <stdlib.h>

/* The crew does one task at a time. B is cheap and slow, or dear and quick. */
static const char crews[] =
    "{'discount_rate': 0, 'resources': [{'id': '<crew>', 'capacity': 2}, {'id': 'fuel', 'total': "
    "3}],"
    " 'tasks': [{'id': 'A', 'duration': 3, 'cost': 10, 'value': 20, 'demands': {'<crew>': 2}},"
    "  {'id': 'B', 'value': 50, 'modes': [{'duration': 4, 'cost': 30, 'demands': {'<crew>': 1}},"
    "    {'duration': 2, 'cost': 36, 'demands': {'<crew>': 2, 'fuel': 3}}]}]}";

/* The starts of A and B, and their modes from 0. */
static const int slow[] = {0, 3, 0, 0};
static const int together[] = {0, 1, 0, 0};

static Result *evaluated(const int *schedule, const char *options) {
    Error error;
    Result *given = earliest_result_of(crews, options);
    Result *result = result_of_schedule(given->instance, schedule, &error);
    given->instance = NULL;
    result_free(given);
    ASSERT_OK(result != NULL);
    return result;
}

static void expect_unwritten(const char *format, const Result *result, const char *part) {
    char *text = written(format, result);
    ck_assert_msg(strstr(text, part) == NULL, "%s has \"%s\"", format, part);
    free(text);
}

START_TEST(a_plan_has_the_duration_and_cost_of_its_modes) {
    Result *result = evaluated(slow, "deadline 9");
    expect_written("text", result,
                   "Finish 7 5 with earliest starts, deadline 9|Delay Float left Mode Earliest "
                   "mode Duration Cost|"
                   "B 3 7 0 0 1 2 4 30.00|<crew> peak 2 2 2\n fuel total 3 3 0\n");
    expect_written(
        "plan", result,
        ",mode,|,A,,,,3,0,3,0,9,10,5,5,20,20,7,,,,,,0,|,B,,,,4,3,7,3,9,30,15,15,50,50,7,,,,,1,0,");
    expect_written("cash", result, ",7,,50,70,15,30,0,0\n");
    expect_written(
        "html", result,
        "<h3>&lt;crew&gt;</h3>|periods 3 to 7 in mode 1; earliest start 3; float left 0|Deadline");
    expect_unwritten("html", result, "<crew>");
    expect_unwritten("html", result, "Overload");
    result_free(result);
}

START_TEST(the_horizon_is_not_shown_as_a_deadline) {
    Result *result = evaluated(slow, "");
    expect_written("text", result, "with earliest starts, no deadline");
    expect_written("plan", result, ",B,,,,4,3,7,3,,30,");
    expect_unwritten("html", result, "Deadline");
    expect_unwritten("html", result, "<td>deadline");
    result_free(result);
}

START_TEST(an_overloaded_schedule_keeps_its_ledger_and_is_marked) {
    Result *result = evaluated(together, "start_date 2027-03-01");
    expect_written(
        "ledger", result,
        "NPV 30.00 but the schedule overloads a resource|<crew> peak 2 2 3 in 2 periods|Ledger");
    expect_written("html", result,
                   "Overload</span>|<title>2027-03-02: 3 of 2<|<title>2027-03-03: 3 of 2<");
    expect_unwritten("html", result, "2027-03-04: ");
    result_free(result);
}

START_TEST(nothing_is_compared_without_an_earliest_schedule) {
    Result *result = evaluated(slow, "deadline 9 start_date 2027-03-01");
    free(result->earliest);
    result->earliest = NULL;
    expect_written("plan", result, ",B,,,,4,3,7,,9,|,2027-03-04,2027-03-07,,,1,");
    expect_unwritten("text", result, "arliest");
    expect_unwritten("text", result, "Delay");
    expect_unwritten("html", result, "pale grey");
    result_free(result);
}

START_TEST(the_finish_leads_where_it_is_the_objective) {
    Result *given = evaluated(slow, "");
    Result *result = solving_run(given->instance, "objective=finish");
    expect_written("text", result,
                   "optimal\n Finish 5 proven the earliest possible; no deadline\n"
                   " NPV 24.00 optimal: also proven the best with that finish");
    result->status = MAXNPV_STATUS_FEASIBLE;
    result->objective_bound = 4;
    result->bound = 25;
    expect_written("text", result,
                   "Finish 5 not proven; none is possible before 4;|at most 1.00 below the best "
                   "with that finish");
    result_free(result);
    result_free(given);
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_plan_has_the_duration_and_cost_of_its_modes);
    tcase_add_test(tests, the_horizon_is_not_shown_as_a_deadline);
    tcase_add_test(tests, an_overloaded_schedule_keeps_its_ledger_and_is_marked);
    tcase_add_test(tests, nothing_is_compared_without_an_earliest_schedule);
    tcase_add_test(tests, the_finish_leads_where_it_is_the_objective);
}
