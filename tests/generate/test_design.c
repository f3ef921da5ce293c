#include "support/generated.h"
#include "support/suite.h"

#include <stdlib.h>

typedef struct {
    int count;
    Names hashes;
    Names networks;
    bool levels_match;
} Census;

static bool level_matches(const Instance *instance, const Factor *factor) {
    double level = strtod(factor->level, NULL);
    if (strcmp(factor->name, "retention_period_multiple") == 0) {
        return instance->terms.retention_period == level * instance->terms.deadline;
    }
    char text[PARAM_TEXT_SIZE];
    param_format(&term_table.rows[term_find(factor->name)], &instance->terms, text);
    return strcmp(text, factor->level) == 0;
}

static maxnpv_code enrol(void *context, const Instance *instance, Error *error) {
    (void)error;
    Census *census = context;
    char text[64];
    snprintf(text, sizeof text, "%llx", (unsigned long long)instance->hash);
    names_add(&census->hashes, text);
    snprintf(text, sizeof text, "%a %d", instance->total_value, instance->activity_count);
    names_add(&census->networks, text);
    for (int k = 0; k < instance->factor_count; k++) {
        census->levels_match &= level_matches(instance, &instance->factors[k]);
    }
    census->count++;
    return MAXNPV_OK;
}

static const struct {
    const char *options;
    int networks;
    int settings;
} designs[] = {
    {"design paper", 40, 729},
    {"design paper size 10,30 count 1 advance 0.05", 2, 243},
    {"design paper size 10 count 1 factor retention_period=10,20", 1, 486},
    {"count 3 factor financing=raised,OVERDRAFT factor payment-delay=0:20:5", 3, 10},
    {"factor retention_period_multiple=1,2 factor deadline=90:92 factor advance=5%:15%:5%", 1, 18},
    {"size 10:30:10 count 2", 6, 1},
};

START_TEST(designs_hold_each_setting_of_each_network_once) {
    Census census = {.levels_match = true};
    Error error;
    ASSERT_OK(generate_each(designs[_i].options, enrol, &census, &error));
    int expected = designs[_i].networks * designs[_i].settings;
    ck_assert_int_eq(census.count, expected);
    ck_assert_int_eq(census.hashes.count, census.count);
    ck_assert_int_eq(census.networks.count, designs[_i].networks);
    ck_assert(census.levels_match);
    names_release(&census.hashes);
    names_release(&census.networks);
}

START_TEST(terms_default_to_the_middle_levels_under_the_options) {
    Instance *instance = generate_last("credit_limit 50 payment_interval 7 progress 0.85");
    const Terms *terms = &instance->terms;
    ck_assert(instance->form == FORM_TASKS && instance->factor_count == 0);
    ck_assert(terms->advance == 0.1 && terms->retention == 0.1 && terms->discount_rate == 0.01);
    ck_assert(terms->financing_rate == 0.06 && terms->retention_period == 1.5 * terms->deadline);
    ck_assert(terms->credit_limit == 50 && terms->payment_interval == 7 && terms->progress == 0.85);
    ck_assert_int_eq(terms->deadline, instance->critical_path + 10);
    instance_free(instance);
}

START_TEST(an_instance_depends_on_the_seed_and_not_on_the_others) {
    Instance *alone = generate_last("design paper size 20 count 2");
    Instance *among = generate_last("design paper size 10,20 count 2");
    Instance *other = generate_last("design paper size 20 count 2 seed 2");
    ck_assert_str_eq(alone->name, "n20-2-729");
    ck_assert(alone->form == FORM_ARCS && alone->factor_count == 6);
    ck_assert(alone->hash == among->hash && alone->hash != other->hash);
    instance_free(alone);
    instance_free(among);
    instance_free(other);
}

static const char *const refusals[][2] = {
    {"size 3", "size 3 is too small for 2 start and 2 finish tasks"},
    {"size 30,1", "size must be between 2 and 50000"},
    {"size 10.5", "size must be a whole number"},
    {"size 10000 complexity 4.5", "it must be at most 3.999"},
    {"complexity 0.5", "it must be at least 1"},
    {"size 12 complexity 3.1", "found no network of 12 tasks"},
    {"start_tasks 2 finish_tasks 3 max_successors 1", "found no network of 30 tasks"},
    {"duration_range 1.5:3", "duration_range must be whole numbers"},
    {"factor advance=0,0.9", "advance (0.9) plus retention (0.1) must not exceed progress"},
    {"factor advance=0,2", "advance must be between 0 and 1"},
    {"factor advance=0.1,10%", "advance lists 0.1 twice"},
    {"factor advanse=0", "did you mean \"advance\""},
    {"factor advance", "expected TERM="},
    {"factor advance=0:1", "needs a step"},
    {"factor advance=0:1:0", "never gets from 0 to 1"},
    {"factor advance=0:1:1e-9", "more than the limit"},
    {"factor financing=free", "raised|overdraft"},
    {"factor advance=0,0.1 advance 0", "already set by an option"},
    {"factor slack=1,2 factor deadline=50", "already set by another factor"},
    {"slack_range 1:5 deadline 50", "not both"},
    {"factor bonus=0:9999:1 factor penalty=0:9999:1", "more than the limit"},
};

START_TEST(what_cannot_be_met_is_refused_before_any_output) {
    Census census = {0};
    Error error;
    ck_assert(!generate_each(refusals[_i][0], enrol, &census, &error));
    ck_assert_int_eq(error.code, MAXNPV_ERROR_USAGE);
    ASSERT_CONTAINS(error.message, refusals[_i][1]);
    ck_assert_int_eq(census.count, 0);
}

static maxnpv_code fail_to_write(void *context, const Instance *instance, Error *error) {
    (void)instance;
    ++*(int *)context;
    error_set(error, MAXNPV_ERROR_IO, "disk full");
    return error->code;
}

START_TEST(a_failing_callback_ends_the_stream) {
    int calls = 0;
    Error error;
    ck_assert(!generate_each("design paper", fail_to_write, &calls, &error));
    ck_assert_int_eq(error.code, MAXNPV_ERROR_IO);
    ck_assert_int_eq(calls, 1);
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, designs_hold_each_setting_of_each_network_once, 0,
                        COUNT_OF(designs));
    tcase_add_test(tests, terms_default_to_the_middle_levels_under_the_options);
    tcase_add_test(tests, an_instance_depends_on_the_seed_and_not_on_the_others);
    tcase_add_loop_test(tests, what_cannot_be_met_is_refused_before_any_output, 0,
                        COUNT_OF(refusals));
    tcase_add_test(tests, a_failing_callback_ends_the_stream);
}
