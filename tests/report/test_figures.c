#include "report/draw/axis.h"
#include "support/suite.h"

#include <math.h>

START_TEST(figures_read_well) {
    char text[FIGURE_SIZE];
    ck_assert_str_eq(figure_fixed(-0.004, 2, text), "0.00");
    ck_assert_str_eq(figure_fixed(-0.006, 2, text), "-0.01");
    ck_assert_str_eq(figure_fixed(NAN, 2, text), "");
    ck_assert_str_eq(figure_grouped("1967.53", text), "1967.53");
    ck_assert_str_eq(figure_grouped("-123456789.1234", text), "-123,456,789.1234");
    ck_assert_str_eq(figure_grouped("raised", text), "raised");
}

START_TEST(a_ceiling_is_never_too_little) {
    char text[FIGURE_SIZE];
    ck_assert_str_eq(figure_ceiling(10.001, 2, text), "10.01");
    ck_assert_str_eq(figure_ceiling(10.009, 2, text), "10.01");
    ck_assert_str_eq(figure_ceiling(0.1 + 0.2, 2, text), "0.30");
    ck_assert_str_eq(figure_ceiling(1e-9, 2, text), "0.01");
}

static const Range spans[] = {
    {0, 42},
    {0, 0},
    {5, 5},
    {-3e-7, 1e-7},
    {0.006, 0.014},
    {-1e15, 3e17},
    {1967.5, 1967.53},
    {1e12, 1e12 + 1e-3},
    {3.06e6, 3.07e6},
    {-700, -699},
    {1e12, 1e12 + 2e3},
};

START_TEST(an_axis_holds_its_span_with_a_few_distinct_ticks) {
    Range span = spans[_i / 2];
    Axis axis = axis_rounded("", _i % 2 == 0 ? SCALE_REAL : SCALE_WHOLE, span.low, span.high);
    ck_assert(axis.low <= span.low && axis.high >= span.high && axis.low < axis.high);
    int count = axis_tick_count(&axis);
    ck_assert(count >= 2 && count <= 10);
    for (int k = 1; k < count; k++) {
        char before[FIGURE_SIZE];
        char label[FIGURE_SIZE];
        ck_assert_str_ne(axis_label(&axis, axis_tick(&axis, k - 1), before),
                         axis_label(&axis, axis_tick(&axis, k), label));
    }
    ck_assert_double_eq_tol(axis_percent(&axis, axis_tick(&axis, count - 1)), 100, 1e-3);
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, figures_read_well);
    tcase_add_test(tests, a_ceiling_is_never_too_little);
    tcase_add_loop_test(tests, an_axis_holds_its_span_with_a_few_distinct_ticks, 0,
                        2 * COUNT_OF(spans));
}
