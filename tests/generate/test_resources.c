#include "model/compile/prepare.h"
#include "model/ledger/ledger.h"
#include "support/generated.h"
#include "support/suite.h"

#include <math.h>

enum { SIZE = 20, LONGEST = SIZE * 10 };
#define RESOURCES "size 20 capacity_resources 4 total_resources 2 "

START_TEST(the_factor_is_met_for_each_kind) {
    static const double factors[] = {0.1, 0.25, 0.5, 0.8, 1};
    Instance *instance =
        generate_last(RESOURCES "resource_factor %g demand_range 3:5", factors[_i]);
    int pairs[RESOURCE_TOTAL + 1] = {0};
    for (int k = 0; k < SIZE; k++) {
        const Demands *demands = &instance->activities[k].demands;
        ck_assert(demands->count > 0 || factors[_i] < 0.25);
        for (int d = 0; d < demands->count; d++) {
            const Demand *demand = &demands->items[d];
            ck_assert(demand->amount >= 3 && demand->amount <= 5);
            pairs[instance->resources.items[demand->resource].kind]++;
        }
    }
    ck_assert_int_eq(pairs[RESOURCE_CAPACITY], lround(factors[_i] * SIZE * 4));
    ck_assert_int_eq(pairs[RESOURCE_TOTAL], lround(factors[_i] * SIZE * 2));
    instance_free(instance);
}

/* By the ledger, with every task in one mode: at its earliest, or else after the task before it. */
static double need_of(const Instance *instance, int resource, int mode, bool side_by_side) {
    int schedule[2 * SIZE] = {0};
    double load[LONGEST];
    for (int task = 0; task < SIZE; task++) {
        schedule[SIZE + task] = mode;
        if (!side_by_side && task > 0) {
            schedule[task] = activity_finish(instance, &instance->activities[task - 1], schedule);
        }
        for (const Link *link = instance->links; link < instance->links + instance->link_count;
             link++) {
            int finish =
                activity_finish(instance, &instance->activities[link->predecessor], schedule);
            schedule[task] =
                link->successor == task && finish > schedule[task] ? finish : schedule[task];
        }
    }
    return ledger_load(instance, schedule, resource, load, LONGEST);
}

START_TEST(the_strength_lies_between_a_serial_and_the_earliest_schedule) {
    double strength = (_i % 5) / 4.0;
    int modes = 1 + _i % 3;
    Instance *instance =
        generate_last(RESOURCES "seed %d resource_strength %g modes %d", _i, strength, modes);
    for (int resource = 0; resource < 6; resource++) {
        double least = need_of(instance, resource, 0, false);
        double most = need_of(instance, resource, modes - 1, true);
        ck_assert_double_eq(instance->resources.items[resource].limit,
                            least + round(strength * (most - least)));
    }
    instance_free(instance);
}

START_TEST(a_shorter_mode_costs_more_and_demands_no_less) {
    Instance *instance =
        generate_last(RESOURCES "modes 4 duration_range 2:%d cost_range 0:%d", 5 + 3 * _i, 20 * _i);
    for (const Activity *task = instance->activities; task < instance->activities + SIZE; task++) {
        ck_assert_int_eq(task->mode_count, 4);
        ck_assert(task->modes[0].duration <= 5 + 3 * _i && task->modes[3].duration >= 2);
        for (const Mode *mode = task->modes + 1; mode < task->modes + 4; mode++) {
            ck_assert(mode->duration < mode[-1].duration && mode->cost > mode[-1].cost);
            for (int resource = 0; resource < 6; resource++) {
                ck_assert(demands_of(&mode->demands, resource) >=
                          demands_of(&mode[-1].demands, resource));
            }
        }
    }
    instance_free(instance);
}

START_TEST(resources_change_nothing_else_but_the_deadline) {
    Instance *plain = generate_last("size 20");
    Instance *limited = generate_last(RESOURCES "seed 1");
    Error error;
    ck_assert(!terms_has(&limited->terms, TERM_DEADLINE));
    instance_drop_resources(limited);
    ASSERT_OK(terms_set(&limited->given, TERM_SLACK, 10, &error) &&
              instance_prepare(limited, &error));
    ck_assert(limited->hash == plain->hash);
    instance_free(plain);
    instance_free(limited);
}

static const char *const with_deadline[] = {RESOURCES "slack 3", RESOURCES "slack_range 3:9",
                                            RESOURCES "deadline 90", RESOURCES "factor slack=1,2",
                                            "modes 2"};

START_TEST(a_deadline_that_is_asked_for_binds) {
    Instance *instance = generate_last("%s", with_deadline[_i]);
    ck_assert(terms_has(&instance->terms, TERM_DEADLINE));
    instance_free(instance);
}

static const char *const refusals[][2] = {
    {RESOURCES "form arcs", "are for tasks"},
    {"modes 11", "11 modes need as many different durations"},
    {"resource_strength 0.2", "resource_strength needs resources"},
    {"capacity_resources 200 total_resources 57", "limit of 256 resources"},
    {"size 50000 capacity_resources 81", "limit of 2000000 demands"},
    {RESOURCES "demand_range 1:2.5", "whole numbers"},
    {RESOURCES "bonus 1", "needs due"},
};

static maxnpv_code refuse_instance(void *context, const Instance *instance, Error *error) {
    (void)context;
    error_set(error, MAXNPV_ERROR_IO, "%s was drawn", instance->name);
    return error->code;
}

START_TEST(bad_options_are_refused) {
    Error error;
    ck_assert(!generate_each(refusals[_i][0], refuse_instance, NULL, &error));
    ASSERT_CONTAINS(error.message, refusals[_i][1]);
    ck_assert_int_eq(error.code, MAXNPV_ERROR_USAGE);
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, the_factor_is_met_for_each_kind, 0, 5);
    tcase_add_loop_test(tests, the_strength_lies_between_a_serial_and_the_earliest_schedule, 0, 15);
    tcase_add_loop_test(tests, a_shorter_mode_costs_more_and_demands_no_less, 0, 3);
    tcase_add_test(tests, resources_change_nothing_else_but_the_deadline);
    tcase_add_loop_test(tests, a_deadline_that_is_asked_for_binds, 0, COUNT_OF(with_deadline));
    tcase_add_loop_test(tests, bad_options_are_refused, 0, COUNT_OF(refusals));
}
