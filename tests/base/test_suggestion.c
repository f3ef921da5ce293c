#include "base/memory.h"
#include "maxnpv.h"
#include "support/suite.h"

static const char *const names[] = {"discount_rate_per_year",
                                    "discount_rate",
                                    "financing",
                                    "financing_rate",
                                    "credit_limit",
                                    "threads",
                                    "seed",
                                    "out",
                                    "to"};

static const char *const cases[][2] = {
    {"thraeds", "threads"},
    {"THREAD", "threads"},
    {"discount", "discount_rate"},
    {"discount-rate-per-yaer", "discount_rate_per_year"},
    {"finance_rate", "financing_rate"},
    {"limit", "credit_limit"},
    {"sead", "seed"},
    {"output", "out"},
    {"frobnicate", NULL},
    {"outrageous", NULL},
    {"count", NULL},
    {"x", NULL},
    {"", NULL},
};

START_TEST(only_a_near_name_is_suggested) {
    ck_assert_pstr_eq(maxnpv_suggest(cases[_i][0], names, COUNT_OF(names)), cases[_i][1]);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, only_a_near_name_is_suggested, 0, COUNT_OF(cases));
}
