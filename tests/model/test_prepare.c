#include "model/compile/prepare.h"
#include "support/suite.h"

static Instance *new_instance(void) {
    Error error;
    Instance *instance = instance_new("test", (Place){"plan", 0}, &error);
    ASSERT_OK(terms_set(&instance->given, TERM_SLACK, 2, &error));
    ASSERT_OK(terms_set(&instance->given, TERM_DISCOUNT_RATE, 0.01, &error));
    return instance;
}

/* Each pair of letters is an arc of no duration, on a line of its own. */
static Instance *arcs_of(const char *pairs) {
    Instance *instance = new_instance();
    for (long line = 1; *pairs != '\0'; pairs += 2, line++) {
        Error error;
        ASSERT_OK(instance_add_arc(instance, (char[]){pairs[0], 0}, (char[]){pairs[1], 0},
                                   &(Activity){.line = line}, &error));
    }
    return instance;
}

static Instance *two_tasks(LinkType type, int lag) {
    Instance *instance = new_instance();
    Error error;
    ASSERT_OK(instance_add_task(instance, &(Activity){"A", .duration = 5, .value = 9}, &error));
    ASSERT_OK(instance_add_task(instance, &(Activity){"B", .duration = 3, .value = 1}, &error));
    ASSERT_OK(instance_add_link(instance, &(Link){0, 1, type, lag, 7}, &error));
    return instance;
}

static void expect_refusal(Instance *instance, const char *message) {
    Error error;
    ck_assert(!instance_prepare(instance, &error));
    ck_assert_int_eq(error.code, MAXNPV_ERROR_INPUT);
    ASSERT_CONTAINS(error.message, message);
    instance_free(instance);
}

START_TEST(bad_networks_are_explained) {
    expect_refusal(arcs_of("abbccddbde"), "plan:4: the activities form a cycle: b -> c -> d -> b");
    expect_refusal(arcs_of("abbb"), "cycle: b -> b");
    expect_refusal(arcs_of("acbc"), "there must be one start");
    expect_refusal(arcs_of("abac"), "there must be one end");
    expect_refusal(arcs_of(""), "no tasks or activities");
    expect_refusal(two_tasks(LINK_FS, MOST_PERIODS), "critical path is longer than the limit");
}
END_TEST

START_TEST(link_types_set_the_critical_path) {
    static const int paths[LINK_TYPE_COUNT] = {
        [LINK_FS] = 14, [LINK_SS] = 9, [LINK_FF] = 11, [LINK_SF] = 6};
    for (LinkType type = 0; type < LINK_TYPE_COUNT; type++) {
        Instance *instance = two_tasks(type, 6);
        Error error;
        ASSERT_OK(instance_prepare(instance, &error));
        ck_assert_int_eq(instance->critical_path, paths[type]);
        ck_assert_int_eq(instance->terms.deadline, paths[type] + 2);
        instance_free(instance);
    }
}
END_TEST

START_TEST(only_cycles_of_positive_length_are_refused) {
    Error error;
    Instance *instance = two_tasks(LINK_SS, 2);
    ASSERT_OK(instance_add_link(instance, &(Link){1, 0, LINK_SS, -2, 8}, &error));
    ASSERT_OK(instance_prepare(instance, &error));
    instance->links[1].lag = -1;
    expect_refusal(instance, "form a cycle");
}
END_TEST

START_TEST(terms_must_fit_together) {
    Error error;
    Instance *instance = two_tasks(LINK_FS, 0);
    ASSERT_OK(terms_set(&instance->given, TERM_ADVANCE, 0.1, &error));
    ASSERT_OK(terms_set(&instance->given, TERM_RETENTION, 0.2, &error));
    ASSERT_OK(terms_set(&instance->given, TERM_PROGRESS, 0.3, &error));
    ASSERT_OK(instance_prepare(instance, &error));
    ASSERT_OK(terms_set(&instance->given, TERM_PROGRESS, 0.29, &error));
    expect_refusal(instance, "must not exceed progress");

    instance = two_tasks(LINK_FS, 0);
    ASSERT_OK(terms_set(&instance->given, TERM_PRICE, 9.9, &error));
    expect_refusal(instance, "price (9.9) is too low");

    instance = two_tasks(LINK_FS, 0);
    instance->given = (Terms){0};
    expect_refusal(instance, "deadline (or slack) and discount_rate");
}
END_TEST

/* Stored results carry the hash, and random streams are keyed by it. */
START_TEST(hash_is_fixed_and_follows_the_terms) {
    Error error;
    Instance *instance = two_tasks(LINK_FS, 0);
    ASSERT_OK(instance_prepare(instance, &error));
    uint64_t hash = instance->hash;
    ck_assert_uint_eq(hash, 5493784826164514680U);
    ASSERT_OK(terms_set(&instance->given, TERM_DEADLINE, 10, &error));
    ASSERT_OK(instance_prepare(instance, &error));
    ck_assert_uint_eq(instance->hash, hash);
    ASSERT_OK(terms_set(&instance->given, TERM_CREDIT_LIMIT, 0, &error));
    ASSERT_OK(instance_prepare(instance, &error));
    ck_assert_uint_ne(instance->hash, hash);
    instance_free(instance);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, bad_networks_are_explained);
    tcase_add_test(tests, link_types_set_the_critical_path);
    tcase_add_test(tests, only_cycles_of_positive_length_are_refused);
    tcase_add_test(tests, terms_must_fit_together);
    tcase_add_test(tests, hash_is_fixed_and_follows_the_terms);
}
