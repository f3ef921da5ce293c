#include "model/compile/prepare.h"
#include "solve/claim.h"
#include "support/solving.h"
#include "support/suite.h"
#include "support/tiny.h"
#include "support/wide_ledger.h"

#include <math.h>

static const struct {
    Claim claim; /* npv, bound, best leaf, proven, tolerance, rounding, promise */
    Ruling ruling;
    double bound;
} reviews[] = {
    {{100, 100.5, -INFINITY, true, 1, 0.125, 2}, CLAIM_OPTIMAL, 100.5},
    {{100, 99.9375, -INFINITY, true, 1, 0.125, 2}, CLAIM_OPTIMAL, 100},
    {{100, 90, 100, true, 1, 0.125, 2}, CLAIM_OPTIMAL, 100},
    {{100, 131, -INFINITY, false, 1, 0.125, 2}, CLAIM_FEASIBLE, 131},
    {{100, NAN, -INFINITY, false, 1, 0.125, 2}, CLAIM_FEASIBLE, NAN},
    {{100, 131, -INFINITY, true, 40, 40, 2}, CLAIM_IMPRECISE, 171},
    {{100, 131, -INFINITY, true, 1, 0.125, 2}, CLAIM_BREACHED, NAN},
    {{100, 99, -INFINITY, true, 1, 0.125, 2}, CLAIM_BREACHED, NAN},
    {{100, 99, 98, false, 1, 0.125, 2}, CLAIM_BREACHED, NAN},
    {{100, 100, 105, true, 1, 0.125, 2}, CLAIM_BREACHED, NAN},
    {{100, NAN, 100, true, 1, 0.125, 2}, CLAIM_BREACHED, NAN},
};

START_TEST(a_claim_that_its_figures_contradict_is_withdrawn) {
    Error why = {0};
    double bound = 0;
    Ruling ruling = claim_review(&reviews[_i].claim, &bound, &why);
    ck_assert_int_eq(ruling, reviews[_i].ruling);
    ck_assert(isnan(reviews[_i].bound) ? isnan(bound) : bound == reviews[_i].bound);
    ck_assert_int_eq(strstr(why.message, "internal error") != NULL, ruling == CLAIM_BREACHED);
}
END_TEST

/* Amounts that can have no effect, and their optima on the paper's example. */
static const struct {
    const char *settings;
    double npv;
} swamping[] = {
    {"due=41 penalty=1e18 own_capital=1e18", 2139.0233},
    {"due=41 penalty=1e15 own_capital=1e15", 2139.0233},
    {"own_capital=1e18 opening_debt=1e18", 1967.5256},
    {"due=41 penalty=1e18 credit_limit=1e18", 1967.5256},
    {"due=41 penalty=1e18 method=anneal", 1967.5256},
};

START_TEST(what_can_have_no_effect_has_none) {
    Instance *instance = solving_load("data/paper-example.json", "");
    Result *result = solving_run(instance, swamping[_i].settings);
    ck_assert_double_eq_tol(result->npv, swamping[_i].npv, 5e-5);
    ck_assert_int_eq(result->status == MAXNPV_STATUS_OPTIMAL,
                     result->settings.method == METHOD_AUTO);
    result_free(result);
    instance_free(instance);
}
END_TEST

START_TEST(a_huge_price_does_not_widen_the_credit_limit) {
    Instance *instance = solving_load("data/paper-example.json", "");
    Result *result = solving_run(instance, "price=1e18 advance=0 credit_limit=100");
    ck_assert_int_eq(result->status, MAXNPV_STATUS_INFEASIBLE);
    result_free(result);
    instance_free(instance);
}
END_TEST

/* The paper's example is in debt at its peak, so all of an opening debt comes on top. */
START_TEST(an_opening_debt_raises_the_credit_to_ask_for) {
    Instance *instance = solving_load("data/paper-example.json", "credit_limit=100");
    Result *clear = solving_run(instance, "");
    Result *owing = solving_run(instance, "opening_debt=5000");
    ck_assert_int_eq(owing->status, MAXNPV_STATUS_INFEASIBLE);
    ck_assert_double_eq_tol(owing->lowest_peak_debt, clear->lowest_peak_debt + 5000, 1e-6);
    result_free(clear);
    result_free(owing);
    instance_free(instance);
}
END_TEST

/* The lowest debt needs a late finish, which forfeits the bonus. */
START_TEST(a_bonus_does_not_raise_the_credit_to_ask_for) {
    Instance *instance = solving_load("tests/solve/credit-to-ask.json", "");
    Result *result = solving_run(instance, _i == 0 ? "" : "method=anneal");
    ck_assert_double_eq(result->lowest_peak_debt, 10);
    result_free(result);
    result = solving_run(instance, "credit_limit=10");
    ck_assert_int_eq(result->status, MAXNPV_STATUS_OPTIMAL);
    result_free(result);
    instance_free(instance);
}
END_TEST

