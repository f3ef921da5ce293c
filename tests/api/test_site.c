/* Calendars, bounds, resources and modes, as a host builds them. */
#include "support/public.h"

static const char *const ids[] = {"dig", "wall"};

static maxnpv_instance *two_tasks(void) {
    maxnpv_error error;
    maxnpv_instance *instance = maxnpv_instance_new("site");
    ASSERT_DONE(maxnpv_instance_add_task(instance, "dig", 4, 100, 300, &error));
    ASSERT_DONE(maxnpv_instance_add_task(instance, "wall", 2, 200, 400, &error));
    ASSERT_DONE(maxnpv_instance_set_term(instance, "deadline", "30", &error));
    ASSERT_DONE(maxnpv_instance_set_term(instance, "discount_rate", "0", &error));
    return instance;
}

/* The finish with "dig" at 0, or -1 where that schedule is infeasible. */
static int finish_of(const maxnpv_instance *instance, int wall_start, int wall_mode) {
    maxnpv_error error;
    maxnpv_result *result = NULL;
    ASSERT_DONE(maxnpv_evaluate_modes(instance, NULL, ids, (int[]){0, wall_start},
                                      (int[]){1, wall_mode}, 2, &result, &error));
    bool is_feasible = maxnpv_result_status(result) == MAXNPV_STATUS_FEASIBLE;
    int finish = is_feasible ? (int)maxnpv_result_number(result, "finish") : -1;
    maxnpv_result_free(result);
    return finish;
}

static void check_refusal(maxnpv_code code, const maxnpv_error *error, const char *message) {
    ck_assert_int_ne(code, MAXNPV_OK);
    ASSERT_CONTAINS(error->message, message);
}

/* The project starts on a Monday, and "dig" ends with Friday, since Tuesday is off. */
START_TEST(calendars_and_bounds_bind) {
    maxnpv_error error;
    maxnpv_instance *instance = two_tasks();
    ASSERT_DONE(maxnpv_instance_set_term(instance, "start_date", "2027-03-01", &error));
    ASSERT_DONE(
        maxnpv_instance_add_calendar(instance, "site", "mon-fri", "2027-03-02", NULL, &error));
    ASSERT_DONE(maxnpv_instance_add_calendar(instance, "always", NULL, NULL, NULL, &error));
    ASSERT_DONE(maxnpv_instance_set_task(instance, "dig", "calendar", "site", &error));
    ASSERT_DONE(maxnpv_instance_add_link(instance, "dig", "wall", "FS", 1, &error));
    ck_assert_int_eq(finish_of(instance, 7, 1), -1);
    ck_assert_int_eq(finish_of(instance, 8, 1), 10);
    ASSERT_DONE(maxnpv_instance_set_link_calendar(instance, "dig", "wall", "always", &error));
    ck_assert_int_eq(finish_of(instance, 5, 1), -1);
    ck_assert_int_eq(finish_of(instance, 6, 1), 8);

    check_refusal(maxnpv_instance_add_calendar(instance, "site", "8", NULL, NULL, &error), &error,
                  "weekdays");
    check_refusal(maxnpv_instance_set_task(instance, "dig", "start_aftr", "1", &error), &error,
                  "\"start_after\"");
    check_refusal(maxnpv_instance_set_task(instance, "roof", "start_by", "1", &error), &error,
                  "unknown task");
    check_refusal(maxnpv_instance_set_link_calendar(instance, "wall", "dig", "site", &error),
                  &error, "no link");
    ck_assert_int_eq(finish_of(instance, 5, 1), -1);

    ASSERT_DONE(maxnpv_instance_set_task(instance, "wall", "start_after", "2027-03-08", &error));
    ck_assert_int_eq(finish_of(instance, 6, 1), -1);
    ck_assert_int_eq(finish_of(instance, 7, 1), 9);
    maxnpv_instance_free(instance);
}

/* "wall" fits beside "dig" in its slow mode, and needs overtime in its fast one. */
static maxnpv_instance *crews(void) {
    maxnpv_error error;
    maxnpv_instance *instance = two_tasks();
    ASSERT_DONE(maxnpv_instance_set_demand(instance, "dig", "crew", 2, &error));
    ASSERT_DONE(maxnpv_instance_add_mode(instance, "wall", 6, 200, &error));
    ASSERT_DONE(maxnpv_instance_set_demand(instance, "wall", "crew", 1, &error));
    ASSERT_DONE(maxnpv_instance_add_mode(instance, "wall", 1, 250, &error));
    ASSERT_DONE(maxnpv_instance_set_demand(instance, "wall", "crew", 3, &error));
    ASSERT_DONE(maxnpv_instance_set_demand(instance, "wall", "overtime", 2, &error));
    ASSERT_DONE(maxnpv_instance_add_capacity(instance, "crew", 3, &error));
    ASSERT_DONE(maxnpv_instance_add_total(instance, "overtime", 2, &error));
    return instance;
}

