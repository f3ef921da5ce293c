/* Resources and modes, as each format gives them. */
#include "model/capacity.h"
#include "support/loaded.h"

#include <stdlib.h>

#define SAMPLES "tests/formats/samples/"

static void put_limits(const Resources *resources, FILE *stream) {
    for (int number = 0; number < resources->names.count; number++) {
        const Resource *resource = &resources->items[number];
        fprintf(stream, "%s%s%g", resources->names.texts[number],
                resource->kind == RESOURCE_TOTAL ? "<" : "=", resource->limit);
        for (int k = 0; k < resource->change_count; k++) {
            char from[DATE_TEXT_SIZE];
            fprintf(stream, ",%g@%s", resource->changes[k].capacity,
                    moment_to_text(resource->changes[k].from, from));
        }
        fputs(" ", stream);
    }
}

static void put_modes(const Resources *resources, const Activity *task, bool with_costs,
                      FILE *stream) {
    for (int number = 0; number < activity_mode_count(task); number++) {
        Mode mode = activity_mode(task, number);
        fprintf(stream, "%s%d", number > 0 ? " / " : " ", mode.duration);
        if (with_costs) {
            fprintf(stream, " $%g", mode.cost);
        }
        for (int k = 0; k < mode.demands.count; k++) {
            Demand demand = mode.demands.items[k];
            fprintf(stream, " %s:%g", resources->names.texts[demand.resource], demand.amount);
        }
    }
}

/* As "crew=4,2@7 overtime<3 | A 6 $150 crew:2 / 4 $165 crew:4". */
static void check_outline(const Instance *instance, bool with_costs, const char *wanted) {
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    put_limits(&instance->resources, stream);
    for (int k = 0; k < instance->activity_count; k++) {
        fprintf(stream, "%s| %s", k > 0 ? " " : "", instance->activities[k].id);
        put_modes(&instance->resources, &instance->activities[k], with_costs, stream);
    }
    fclose(stream);
    ck_assert_str_eq(text, wanted);
    free(text);
}

static void check_round_trip(const Instance *instance, const char *format) {
    Error error;
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    ASSERT_DONE(maxnpv_instance_write(instance, format, stream, &error));
    fclose(stream);
    Loaded copy = load_text("copy", text, "");
    ck_assert_msg(copy.instance != NULL, "%.500s in %.900s", copy.error.message, text);
    ck_assert_msg(copy.instance->hash == instance->hash, "%.900s", text);
    instance_free(copy.instance);
    free(text);
}

/* The case's outline is that of check_outline. What is read must also read back. */
static void check_case(const ReadCase *read_case, bool with_costs) {
    Loaded loaded = load_text("t", read_case->text, read_case->options);
    if (read_case->outline == NULL) {
        ck_assert_ptr_null(loaded.instance);
        ASSERT_CONTAINS(loaded.error.message, read_case->message);
        return;
    }
    ck_assert_msg(loaded.instance != NULL, "%s", loaded.error.message);
    check_outline(loaded.instance, with_costs, read_case->outline);
    if (read_case->message == NULL) {
        ck_assert_str_eq(loaded.warnings, "");
    } else {
        ASSERT_CONTAINS(loaded.warnings, read_case->message);
    }
    check_round_trip(loaded.instance, "json");
    check_round_trip(loaded.instance, "csv");
    instance_free(loaded.instance);
}

static Instance *load_sample(const char *path, const char *options) {
    Loaded loaded = load_path(path, options);
    ck_assert_msg(loaded.instance != NULL, "%s", loaded.error.message);
    ck_assert_ptr_null(strstr(loaded.warnings, "ignored"));
    return loaded.instance;
}

START_TEST(json_and_table_give_one_instance) {
    Instance *json = load_sample(SAMPLES "crews.json", "resources ignore");
    Instance *table = load_sample(SAMPLES "crews.csv", "");
    check_outline(json, true,
                  "crew=4,2.5@7,6@2027-03-15 overtime<3 | dig 4 $90 crew:3 "
                  "| wall 6 $150 crew:2 / 4 $165.5 crew:4 overtime:2 | yard 2 $30 crew:0.5");
    ck_assert(table->hash == json->hash);
    ck_assert(!terms_has(&json->terms, TERM_DEADLINE));
    check_round_trip(json, "json");
    check_round_trip(json, "csv");
    instance_free(json);
    instance_free(table);
}