typedef struct {
    long double npv; /* of the schedules that are surely within the credit limit */
    long double peak_debt;
    long double sure_debt;
} Truth;

static void note_schedule(void *context, const Instance *instance, const int *schedule) {
    Truth *truth = context;
    WideVerdict verdict = wide_judge(instance, schedule);
    if (verdict.peak_debt <= truth->sure_debt && verdict.npv > truth->npv) {
        truth->npv = verdict.npv;
    }
    truth->peak_debt = fminl(truth->peak_debt, verdict.peak_debt);
}

/* A debt is known only to the rounding of what is owed and spent. That includes a penalty which
 * cannot be avoided, or which funds of the same size just cancel. */
static long double debt_doubt(const Instance *instance) {
    const Terms *terms = &instance->terms;
    double funds = fmax(0, terms_opening_balance(terms)) + (1 - terms->retention) * terms->price;
    double owed = fmax(0, -terms_opening_balance(terms));
    double spent =
        owed + instance->total_cost + fmax(0, -terms_incentive(terms, instance->critical_path));
    for (int finish = instance->critical_path; finish <= terms->deadline; finish++) {
        double penalty = -terms_incentive(terms, finish);
        spent += fabs(penalty - funds) <= 1e-5 * funds ? penalty : 0;
    }
    return 1e-14L * spent + 1e-320L;
}

/* What is wrong with the result, or NULL. */
static const char *find_fault(const Result *result) {
    const Instance *instance = result->instance;
    long double doubt = debt_doubt(instance);
    long double ceiling = instance_debt_ceiling(instance);
    Truth truth = {-INFINITY, INFINITY, ceiling - doubt};
    tiny_enumerate(instance, note_schedule, &truth);
    if (result->schedule == NULL) {
        if (result->status != MAXNPV_STATUS_INFEASIBLE || isfinite(truth.npv)) {
            return "not rightly infeasible";
        }
        long double excess = result->lowest_peak_debt - truth.peak_debt;
        return excess > 1e-7L * (instance->total_cost + truth.peak_debt) + doubt
                   ? "too much credit to ask for"
                   : NULL;
    }
    WideVerdict own = wide_judge(instance, result->schedule);
    double price = instance->terms.price;
    long double promise = 1e-7L * (price > 0 ? price : instance_money_scale(instance));
    if (own.peak_debt > ceiling * (1 + 1e-14L) + doubt) {
        return "over the credit limit";
    }
    if (!(result->bound >= truth.npv - promise / 2)) {
        return "a false bound";
    }
    bool is_optimal = own.npv >= truth.npv - promise && fabsl(own.npv - result->npv) <= promise &&
                      result->bound - result->npv <= promise;
    return result->status == MAXNPV_STATUS_OPTIMAL && !is_optimal ? "falsely optimal" : NULL;
}

/* In two halves, so that neither takes long. */
START_TEST(no_claim_is_wrong_whatever_the_amounts) {
    uint64_t counts[MAXNPV_STATUS_ERROR] = {0};
    uint64_t count = seed_count(5000);
    for (uint64_t k = 0; k < count; k++) {
        uint64_t seed = 2 * k + (uint64_t)_i;
        Instance *instance = tiny_wild_instance(seed, 4 + (k % 4 == 0));
        /* A first run that is too short to help leaves the work to the proof. */
        Result *result = solving_run(instance, k % 8 == 1 ? "" : "method=exact effort=0.001");
        if (result->status == MAXNPV_STATUS_INFEASIBLE) {
            /* The search for the credit to ask for has a budget, which the effort scales. */
            result_free(result);
            result = solving_run(instance, "");
        }
        const char *fault = find_fault(result);
        ck_assert_msg(fault == NULL, "seed %d: %s", (int)seed, fault);
        counts[result->status]++;
        result_free(result);
        instance_free(instance);
    }
    /* Claiming nothing would pass too. */
    ck_assert_uint_gt(counts[MAXNPV_STATUS_OPTIMAL], count * 6 / 10);
    ck_assert_uint_gt(counts[MAXNPV_STATUS_FEASIBLE], count / 20);
    ck_assert_uint_gt(counts[MAXNPV_STATUS_INFEASIBLE], count / 20);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_claim_that_its_figures_contradict_is_withdrawn, 0,
                        COUNT_OF(reviews));
    tcase_add_loop_test(tests, what_can_have_no_effect_has_none, 0, COUNT_OF(swamping));
    tcase_add_test(tests, a_huge_price_does_not_widen_the_credit_limit);
    tcase_add_test(tests, an_opening_debt_raises_the_credit_to_ask_for);
    tcase_add_loop_test(tests, a_bonus_does_not_raise_the_credit_to_ask_for, 0, 2);
    tcase_add_loop_test(tests, no_claim_is_wrong_whatever_the_amounts, 0, 2);
}
