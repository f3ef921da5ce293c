#include "model/compile/prepare.h"
#include "support/solving.h"
#include "support/suite.h"

#include <math.h>

static const int published[] = {0, 15, 3, 5, 13, 21, 21, 33, 33, 39};

/* Prices times of the events 1 to 10. */
static Result *evaluate_example(const char *terms, const int *times) {
    Instance *instance = solving_load("data/paper-example.json", terms);
    int schedule[10];
    for (int event = 1; event <= 10; event++) {
        char id[16];
        snprintf(id, sizeof id, "%d", event);
        schedule[names_find(&instance->points, id)] = times[event - 1];
    }
    Error error;
    Result *result = result_of_schedule(instance, schedule, &error);
    ASSERT_OK(result != NULL);
    return result;
}

START_TEST(published_schedule_has_its_payments_and_financing) {
    const double receipts[43] = {[0] = 2200, [5] = 2316, [21] = 5532, [33] = 2592, [39] = 7160};
    Result *result = evaluate_example("", published);
    ck_assert_double_eq_tol(result->npv, 1959.3557, 5e-5);
    ck_assert_double_eq_tol(result->ledger.parts.retention, 2200 * exp(-1.19), 1e-9);
    ck_assert_int_eq(result->ledger.period_count, 43);
    double financed[43] = {0};
    int count = 0;
    for (int time = 0; time <= 42; time++) {
        const Period *period = &result->ledger.periods[time];
        ck_assert_double_eq_tol(period->receipts, receipts[time], 1e-9);
        financed[count] = period->financed;
        count += period->financed > 1e-9;
    }
    ck_assert_int_eq(count, 3);
    ck_assert_double_eq_tol(financed[0], 745, 1e-9);
    ck_assert_double_eq_tol(financed[1], 1129, 1e-9);
    ck_assert_double_eq_tol(financed[2], 1090, 1e-9);
    result_free(result);
}
END_TEST

START_TEST(published_schedule_loses_under_overdraft) {
    Result *result = evaluate_example("financing=overdraft", published);
    ck_assert_double_eq_tol(result->npv, -720.28, 5e-3);
    result_free(result);
}
END_TEST

START_TEST(further_terms_move_the_receipts) {
    Result *result = evaluate_example(
        "payment_interval=13 payment_delay=2 due=36 penalty=100 own_capital=50", published);
    const Period *periods = result->ledger.periods;
    ck_assert_int_eq(result->ledger.period_count, 45);
    ck_assert_double_eq_tol(periods[0].balance, 50 + 2200 - 1380, 1e-9);
    ck_assert_double_eq_tol(periods[7].receipts, 2316, 1e-9);
    ck_assert_double_eq_tol(periods[15].receipts, 0.6 * 1420, 1e-9);
    ck_assert_double_eq_tol(periods[41].receipts, 7160 - 300, 1e-9);
    ck_assert_double_eq_tol(result->ledger.parts.incentive, -300 * exp(-0.41), 1e-9);
    result_free(result);
}
END_TEST

/* Period 0 brings in 820 more than it spends, and the debt then peaks 2964 above the opening one.
 */
START_TEST(an_opening_debt_is_financed_but_is_no_cost) {
    Result *free_of_charge = evaluate_example("financing_rate=0", published);
    Result *result = evaluate_example("opening_debt=1050 own_capital=50", published);
    const Ledger *ledger = &result->ledger;
    ck_assert_double_eq_tol(ledger->periods[0].balance, -180, 1e-9);
    ck_assert_double_eq_tol(ledger->periods[0].financed, 180, 1e-9);
    ck_assert_double_eq_tol(ledger->peak_debt, 3964, 1e-9);
    ck_assert_double_eq_tol(result->npv + ledger->parts.financing, free_of_charge->npv, 1e-9);
    result_free(result);
    result_free(free_of_charge);

    result = evaluate_example("opening_debt=1000 credit_limit=3963", published);
    ASSERT_CONTAINS(result->message, "debt of 3964 in period 15 exceeds the credit limit");
    result_free(result);
}
END_TEST

START_TEST(broken_schedules_are_explained) {
    Result *result = evaluate_example("", (const int[]){1, 4, 4, 6, 14, 22, 22, 34, 34, 43});
    ck_assert_int_eq(result->status, MAXNPV_STATUS_INFEASIBLE);
    ASSERT_CONTAINS(result->message, "event 10 is at 43, after the deadline of 42");
    ASSERT_CONTAINS(result->message, "the start event 1 is at 1");
    ASSERT_CONTAINS(result->message, "from event 1 (at 1) to event 2 (at 4) takes 5");
    result_free(result);

    result = evaluate_example("credit_limit=2963", published);
    ASSERT_CONTAINS(result->message, "debt of 2964 in period 15 exceeds the credit limit of 2963");
    result_free(result);
    result = evaluate_example("credit_limit=2964", published);
    ck_assert_int_eq(result->status, MAXNPV_STATUS_FEASIBLE);
    result_free(result);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, published_schedule_has_its_payments_and_financing);
    tcase_add_test(tests, published_schedule_loses_under_overdraft);
    tcase_add_test(tests, further_terms_move_the_receipts);
    tcase_add_test(tests, an_opening_debt_is_financed_but_is_no_cost);
    tcase_add_test(tests, broken_schedules_are_explained);
}