/* JSON with apostrophes for quotes. The resources are on line 2, and the task is on line 3. */
#define SITE(resources, task) "{'resources': [\n" resources "],\n'tasks': [{'id': 'A', " task "}]}"
#define CREW "{'id': 'crew', 'capacity': 2}"
#define CHANGES(changes) "{'id': 'crew', 'capacity': 2, 'changes': [" changes "]}"
#define PLAIN "'duration': 1"
#define DATED SOME_TERMS "start_date 2027-03-01"

static const ReadCase json_cases[] = {
    {SITE(CREW, "'cost': 5, 'demands': {'crew': 1}, 'modes': [{'duration': 2}, {'duration': 1, "
                "'cost': 0, 'demands': {}}]"),
     SOME_TERMS, "crew=2 | A 2 $5 crew:1 / 1 $0", NULL},
    {SITE("", "'modes': [{'duration': 2}]"), SOME_TERMS, "| A 2 $0", NULL},
    {SITE("{'id': 7, 'total': 1}, {'id': '=cost', 'total': 0}",
          PLAIN ", 'demands': {'7': 1, '=cost': 0}"),
     SOME_TERMS, "7<1 =cost<0 | A 1 $0 7:1", NULL},
    {SITE(CHANGES("{'from': 30000, 'capacity': 1}, {'from': '2027-03-03', 'capacity': 0}, {'from': "
                  "1, 'capacity': 3}"),
          PLAIN),
     DATED, "crew=2,3@1,0@2027-03-03,1@30000 | A 1 $0", NULL},
    {SITE(CHANGES("{'from': 2, 'capacity': 1}, {'from': '2027-03-03', 'capacity': 0}"), PLAIN),
     DATED, NULL, "t:2: resource \"crew\": two changes are from the same time, 2027-03-03"},
    {SITE(CHANGES("{'from': '2027-03-03', 'capacity': 0}"), PLAIN), SOME_TERMS, NULL,
     "needs a start_date"},
    {SITE(CHANGES("{'capacity': 0}"), PLAIN), SOME_TERMS, NULL,
     "t:2: resources[0]: changes[0]: from is missing"},
    {SITE(CHANGES("{'from': 1, 'capacity': -1}"), PLAIN), SOME_TERMS, NULL,
     "capacity must be between 0"},
    {SITE(CREW ",\n" CREW, PLAIN), SOME_TERMS, NULL,
     "t:3: resources[1]: resource id \"crew\" is used twice"},
    {SITE("{'id': 'a'}", PLAIN), SOME_TERMS, NULL, "t:2: resources[0]: give a capacity or a total"},
    {SITE("{'id': 'a', 'capacity': 1, 'total': 1}", PLAIN), SOME_TERMS, NULL, "not both"},
    {SITE("{'id': 'a', 'capcity': 1}", PLAIN), SOME_TERMS, NULL, "did you mean \"capacity\""},
    {SITE("{'id': 'a', 'total': -1}", PLAIN), SOME_TERMS, NULL, "total must be between 0"},
    {SITE("{'id': 'a', 'total': 1, 'changes': [{'from': 1, 'capacity': 1}]}", PLAIN), SOME_TERMS,
     NULL, "only a resource with a capacity"},
    {SITE(CREW, PLAIN ", 'demands': {'crew': -1}"), SOME_TERMS, NULL,
     "t:3: tasks[0]: resource \"crew\": a demand must be between 0"},
    {SITE(CREW, PLAIN ", 'demands': {'crews': 1}"), SOME_TERMS, NULL,
     "t:3: task \"A\" demands the unknown resource"},
    {SITE(CREW, PLAIN ", 'demands': {'crews': 0}"), SOME_TERMS, NULL,
     "\"crews\" is named, but has no"},
    {SITE(CREW, PLAIN ", 'demands': [1]"), SOME_TERMS, NULL, "demands must be an object"},
    {SITE(CREW, "'modes': []"), SOME_TERMS, NULL, "t:3: tasks[0]: modes is empty"},
    {SITE(CREW, PLAIN ", 'modes': [{" PLAIN "}]"), SOME_TERMS, NULL,
     "a duration or modes, not both"},
    {SITE(CREW, "'modes': [{" PLAIN "}, {'cost': 1}]"), SOME_TERMS, NULL,
     "modes[1]: duration is missing"},
    {SITE(CREW, "'modes': [{" PLAIN ", 'value': 1}]"), SOME_TERMS, NULL, "unknown key \"value\""},
    {"{'capacity': 'crew=1', 'tasks': [{" PLAIN "}]}", SOME_TERMS, NULL,
     "unknown key \"capacity\""},
    {"{'resources': [\n" CREW "], 'activities': [{'from': 1, 'to': 2, " PLAIN "}]}", SOME_TERMS,
     NULL, "t:2: resources are for tasks"},
    {"{'activities': [{'from': 1, 'to': 2, 'modes': []}]}", SOME_TERMS, NULL, "modes is for tasks"},
};

