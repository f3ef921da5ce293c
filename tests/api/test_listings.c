/* What a host can read of an instance and of a result. */
#include "support/solving.h"
#include "support/suite.h"

#include <math.h>
#include <stdlib.h>

static const char site[] =
    "{\"start_date\": \"2027-03-01\", \"deadline\": \"2027-03-19\", \"discount_rate\": 0.01,"
    " \"advance\": 0.1, \"retention\": 0.1, \"retention_period\": 2.5, \"payment_count\": 1,"
    " \"payment_dates\": [12], \"calendar\": \"site\","
    " \"calendars\": {\"site\": {\"weekdays\": [\"mon-wed\"], \"holidays\": [\"2027-03-09\"]}},"
    " \"resources\": [{\"id\": \"crew\", \"capacity\": 2, \"changes\": [{\"from\": 7, "
    "\"capacity\": 3}]},"
    "                 {\"id\": \"fuel\", \"total\": 4}],"
    " \"tasks\": [{\"id\": \"=A\", \"duration\": 2, \"cost\": 10, \"value\": 40, \"start_by\": 0,"
    "              \"demands\": {\"crew\": 2}},"
    "             {\"id\": \"B\", \"value\": 60, \"predecessors\": [{\"id\": \"=A\", \"type\": "
    "\"SS\", \"lag\": 1}],"
    "              \"modes\": [{\"duration\": 4, \"cost\": 20},"
    "                        {\"duration\": 1, \"cost\": 21, \"demands\": {\"crew\": 1, \"fuel\": "
    "3}}]}]}";

static maxnpv_instance *parse_site(void) {
    maxnpv_instance *instance = NULL;
    Error error;
    ASSERT_OK(maxnpv_instance_parse(site, "yard", NULL, &instance, &error) == MAXNPV_OK);
    ASSERT_OK(maxnpv_instance_set_task(instance, "B", "name", "Roof", &error) == MAXNPV_OK);
    return instance;
}

/* It frees the listing. */
static void expect_csv(maxnpv_listing *listing, const char *wanted) {
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    Error error;
    ASSERT_OK(maxnpv_listing_write(listing, "csv", stream, &error) == MAXNPV_OK);
    fclose(stream);
    ck_assert_str_eq(text, wanted);
    free(text);
    maxnpv_listing_free(listing);
}

static const char *const of_instance[][2] = {
    {"tasks", "id,name,from,to,duration,cost,value,pays,calendar,spread,start_after,finish_after,"
              "start_by,finish_by\n'=A,,,,2,10,40,false,,,,,0,\nB,Roof,,,1,21,60,false,,,,,,\n"},
    {"links", "predecessor,successor,type,lag,calendar\n'=A,B,SS,1,\n"},
    {"terms", "term,value\ndeadline,2027-03-19\ndiscount_rate,0.01\nadvance,0.1\nretention,0.1\n"
              "retention_period,2.5\nstart_date,2027-03-01\npayment_count,1\npayment_dates,12\n"
              "calendar,site\n"},
    {"calendars", "calendar,part,day\nsite,weekdays,mon\nsite,weekdays,tue\nsite,weekdays,wed\n"
                  "site,holidays,2027-03-09\n"},
    {"resources", "id,kind,limit,from\ncrew,capacity,2,\ncrew,capacity,3,7\nfuel,total,4,\n"},
    {"modes", "id,mode,duration,cost\nB,1,4,20\nB,2,1,21\n"},
    {"demands", "id,mode,resource,amount\n'=A,1,crew,2\nB,2,crew,1\nB,2,fuel,3\n"},
};

START_TEST(an_instance_lists_what_it_was_given) {
    maxnpv_instance *instance = parse_site();
    maxnpv_listing *listing = NULL;
    Error error;
    ASSERT_OK(maxnpv_instance_list(instance, of_instance[_i][0], &listing, &error) == MAXNPV_OK);
    maxnpv_instance_free(instance);
    expect_csv(listing, of_instance[_i][1]);
}
END_TEST

static maxnpv_listing *list_solved(const char *settings, const char *what) {
    maxnpv_instance *instance = parse_site();
    maxnpv_result *result = solving_run(instance, settings);
    maxnpv_listing *listing = NULL;
    Error error;
    ASSERT_OK(maxnpv_result_list(result, what, &listing, &error) == MAXNPV_OK);
    maxnpv_result_free(result);
    maxnpv_instance_free(instance);
    return listing;
}

/* B waits for the crew, and takes its quick mode on the Wednesday. */
START_TEST(a_result_lists_its_payments_and_loads) {
    expect_csv(list_solved("", "payments"),
               "instance,status,kind,billed_period,paid_period,paid_date,amount\n"
               "yard,optimal,advance,0,0,2027-02-28,10\n"
               "yard,optimal,progress payment,2,2,2027-03-02,32\n"
               "yard,optimal,final payment,3,3,2027-03-03,48\n"
               "yard,optimal,retention,3,5.5,2027-03-06,10\n");
    expect_csv(list_solved("", "loads"), "instance,status,resource,period,date,load,limit\n"
                                         "yard,optimal,crew,0,2027-03-01,2,2\n"
                                         "yard,optimal,crew,1,2027-03-02,2,2\n"
                                         "yard,optimal,crew,2,2027-03-03,1,2\n"
                                         "yard,optimal,fuel,,,3,4\n");
    expect_csv(list_solved("deadline=1", "loads"),
               "instance,status,resource,period,date,load,limit\n");
}
END_TEST

