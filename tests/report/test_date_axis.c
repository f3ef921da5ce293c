#include "report/draw/axis.h"
#include "support/suite.h"

#include <math.h>

static const struct {
    int span;
    const char *labels;
} cases[] = {
    {3, "30 Dec,31 Dec,1 Jan,2 Jan,"},        {21, "3 Jan,10 Jan,17 Jan,"},
    {123, "2028,Feb,Mar,Apr,May,"},           {730, "2028,Apr,Jul,Oct,2029,Apr,Jul,Oct,"},
    {2000, "2028,2029,2030,2031,2032,2033,"}, {100000, "2050,2100,2150,2200,2250,2300,"},
};

START_TEST(ticks_lie_at_round_dates) {
    Axis axis = axis_of_dates("", date_of_civil((CivilDate){2027, 12, 30}), 0, cases[_i].span);
    char labels[200] = "";
    for (int k = 0; k < axis_tick_count(&axis); k++) {
        char label[FIGURE_SIZE];
        size_t used = strlen(labels);
        snprintf(labels + used, sizeof labels - used, "%s,",
                 axis_label(&axis, axis_tick(&axis, k), label));
    }
    ck_assert_str_eq(labels, cases[_i].labels);
}

/* `width` is in pixels, of which a character takes no more than 7. */
static void assert_apart(const Axis *axis, double width, bool with_minor) {
    double reached = -INFINITY;
    for (int k = 0; k < axis_tick_count(axis); k++) {
        char label[FIGURE_SIZE];
        double tick = axis_tick(axis, k);
        double middle = axis_percent(axis, tick) / 100 * width;
        double half = 3.5 * (double)strlen(axis_label(axis, tick, label));
        ck_assert(tick >= axis->low && tick <= axis->high);
        if (with_minor || !axis_tick_is_minor(axis, k)) {
            ck_assert_msg(middle - half >= reached, "%s of %g days", label, axis->high);
            reached = middle + half;
        }
    }
    ck_assert_msg(isfinite(reached), "no label on %g days", axis->high);
}

/* On the narrowest chart that shows all labels, and on that of a small phone. */
START_TEST(labels_never_collide) {
    for (int span = 1; span <= 200001; span += 1 + span / 50) {
        Axis axis = axis_of_dates("", FIRST_DATE + 4001 * _i, 0, span);
        assert_apart(&axis, 325, true);
        assert_apart(&axis, 172, false);
    }
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, ticks_lie_at_round_dates, 0, COUNT_OF(cases));
    tcase_add_loop_test(tests, labels_never_collide, 0, 14);
}