START_TEST(json_is_read_or_refused) {
    ReadCase read_case = json_cases[_i];
    char *text = strdup(read_case.text);
    for (char *at = strchr(text, '\''); at != NULL; at = strchr(at, '\'')) {
        *at = '"';
    }
    read_case.text = text;
    check_case(&read_case, true);
    free(text);
}

#define HEADER "id,duration,predecessors,cost,value"
#define MODES HEADER ",mode,demand:crew\n"
#define LIMIT HEADER ",demand:crew,term:capacity:crew\n"
#define FIVE SOME_TERMS "capacity crew=5"

static const ReadCase table_cases[] = {
    {MODES "A,2 wks,,10,20,1,1\n,7,,,,2,2\nA,3,,$14,20,3,\nB,1,A,1,1,,-\n", FIVE,
     "crew=5 | A 10 $10 crew:1 / 7 $10 crew:2 / 3 $14 | B 1 $1", NULL},
    {"id;duration;predecessors;cost;value;Demand: "
     "crew;term:capacity:crew\nA;1;;1;1;0,5;2,5\n;;;;;;1,5 from 25.3.2027\n;;;;;;3 from 3/4/2027\n",
     DATED, "crew=2.5,1.5@2027-03-25,3@2027-04-03 | A 1 $1 crew:0.5", NULL},
    {LIMIT "A,1,,1,1,1,2; 1 from 4\nB,1,,1,1,0,2; 1 from 4\n", SOME_TERMS,
     "crew=2,1@4 | A 1 $1 crew:1 | B 1 $1", NULL},
    {LIMIT "A,1,,1,1,1,2; 1 from 4\n", FIVE, "crew=5 | A 1 $1 crew:1", NULL},
    {MODES "A,2,,1,1,1,1\nB,1,,1,1,2,1\n", FIVE, "crew=5 | A 2 $1 crew:1 | B 1 $1 crew:1",
     "t:3: \"B\" is read as a task of its own"},
    {LIMIT "A,1,,1,1,1,\"2 \n1\u00A0from\u00A04\"\n", SOME_TERMS, "crew=2,1@4 | A 1 $1 crew:1",
     NULL},
    /* Columns that only look like these. */
    {HEADER ",Mode,Resource Names,Capacity\nA,2,,1,1,1,crew,3\nB,1,,1,1,2,crew,3\n", SOME_TERMS,
     "| A 2 $1 | B 1 $1", NULL},
    {"id,duration,predecessors,Total: cost,value,Mode\nA,2,,7,1,Auto\n", SOME_TERMS, "| A 2 $7",
     NULL},
    {MODES "A,2,,1,1,1,1\nA,1,,1,,3,1\n", FIVE, NULL,
     "t:3: task id \"A\" is used twice, first on line 2; the modes"},
    {MODES "A,2,,1,1,1,1\nA,1,,1,9,2,1\n", FIVE, NULL,
     "t:3: modes differ only in duration, cost and demands; give \"value\""},
    {MODES "A,2,,1,1,1,1\nA,,,1,,2,1\n", FIVE, NULL, "t:3: the duration is blank"},
    {MODES "A,2,,1,1,1,1\nA,1 eday,,1,,2,1\n", FIVE " start_date 2027-03-01", NULL,
     "t:3: the modes of task \"A\" share a calendar"},
    {MODES "A,2,,1,1,,-1\n", FIVE, NULL,
     "t:2: resource \"crew\": \"-1\" is not an amount of 0 or more"},
    {MODES "A,2,,1,1,,\"1,200\"\n", FIVE, NULL, "is ambiguous"},
    {MODES "A,2,,1,1,,1\n", SOME_TERMS, NULL,
     "t:2: task \"A\" demands the unknown resource \"crew\""},
    {MODES "1,,,,,,1\n1.1,1,,1,1,,1\n", FIVE, NULL,
     "t:2: resource \"crew\": summary \"1\" has a demand"},
    {MODES "1,,,,,1,\n1,3,,,,2,\n1.1,1,,1,1,,1\n", FIVE, NULL, "t:2: summary \"1\" has modes"},
    {HEADER ",demand:a,demand:a\nA,1,,1,1,1,1\n", SOME_TERMS, NULL,
     "t:1: the demand of \"a\" has two columns"},
    {HEADER ",term:total:a,term:capacity:a\nA,1,,1,1,1,1\n", SOME_TERMS, NULL,
     "t:2: resource \"a\" has two limits"},
    {LIMIT "A,1,,1,1,1,2\nB,1,,1,1,1,3\n", SOME_TERMS, NULL,
     "t:3: resource \"crew\": a capacity is one amount"},
    {LIMIT "A,1,,1,1,1,2 from 3\n", SOME_TERMS, NULL,
     "t:2: resource \"crew\": a capacity is one amount"},
    {LIMIT "A,1,,1,1,1,2; 1 from 46447\n", DATED, NULL, "may be a spreadsheet's number for a date"},
    {"from,to,duration,cost,value,demand:a\n1,2,1,1,1,1\n", SOME_TERMS, NULL,
     "demands are for tasks"},
};