START_TEST(cells_are_read_by_row_and_column) {
    maxnpv_listing *plan = list_solved("", "plan");
    ck_assert_uint_eq(maxnpv_listing_count(plan), 2);
    ck_assert_str_eq(maxnpv_listing_column(plan, 2), "id");
    ck_assert_ptr_null(maxnpv_listing_column(plan, 99));
    ck_assert_str_eq(maxnpv_listing_text(plan, 0, "id"), "=A");
    ck_assert_str_eq(maxnpv_listing_text(plan, 0, "chosen_payment"), "true");
    ck_assert_double_eq(maxnpv_listing_number(plan, 0, "chosen_payment"), 1);
    ck_assert_double_eq(maxnpv_listing_number(plan, 1, "mode"), 2);
    ck_assert_ptr_null(maxnpv_listing_text(plan, 1, "mode"));
    ck_assert_ptr_null(maxnpv_listing_text(plan, 2, "id"));
    ck_assert(isnan(maxnpv_listing_number(plan, 0, "id")));
    ck_assert(isnan(maxnpv_listing_number(plan, 0, "nothing")));
    maxnpv_listing_free(plan);
}
END_TEST

START_TEST(keys_have_texts_also_without_a_schedule) {
    maxnpv_listing *keys = list_solved("deadline=1", "keys");
    ck_assert_str_eq(maxnpv_listing_text(keys, 1, "key"), "status");
    ck_assert_str_eq(maxnpv_listing_text(keys, 1, "value"), "infeasible");
    for (size_t row = 0; row < maxnpv_listing_count(keys); row++) {
        ck_assert_str_ne(maxnpv_listing_text(keys, row, "key"), "npv");
    }
    maxnpv_listing_free(keys);
}
END_TEST

START_TEST(bad_names_and_bad_json_are_errors) {
    maxnpv_instance *instance = parse_site();
    maxnpv_listing *listing = NULL;
    Error error;
    ck_assert_int_eq(maxnpv_instance_list(instance, "plan", &listing, &error), MAXNPV_ERROR_USAGE);
    ck_assert_ptr_null(listing);
    ck_assert_ptr_nonnull(strstr(error.message, "tasks links"));
    maxnpv_instance_free(instance);
    ck_assert_int_eq(maxnpv_instance_parse("{\n\"tasks\": [,", "yard", NULL, &instance, &error),
                     MAXNPV_ERROR_INPUT);
    ck_assert_ptr_null(instance);
    ck_assert_ptr_nonnull(strstr(error.message, "yard:2: "));
    ck_assert_int_eq(maxnpv_instance_parse("", "yard", NULL, &instance, &error),
                     MAXNPV_ERROR_INPUT);
}
END_TEST

static maxnpv_code keep_result(void *context, const maxnpv_result *result, maxnpv_error *error) {
    (void)error;
    *(maxnpv_result **)context = maxnpv_result_keep(result);
    return MAXNPV_OK;
}

START_TEST(a_kept_result_outlives_its_callback) {
    const char *path = "data/paper-example.json";
    maxnpv_options *options = solving_options("payment_count=1");
    maxnpv_result *kept = NULL;
    maxnpv_listing *arcs = NULL;
    Error error;
    ASSERT_OK(maxnpv_solve_all(&path, 1, options, keep_result, &kept, &error) == MAXNPV_OK);
    ASSERT_OK(maxnpv_instance_list(maxnpv_result_instance(kept), "tasks", &arcs, &error) ==
              MAXNPV_OK);
    ck_assert_uint_eq(maxnpv_listing_count(arcs), 17);
    ck_assert_str_eq(maxnpv_result_name(kept), "paper-example");
    ck_assert_int_ge(maxnpv_result_time(kept, maxnpv_result_chosen_payment(kept, 0)), 0);
    ck_assert_ptr_null(maxnpv_result_chosen_payment(kept, 1));
    maxnpv_listing_free(arcs);
    maxnpv_result_free(kept);
    maxnpv_options_free(options);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, an_instance_lists_what_it_was_given, 0, COUNT_OF(of_instance));
    tcase_add_test(tests, a_result_lists_its_payments_and_loads);
    tcase_add_test(tests, cells_are_read_by_row_and_column);
    tcase_add_test(tests, keys_have_texts_also_without_a_schedule);
    tcase_add_test(tests, bad_names_and_bad_json_are_errors);
    tcase_add_test(tests, a_kept_result_outlives_its_callback);
}
