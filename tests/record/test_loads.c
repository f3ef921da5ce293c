/* Loads by period and in stretches. */
#include "record/plan/loads.h"
#include "support/suite.h"
#include "support/written.h"

/* Started together, A and B need 5 of the crew until time 4, which it has only until time 3. */
static const char crews[] =
    "{'discount_rate': 0, 'deadline': 9, 'resources': ["
    "  {'id': 'crew', 'capacity': 5, 'changes': [{'from': 3, 'capacity': 3}]},"
    "  {'id': 'fuel', 'total': 7}], 'tasks': ["
    "  {'id': 'A', 'duration': 5, 'demands': {'crew': 2, 'fuel': 4}},"
    "  {'id': 'B', 'duration': 4, 'demands': {'crew': 3, 'fuel': 2}}]}";

/* The most stretches, and the periods of each. */
static const int divisions[][2] = {{1, 10}, {3, 4}, {5, 2}, {200, 1}};

START_TEST(no_stretch_hides_an_overload_or_makes_one_up) {
    Error error;
    Loads loads;
    Result *result = earliest_result_of(crews, "");
    ASSERT_OK(loads_init(&loads, result, divisions[_i][0], &error));
    ck_assert_int_eq(loads.stride, divisions[_i][1]);
    const ResourceLoad *crew = &loads.items[0];
    ck_assert(crew->use == 5 && crew->earliest_use == 3 && crew->overloaded == 1);
    ck_assert(crew->least_limit == 3 && crew->most_limit == 5);
    ck_assert_int_eq(crew->stretches[crew->stretch_count - 1].end, 10);
    for (int k = 0; k < crew->stretch_count; k++) {
        const LoadStretch *stretch = &crew->stretches[k];
        bool holds_it = stretch->begin <= 3 && stretch->end > 3;
        ck_assert_int_eq(stretch->overloaded, holds_it);
        ck_assert(holds_it ? stretch->worst_period == 3 && stretch->worst_load == 5 &&
                                 stretch->worst_capacity == 3
                           : stretch->load <= stretch->capacity);
    }
    const ResourceLoad *fuel = &loads.items[1];
    ck_assert(fuel->is_total && fuel->use == 6 && fuel->overloaded == 0 &&
              fuel->stretch_count == 0);
    loads_release(&loads);
    result_free(result);
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, no_stretch_hides_an_overload_or_makes_one_up, 0,
                        COUNT_OF(divisions));
}
