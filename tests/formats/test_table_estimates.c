/* Three estimates of a duration, and a column of spreads. */
#include "model/spread.h"
#include "support/loaded.h"
#include "support/suite.h"

#define THREE(header, a, b) "id;" header ";predecessors;cost;value\nA;" a ";;1;2\nB;" b ";A;1;2\n"
#define PERT(a, b) THREE("Optimistic;Most Likely;Pessimistic", a, b)
#define BESIDE THREE("Duration;Optimistic;Pessimistic", "4;2;8", "5;;")

static const struct {
    const char *text;
    const char *options;
    const char *spreads; /* each duration with its own spread; NULL where reading fails */
    const char *message;
} cases[] = {
    {PERT("2;4;8", "0;0;0"), "", "4 0.5,1,2 0 none ", NULL},
    {PERT("2d;1 wk;2 wks", "-;3;-"), "", "5 0.4,1,2 3 none ", NULL},
    {PERT("1;1.5;3", "1;1;1"), "", "2 0.5,0.75,1.5 1 1,1,1 ", "rounded up"},
    {THREE("Best case (weeks);Likely duration (weeks);Worst case (days)", "1;2;15", "1;1;5"), "",
     "10 0.5,1,1.5 5 1,1,1 ", "converted to working days"},
    {BESIDE, "", "4 none 5 none ", "with --spread 1,1,1 they give"},
    {BESIDE, "spread 1,1,1", "4 0.5,1,2 5 none ", NULL},
    {THREE("Duration;Optimistic;Likely;Pessimistic", "5;2;4;10", "1;1;1;1"), "spread 1,1,1",
     "5 0.4,0.8,2 1 1,1,1 ", NULL},
    {THREE("Duration;a;b", "4;2;8", "5;5;5"), "column optimistic=a column pessimistic=b",
     "4 0.5,1,2 5 1,1,1 ", NULL},
    {BESIDE, "spread 1,1,1 column optimistic=", "4 none 5 none ", NULL},
    {THREE("Duration;Spread", "4;0.9, 1, 130%", "5;"), "", "4 0.9,1,1.3 5 none ", NULL},
    {THREE("Duration;Spread", "4;north", "5;south"), "", "4 none 5 none ", NULL},
    {THREE("Duration;Spread", "4;0.9,1,1.3", "5;1,2"), "", NULL, ":3: spread must be three"},
    {THREE("Duration;a", "4;2", "5;5"), "column optimistic=a", NULL, "no pessimistic column"},
    {PERT("2;4;8", "3;2;4"), "", NULL, ":3: the estimates of task \"B\" must be in order"},
    {PERT("2;4;", "1;1;1"), "", NULL, ":2: the estimates of task \"A\" need both"},
    {PERT("0;0;2", "1;1;1"), "", NULL, "out of all proportion"},
    {PERT("soon;4;8", "1;1;1"), "", NULL, ":2: optimistic \"soon\""},
    {"from;to;Optimistic;Most Likely;Pessimistic;cost;value\n1;2;2;4;8;1;2\n", "", "4 none ",
     "a spread is for tasks"},
};

START_TEST(estimates_become_spreads) {
    char options[256];
    char spreads[256] = "";
    snprintf(options, sizeof options, SOME_TERMS "%s", cases[_i].options);
    Loaded loaded = load_text("table.csv", cases[_i].text, options);
    const Instance *instance = loaded.instance;
    ck_assert_msg((instance != NULL) == (cases[_i].spreads != NULL), "%s", loaded.error.message);
    for (int k = 0; instance != NULL && k < instance->activity_count; k++) {
        char text[PARAM_TEXT_SIZE];
        snprintf(spreads + strlen(spreads), sizeof spreads - strlen(spreads), "%d %s ",
                 instance->activities[k].duration,
                 spread_format(&instance->activities[k].spread, text));
    }
    ck_assert_str_eq(spreads, instance != NULL ? cases[_i].spreads : "");
    const char *said = instance != NULL ? loaded.warnings : loaded.error.message;
    if (cases[_i].message == NULL) {
        ck_assert_str_eq(said, "");
    } else {
        ASSERT_CONTAINS(said, cases[_i].message);
    }
    instance_free(loaded.instance);
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, estimates_become_spreads, 0, COUNT_OF(cases));
}
