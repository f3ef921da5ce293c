#include "support/loaded.h"

#define SAMPLES "tests/formats/samples/"

static Instance *load_sample(const char *path, const char *options) {
    Loaded loaded = load_path(path, options);
    ck_assert_msg(loaded.instance != NULL, "%s", loaded.error.message);
    ASSERT_CONTAINS(loaded.warnings, "drawn at random");
    ASSERT_CONTAINS(loaded.warnings, "resource limits");
    return loaded.instance;
}

START_TEST(one_network_is_one_instance_in_every_format) {
    Instance *instances[] = {
        load_sample(SAMPLES "network.sm", ""), load_sample(SAMPLES "network.mm", ""),
        load_sample(SAMPLES "network.rcp", ""), load_sample(SAMPLES "network.sm", "seed 99")};
    ck_assert_int_eq(instances[0]->activity_count, 4);
    ck_assert_int_eq(instances[0]->critical_path, 9);
    ck_assert(instances[1]->hash == instances[0]->hash && instances[2]->hash == instances[0]->hash);
    ck_assert(instances[3]->hash != instances[0]->hash);
    for (size_t i = 0; i < COUNT_OF(instances); i++) {
        instance_free(instances[i]);
    }
}

START_TEST(money_and_terms_are_those_of_the_study) {
    Instance *instance = load_sample(SAMPLES "network.sm", "");
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *task = &instance->activities[k];
        ck_assert(task->cost >= 10 && task->cost <= 20);
        ck_assert_double_eq_tol(task->value / task->cost, 1.5, 0.101);
    }
    const Terms *terms = &instance->terms;
    ck_assert(terms->deadline == 19 && terms->retention_period == 28.5 &&
              terms->discount_rate == 0.01);
    ck_assert(terms->advance == 0.1 && terms->progress == 0.8 && terms->retention == 0.1 &&
              terms->financing_rate == 0.06);
    instance_free(instance);
    instance = load_sample(SAMPLES "network.sm", "deadline 30");
    ck_assert(instance->terms.retention_period == 45);
    instance_free(instance);
    instance = load_sample(SAMPLES "network.sm", "retention_period 7");
    ck_assert(instance->terms.retention_period == 7);
    instance_free(instance);
}

#define PSPLIB(header, successors, durations)                                                      \
    header "\r\nPRECEDENCE RELATIONS:\r\njobnr.\r\n" successors                                    \
           "***\r\nREQUESTS/DURATIONS:\r\n---\r\n" durations
#define SUCCESSORS "1 1 1 2\r\n2 1 1 3\r\n3 1 1 4\r\n4 1 0\r\n"
#define DURATIONS "1 1 0 0\r\n2 1 3 1\r\n3 1 4 1\r\n4 1 0 0\r\n"
#define LAGS(rows) "2 0 0 0\n" rows "3 1 0\n0 1 0\n1 1 4\n2 1 2\n3 1 0\n"

/* With no tasks, `message` is that of the error. The formats are told by content. */
static const struct {
    const char *text;
    int tasks;
    int critical_path;
    const char *message;
} files[] = {
    {PSPLIB("", SUCCESSORS, DURATIONS "***\r\nRisks\r\n2 0.5"), 2, 7, ""},
    {PSPLIB("\xBB\xF9\xB4\xA1", SUCCESSORS, DURATIONS), 2, 7, ""},
    {PSPLIB("jobs (incl. supersource/sink ): 9", SUCCESSORS, DURATIONS), 2, 7,
     "b:1: the header counts 9 jobs, but the file has 4"},
    {PSPLIB("", "1 1 1 2\n2 1 5 3\n3 1 1 4\n", DURATIONS), 2, 7, "states 5 successors but lists 1"},
    {PSPLIB("", SUCCESSORS, "1 1 0 0\n2 1 3 1\n2 1 1\n3 1 4 1\n4 1 0 0"), 2, 5, "shortest mode"},
    {PSPLIB("", SUCCESSORS, "1 1 0 0\n2 1 3 1\n"), 0, 0, "cut short"},
    {PSPLIB("", SUCCESSORS, "1 1 0 0\n2 1\n"), 0, 0, "b:12: the row has 2 numbers"},
    {PSPLIB("", "1 1 1 2\n3 1 0\n", DURATIONS), 0, 0, "b:5: expected the row of job 2"},
    {PSPLIB("", "1 1 1 2\n2 1 1 9\n3 1 0\n4 1 0\n", DURATIONS), 0, 0, "b:5: unknown successor 9"},
    {PSPLIB("", "1 1 1 2\n2 1 1 3\n3 1 1 2\n4 1 0\n", DURATIONS), 0, 0, "cycle"},
    {"PRECEDENCE RELATIONS:\n" SUCCESSORS, 0, 0, "REQUESTS/DURATIONS"},
    {"4 0\n0 1 2 3\n1 3 4 1 4 0 0\n7 7", 2, 7, "what follows the last job"},
    {"2 0\n3 1 2\n4 0\n", 2, 7, ""},
    {"4 0\n0 1 2\n3 1 3\n", 0, 0, "b:3: the file ends where a duration should be"},
    {"4 0\n0 1 2\n3.5 1 3\n", 0, 0, "a duration must be a whole number, not \"3.5\""},
    {"999999999 0\n1", 0, 0, "the count of jobs must be between"},
    {LAGS("0 1 1 1 [0]\n1 1 2 2 3 [5] [4]\n2 1 2 1 3 [-6] [2]\n"), 2, 7, ""},
    {LAGS("0 1 1 1 [3]\n1 1 1 2 [5]\n2 1 1 3 [9]\n"), 4, 17, ""},
    {LAGS("0 1 1 1 [0]\n1 1 1 2 [5]\n2 1 1 1 [-4]\n"), 0, 0, "cycle"},
    {LAGS("0 1 2 1 2 [0]\n1 1 0\n2 1 0\n"), 0, 0, "needs a lag in brackets"},
    {LAGS("0 1 1 1 [0]\n1 2 0\n2 1 0\n"), 0, 0, "several modes"},
};

START_TEST(files_give_their_network_or_the_cause) {
    Loaded loaded = load_text("b", files[_i].text, "");
    if (files[_i].tasks == 0) {
        ck_assert_ptr_null(loaded.instance);
        ASSERT_CONTAINS(loaded.error.message, files[_i].message);
        return;
    }
    ck_assert_msg(loaded.instance != NULL, "%s", loaded.error.message);
    ck_assert_int_eq(loaded.instance->activity_count, files[_i].tasks);
    ck_assert_int_eq(loaded.instance->critical_path, files[_i].critical_path);
    ASSERT_CONTAINS(loaded.warnings, files[_i].message);
    instance_free(loaded.instance);
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, one_network_is_one_instance_in_every_format);
    tcase_add_test(tests, money_and_terms_are_those_of_the_study);
    tcase_add_loop_test(tests, files_give_their_network_or_the_cause, 0, COUNT_OF(files));
}
