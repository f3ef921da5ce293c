/* The page and the text of a plan that has an outline, or is large. */
#include "support/generated.h"
#include "support/suite.h"
#include "support/written.h"

#include <stdlib.h>

/* From a Monday. */
static const char site[] =
    "{'start_date': '2027-03-01', 'discount_rate': 0, 'slack': 14, 'calendar': 'five',"
    " 'calendars': {'five': {'weekdays': ['mon-fri']}}, 'tasks': ["
    "  {'id': 'A', 'duration': 5, 'cost': 90000, 'outline': ['Ground']},"
    "  {'id': 'M', 'duration': 0, 'milestone': 'start', 'predecessors': ['A'],"
    "   'outline': ['</summary><script>', 'Keys']},"
    "  {'id': 'B', 'duration': 1, 'cost': 7, 'value': 9, 'outline': ['</summary><script>']},"
    "  {'id': 'C', 'name': 'Roof', 'duration': 2, 'cost': 20, 'outline': ['Top']},"
    "  {'id': 'D', 'duration': 3}]}";

static Result *site_with_moves(void) {
    static const int starts[] = {0, 5, 1, 7, 0};
    Error error;
    Result *earliest = earliest_result_of(site, "");
    Result *result = result_of_schedule(earliest->instance, starts, &error);
    earliest->instance = NULL;
    result_free(earliest);
    ASSERT_OK(result != NULL && result->schedule != NULL);
    return result;
}

static int count_in(const char *text, const char *part) {
    int count = 0;
    for (text = strstr(text, part); text != NULL; text = strstr(text + 1, part)) {
        count++;
    }
    return count;
}

static void expect_count(const char *format, const Result *result, const char *part, int count) {
    char *text = written(format, result);
    ck_assert_msg(count_in(text, part) == count, "%s: %d times", part, count_in(text, part));
    free(text);
}

START_TEST(what_moved_comes_first_with_its_dates_before_and_after) {
    Result *result = site_with_moves();
    expect_written(
        "html", result,
        "2 of 5 tasks moved from the earliest schedule.</p>|"
        "</thead>\n<tr><td>C</td><td>Roof</td><td class=\"n\">2027-03-01</td>"
        "<td class=\"n\">2027-03-08</td><td class=\"n\">2027-03-02</td>"
        "<td class=\"n\">2027-03-09</td><td class=\"n\">5</td>|<td>Top</td></tr>\n<tr><td>B<");
    char *page = written("html", result);
    const char *order[] = {
        "What moved",        "<bdi>Top<",  "<bdi>&lt;/summary&gt;&lt;script&gt;<",
        "<bdi>Other tasks<", "<bdi>Keys<", "<bdi>Other tasks<",
        "<bdi>Ground<"};
    const char *rest = page;
    for (size_t k = 0; k < COUNT_OF(order); k++) {
        rest = strstr(rest + 1, order[k]);
        ck_assert_msg(rest != NULL, "%s is out of order", order[k]);
    }
    free(page);
    result_free(result);
}

/* The milestone's time is Friday night, and its date the Monday. */
START_TEST(a_summary_line_has_span_counts_and_money) {
    Result *result = site_with_moves();
    expect_written("html", result,
                   "&gt;</bdi></b><span>2027-03-02 to 2027-03-08</span><span>2 tasks</span>"
                   "<span>1 moved</span><span>cost 7.00</span><span>value 9.00</span>|"
                   "Ground</bdi></b><span>2027-03-01 to 2027-03-05</span><span>1 task</span>"
                   "<span></span><span>cost 90,000.00</span><span></span>");
    expect_count("html", result, "<details open>", 6);
    expect_count("html", result, "</details>", 6);
    expect_count("html", result, "</summary>", 6);
    expect_count("html", result, "<script", 0);
    result_free(result);
}

START_TEST(without_an_earliest_schedule_nothing_has_moved) {
    Result *result = site_with_moves();
    int *earliest = result->earliest;
    result->earliest = NULL;
    expect_count("html", result, " moved<", 0);
    expect_count("html", result, "<details open>", 6);
    result->earliest = earliest;
    result_free(result);
}

START_TEST(a_small_plan_without_an_outline_does_not_fold) {
    Result *result = earliest_result(generate_last("size 200 form %s", _i == 0 ? "tasks" : "arcs"));
    expect_count("html", result, "<details", 0);
    expect_count("html", result, "What moved", 0);
    expect_count("text", result, "Summary", 0);
    result_free(result);
}

START_TEST(a_large_plan_is_folded_and_its_text_ends_with_its_gist) {
    bool arcs = _i == 1;
    Result *result = earliest_result(generate_last("size 201 form %s", arcs ? "arcs" : "tasks"));
    expect_written("html", result,
                   arcs ? "Activities 171 to 201<|31 activities" : "Tasks 171 to 201<|31 tasks");
    expect_count("html", result, "<details open", 0);
    /* Six stretches, the ledger, and any events. */
    expect_count("html", result, "<details>", 7 + arcs);
    expect_count("html", result, "<bdi class=\"id\">", 201);
    expect_written("text", result,
                   "\nPresent values\n|\nWhat moved\n 0 of 201 |.\n\nSummary\n NPV ");
    result_free(result);
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, what_moved_comes_first_with_its_dates_before_and_after);
    tcase_add_test(tests, a_summary_line_has_span_counts_and_money);
    tcase_add_test(tests, without_an_earliest_schedule_nothing_has_moved);
    tcase_add_loop_test(tests, a_small_plan_without_an_outline_does_not_fold, 0, 2);
    tcase_add_loop_test(tests, a_large_plan_is_folded_and_its_text_ends_with_its_gist, 0, 2);
}