START_TEST(limits_bind) {
    maxnpv_error error;
    maxnpv_instance *instance = crews();
    ck_assert_int_eq(finish_of(instance, 0, 1), 6);
    ck_assert_int_eq(finish_of(instance, 3, 2), -1);
    ck_assert_int_eq(finish_of(instance, 4, 2), 5);
    ASSERT_DONE(maxnpv_instance_add_capacity_change(instance, "crew", "6", 3, &error));
    ASSERT_DONE(maxnpv_instance_add_capacity_change(instance, "crew", "4", 2, &error));
    ck_assert_int_eq(finish_of(instance, 5, 2), -1);
    ck_assert_int_eq(finish_of(instance, 6, 2), 7);
    ASSERT_DONE(maxnpv_instance_set_term(instance, "capacity", "crew=3; 5 from 3", &error));
    ck_assert_int_eq(finish_of(instance, 3, 2), 4);
    ASSERT_DONE(maxnpv_instance_set_term(instance, "total", "overtime=1", &error));
    ck_assert_int_eq(finish_of(instance, 3, 2), -1);
    maxnpv_instance_free(instance);
}

START_TEST(a_refused_call_changes_nothing) {
    maxnpv_error error;
    maxnpv_instance *instance = crews();
    check_refusal(maxnpv_instance_add_capacity(instance, "crew", -1, &error), &error, "between 0");
    check_refusal(maxnpv_instance_add_total(instance, "", 1, &error), &error, "is empty");
    check_refusal(maxnpv_instance_add_capacity_change(instance, "crane", "1", 1, &error), &error,
                  "unknown resource");
    check_refusal(maxnpv_instance_add_capacity_change(instance, "crew", "soon", 1, &error), &error,
                  "or a date");
    check_refusal(maxnpv_instance_add_capacity_change(instance, "overtime", "1", 1, &error), &error,
                  "with a capacity");
    check_refusal(maxnpv_instance_add_mode(instance, "roof", 1, 1, &error), &error, "unknown task");
    check_refusal(maxnpv_instance_add_mode(instance, "dig", -1, 1, &error), &error, "duration");
    check_refusal(maxnpv_instance_set_demand(instance, "dig", "crane", -1, &error), &error,
                  "a demand");
    check_refusal(maxnpv_instance_set_term(instance, "capacity", "crew=0; 1", &error), &error,
                  "one amount");
    ck_assert_int_eq(finish_of(instance, 4, 2), 5);
    maxnpv_instance_free(instance);
    instance = public_example();
    check_refusal(maxnpv_instance_add_mode(instance, "1", 1, 1, &error), &error, "is for tasks");
    maxnpv_instance_free(instance);
}

START_TEST(modes_are_never_guessed) {
    maxnpv_error error;
    maxnpv_instance *instance = crews();
    maxnpv_result *result = NULL;
    const int times[] = {0, 4};
    check_refusal(maxnpv_evaluate(instance, NULL, ids, times, 2, &result, &error), &error,
                  "maxnpv_evaluate_modes");
    check_refusal(
        maxnpv_evaluate_modes(instance, NULL, ids, times, (int[]){1, 3}, 2, &result, &error),
        &error, "no mode 3");
    ASSERT_DONE(
        maxnpv_evaluate_modes(instance, NULL, ids, times, (int[]){1, 2}, 2, &result, &error));
    ck_assert_double_eq_tol(maxnpv_result_number(result, "npv"), 700 - 350, 1e-9);
    ck_assert_int_eq(maxnpv_result_mode(result, "dig"), 1);
    ck_assert_int_eq(maxnpv_result_mode(result, "wall"), 2);
    ck_assert_int_eq(maxnpv_result_mode(result, "roof"), -1);
    maxnpv_result_free(result);
    maxnpv_instance_free(instance);
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, calendars_and_bounds_bind);
    tcase_add_test(tests, limits_bind);
    tcase_add_test(tests, a_refused_call_changes_nothing);
    tcase_add_test(tests, modes_are_never_guessed);
}