START_TEST(tables_are_read_or_refused) {
    check_case(&table_cases[_i], true);
}

START_TEST(a_value_comes_from_the_cost_of_the_first_mode) {
    static const char table[] =
        "id,duration,predecessors,cost,mode\nA,5,,10,1\nA,2,,40,2\nB,1,,30,\n";
    check_read_case("t", &(ReadCase){table, SOME_TERMS "markup 50%", "A 2 40 15; B 1 30 45", NULL});
    check_read_case("t", &(ReadCase){table, SOME_TERMS "price 80", "A 2 40 20; B 1 30 60", NULL});
}

#define KEEP "resources keep"
#define PSPLIB(requests, limits)                                                                   \
    "PRECEDENCE RELATIONS:\n1 1 1 2\n2 2 1 3\n3 1 0\n***\nREQUESTS/DURATIONS:\n" requests          \
    "***\n" limits
#define REQUESTS "1 1 0 0\n2 1 3 1\n2 2 2\n3 1 0 0\n"
#define TITLE "RESOURCEAVAILABILITIES:\n"
#define LAGS(counts, rest) "1 " counts "\n0 1 1 1 [0]\n1 1 1 2 [4]\n2 1 0\n" rest

static const ReadCase benchmark_cases[] = {
    {PSPLIB(REQUESTS, " RESOURCE AVAILABILITIES \r\n\tN1\r\n\t7\r\n"), KEEP,
     "N1<7 | 2 3 N1:1 / 2 N1:2", "drawn"},
    {PSPLIB(REQUESTS, ""), KEEP, NULL, "the section RESOURCEAVAILABILITIES"},
    {PSPLIB(REQUESTS, TITLE "X 1\n7"), KEEP, NULL, "t:13: expected the titles of resources"},
    {PSPLIB(REQUESTS, TITLE "R 1\n7 8"), KEEP, NULL,
     "t:14: the count of limits in the row is 2, but of resources 1"},
    {PSPLIB(REQUESTS, TITLE "R 1 R 2\n7 8"), KEEP, NULL,
     "t:7: the count of requests in the row is 1"},
    {PSPLIB("1 1 0 0\n2 1 3 1\n3 2 2\n3 1 0 0\n", TITLE "R 1\n7"), KEEP, NULL,
     "t:9: expected mode 2 of job 2"},
    {PSPLIB("1 1 0 0\n2 1 3 1\n3 1 0 0\n", TITLE "R 1\n7"), KEEP, "R1=7 | 2 3 R1:1",
     "the jobs state 4 modes in all, but list 3"},
    {PSPLIB("1 1 0 1\n2 1 3 1\n2 2 2\n3 1 0 0\n", TITLE "N 1\n7"), KEEP, NULL,
     "t:7: job 1 is a dummy"},
    {"3 2\n4 5\n0 0 0 1 2\n6 0 3 1 3\n0 0 0 0\n", KEEP, "R1=4 R2=5 | 2 6 R2:3", "drawn"},
    {"3 0\n0 1 2\n6 1 3\n0 0\n", KEEP, "| 2 6", "drawn"},
    {"3 1\n4\n0 0 1 2\n6 -1 1 3\n0 0 0\n", KEEP, NULL, "t:4: a resource request must be between 0"},
    {LAGS("1 1 0", "0 1 0 0 0\n1 1 4 2 3\n2 1 0 0 0\n5 6\n"), KEEP, "R1=5 N1<6 | 1 4 R1:2 N1:3",
     "drawn"},
    {LAGS("1 0 0", "0 1 0 0\n1 1 4\n2 1 0 0\n5\n"), KEEP, NULL,
     "t:6: the count of requests in the row is 0"},
    {LAGS("1 0 0", "0 1 0 0\n1 1 4 2\n2 1 0 0\n"), KEEP, NULL,
     "the file ends where a resource limit should be"},
    {"1 1 0 0\n0 1 1 1 [0 0]\n1 2 1 2 [4 3]\n", KEEP, NULL, "only single-mode .sch files"},
};

