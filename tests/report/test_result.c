/* A result as text, as a plan and as a page. */
#include "record/plan/plan.h"
#include "support/generated.h"
#include "support/suite.h"
#include "support/written.h"

#include <math.h>
#include <stdlib.h>

static const int published_times[] = {0, 15, 3, 5, 13, 21, 21, 33, 33, 39};

static Result *published_result(void) {
    Error error;
    Instance *instance = NULL;
    ASSERT_OK(maxnpv_instance_load("data/paper-example.json", NULL, &instance, &error) ==
              MAXNPV_OK);
    int schedule[COUNT_OF(published_times)];
    for (size_t point = 0; point < COUNT_OF(schedule); point++) {
        schedule[point] = published_times[strtol(instance->points.texts[point], NULL, 10) - 1];
    }
    Result *result = result_of_schedule(instance, schedule, &error);
    ASSERT_OK(result != NULL);
    return result;
}

START_TEST(the_published_schedule_shows_the_published_cash) {
    Result *result = published_result();
    expect_written(
        "ledger", result,
        "paper-example: feasible\n|NPV 1959.36|Peak debt 2964.00| 0 advance 2200.00 2200.00\n|"
        " 5 progress payment 2316.00| 21 progress payment 5532.00| 33 progress payment 2592.00|"
        " 39 final payment 7160.00| 119 retention 2200.00 669.29\n|745.00 44.70\n|"
        "1129.00 67.74\n|1090.00 65.40\n|\n 42 ");
    expect_written(
        "plan", result,
        "instance,status,id,name,from,to,duration,start,finish,|"
        "\npaper-example,feasible,1,,1,2,5,0,15,0,25,760,380,380,1000,600,21,,,,,,17,,,21,,\n");
    expect_written(
        "cash", result,
        "instance,status,period,date,earned,receipts,costs,balance,debt,financing\n|"
        "\npaper-example,feasible,0,,0,2200,|,-2964,2964,65.4\n|\npaper-example,feasible,42,,");
    expect_written("html", result,
                   "<title>paper-example</title>|1959.36|Gantt chart|7160.00|</html>\n");
    expect_written("html", result, ">4, 6, 8, the end</td>|exp(-rate t)</td>|>contract price</td>");
    result_free(result);
}

START_TEST(the_text_says_how_good_the_schedule_is) {
    Result *result = published_result();
    result->searched = true;
    expect_written("text", result, "NPV 1959.36 the best found; not proven\n");
    result->bound = result->npv + 8.161;
    result->timed_out = true;
    expect_written("text", result,
                   "NPV 1959.36 at most 8.17 below the optimum\n|by the time limit");
    result->status = MAXNPV_STATUS_OPTIMAL;
    result->earliest_npv = result->npv - 100;
    expect_written("text", result, "NPV 1959.36 optimal\n|Gain 100.00 over the earliest-start");
    result_free(result);
}

START_TEST(without_a_schedule_the_credit_to_ask_for_is_given) {
    Error error;
    Result *result = result_new(generate_last("credit_limit 5"), &error);
    result->lowest_peak_debt = 12.341;
    expect_written("text", result, "n30-1: unknown\n|Credit to ask for 12.35|the limit is 5.00");
    expect_written("html", result, "Credit to ask for</dt><dd>12.35");
    expect_written("plan", result, "\nn30-1,unknown,,,,,,,,,,,,,,,,,,,,,,,,,,\n");
    expect_written("cash", result, "financing\nn30-1,unknown,,,,,,,,\n");
    result_free(result);
}

START_TEST(receipts_add_up_to_those_of_the_ledger) {
    Error error;
    Result *result = earliest_result(
        generate_last("size 12 form %s payment_delay %d payment_interval %d due %d bonus 2 "
                      "penalty 3 seed %d",
                      _i % 2 == 0 ? "tasks" : "arcs", _i % 3, _i % 5, 2 * _i, _i));
    const NpvParts *parts = &result->ledger.parts;
    Plan plan;
    ASSERT_OK(plan_init(&plan, result, &error));
    double worth = 0;
    for (const Receipt *receipt = plan.receipts; receipt < plan.receipts + plan.receipt_count;
         receipt++) {
        ck_assert((receipt->amount < 0) == (strcmp(receipt->kind, "penalty") == 0));
        worth += receipt->amount * exp(-result->instance->terms.discount_rate * receipt->time);
    }
    ck_assert_double_eq_tol(worth, result->npv + parts->costs + parts->financing, 1e-9);
    plan_release(&plan);
    result_free(result);
}