START_TEST(benchmark_files_are_read_or_refused) {
    check_case(&benchmark_cases[_i], false);
}

START_TEST(a_doubly_constrained_resource_becomes_two) {
    Instance *instance = load_sample(SAMPLES "modes.mm", KEEP);
    check_outline(instance, false,
                  "R1=3 N1<6 D1=5 D1-total<5 | 2 5 R1:1 N1:2 / 3 R1:2 N1:4 D1:1 D1-total:1 "
                  "| 3 4 R1:2 D1:3 D1-total:3");
    instance_free(instance);
}

static const char *const benchmark_samples[] = {SAMPLES "network.sm", SAMPLES "network.mm",
                                                SAMPLES "network.rcp", SAMPLES "lags.sch",
                                                SAMPLES "modes.mm"};

START_TEST(keeping_resources_leaves_the_money_as_it_is) {
    Loaded plain = load_path(benchmark_samples[_i], "");
    Loaded kept = load_path(benchmark_samples[_i], KEEP);
    ck_assert_msg(kept.instance != NULL, "%s", kept.error.message);
    ASSERT_CONTAINS(plain.warnings, "ignored; --resources keep");
    ck_assert(!instance_has_choices(plain.instance) && instance_has_resources(kept.instance));
    ck_assert_str_eq(kept.outline, plain.outline);
    ck_assert_double_eq(kept.instance->least_cost, plain.instance->total_cost);
    ck_assert_double_eq(kept.instance->total_cost, plain.instance->total_cost);
    ck_assert_double_eq(kept.instance->terms.retention_period,
                        plain.instance->terms.retention_period);
    ck_assert(!terms_has(&kept.instance->terms, TERM_DEADLINE));
    instance_free(plain.instance);
    instance_free(kept.instance);
    Instance *bound = load_sample(benchmark_samples[_i], KEEP " deadline 40");
    ck_assert(bound->terms.deadline == 40 && bound->terms.retention_period == 60);
    instance_free(bound);
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, json_and_table_give_one_instance);
    tcase_add_loop_test(tests, json_is_read_or_refused, 0, COUNT_OF(json_cases));
    tcase_add_loop_test(tests, tables_are_read_or_refused, 0, COUNT_OF(table_cases));
    tcase_add_test(tests, a_value_comes_from_the_cost_of_the_first_mode);
    tcase_add_loop_test(tests, benchmark_files_are_read_or_refused, 0, COUNT_OF(benchmark_cases));
    tcase_add_test(tests, a_doubly_constrained_resource_becomes_two);
    tcase_add_loop_test(tests, keeping_resources_leaves_the_money_as_it_is, 0,
                        COUNT_OF(benchmark_samples));
}