START_TEST(an_opening_debt_is_shown_only_where_it_is_given) {
    static const char task[] =
        "{'discount_rate': 0, 'slack': 0, 'financing_rate': 0.5, 'cost_at_start': 0,"
        " 'tasks': [{'id': 'A', 'duration': 1, 'value': 100}]}";
    Result *owing = earliest_result_of(task, "opening_debt 30");
    expect_written("html", owing, "less costs and the opening debt;|<td>opening_debt</td>");
    expect_written("cash", owing, ",0,,0,0,0,-30,30,15\n|,1,,100,100,0,70,0,0\n");
    expect_written("json", owing, "\"npv\":85|\"opening_debt\":30");
    Result *clear = earliest_result_of(task, "");
    Result *zero = earliest_result_of(task, "opening_debt 0");
    char *page = written("html", clear);
    char *json = written("json", clear);
    ck_assert(strstr(page, "opening") == NULL && strstr(json, "opening") == NULL);
    free(page);
    free(json);
    ck_assert(zero->instance->hash == clear->instance->hash);
    ck_assert(owing->instance->hash != clear->instance->hash);
    result_free(owing);
    result_free(clear);
    result_free(zero);
}

START_TEST(names_stay_text) {
    static const char name[] = "=<b>\"\x1b[2J\xc2\x9b\a 桥";
    Error error;
    Instance *instance = generate_last("size 6");
    instance->name = name;
    instance->activities[0].id = name;
    instance->activities[1].name = name;
    Result *result = earliest_result(instance);
    ASSERT_OK(result_set_message(result, name, &error));
    const char *formats[] = {"text", "ledger", "plan", "cash", "html"};
    char *text = written(formats[_i], result);
    ASSERT_CONTAINS(text, "桥");
    ck_assert(strpbrk(text, "\x1b\a") == NULL && strstr(text, "\xc2\x9b") == NULL);
    expect_written("html", result, ">=&lt;b&gt;&quot;?[2J");
    expect_written("plan", result, "\"'=<b>\"\"");
    free(text);
    result_free(result);
}

START_TEST(an_error_is_shown_in_every_format) {
    Error error;
    Result *result = result_of_error("bad", "first\nsecond", &error);
    expect_written("text", result, "bad: error\n first\n second\n");
    expect_written("html", result, "first\nsecond</p>");
    expect_written("plan", result, "\nbad,error,");
    expect_written("cash", result, "\nbad,error,");
    expect_written("json", result, "\"status\":\"error\"");
    expect_written("csv", result, "\nbad,error,");
    result_free(result);
}

START_TEST(a_bad_format_and_a_failed_write_are_errors) {
    Error error;
    maxnpv_writer *writer = NULL;
    FILE *full = fopen("/dev/full", "w");
    Result *result = published_result();
    ck_assert_int_eq(maxnpv_writer_open("pdf", full, &writer, &error), MAXNPV_ERROR_USAGE);
    ASSERT_OK(maxnpv_writer_open("text", full, &writer, &error) == MAXNPV_OK);
    ck_assert_int_eq(maxnpv_writer_add(writer, result, &error), MAXNPV_ERROR_IO);
    ck_assert_int_eq(maxnpv_writer_close(writer, &error), MAXNPV_ERROR_IO);
    fclose(full);
    result_free(result);
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_published_schedule_shows_the_published_cash);
    tcase_add_test(tests, the_text_says_how_good_the_schedule_is);
    tcase_add_test(tests, without_a_schedule_the_credit_to_ask_for_is_given);
    tcase_add_loop_test(tests, receipts_add_up_to_those_of_the_ledger, 0, 30);
    tcase_add_test(tests, an_opening_debt_is_shown_only_where_it_is_given);
    tcase_add_loop_test(tests, names_stay_text, 0, 5);
    tcase_add_test(tests, an_error_is_shown_in_every_format);
    tcase_add_test(tests, a_bad_format_and_a_failed_write_are_errors);
}
