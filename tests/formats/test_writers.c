#include "base/random.h"
#include "formats/sheet/csv_writer.h"
#include "model/compile/prepare.h"
#include "model/site.h"
#include "support/generated.h"
#include "support/loaded.h"

#include <math.h>
#include <stdlib.h>

static char *text_of(const Instance *instance, const char *format) {
    Error error;
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    ASSERT_DONE(maxnpv_instance_write(instance, format, stream, &error));
    fclose(stream);
    return text;
}

/* Equal JSON means equal ids, names, factors and given terms too. `note` is what reading the table
 * must say, or NULL for nothing. */
static void check_round_trips(const Instance *instance, const char *note) {
    static const char *const formats[] = {"json", "csv"};
    char *original = text_of(instance, "json");
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        char *text = text_of(instance, formats[i]);
        Loaded loaded = load_text("copy", text, "");
        ck_assert_msg(loaded.instance != NULL, "%.500s in %.900s", loaded.error.message, text);
        if (note != NULL && strcmp(formats[i], "csv") == 0) {
            ASSERT_CONTAINS(loaded.warnings, note);
        } else {
            ck_assert_str_eq(loaded.warnings, "");
        }
        ck_assert_msg(loaded.instance->hash == instance->hash, "%.900s", text);
        char *copy = text_of(loaded.instance, "json");
        ck_assert_msg(strcmp(copy, original) == 0, "%.900s is not %.900s", copy, original);
        free(copy);
        free(text);
        instance_free(loaded.instance);
    }
    free(original);
}

START_TEST(generated_instances_read_back) {
    Instance *instance =
        generate_last("size 12 form %s seed %d factor advance=0,0.1 bonus 0.3 credit_limit 1e15",
                      _i % 2 == 0 ? "arcs" : "tasks", _i);
    instance->pays[0] = true;
    Error error;
    ASSERT_OK(instance_prepare(instance, &error));
    check_round_trips(instance, NULL);
    ck_assert(terms_has(&instance->given, TERM_SLACK) && !terms_has(&instance->given, TERM_PRICE));
    instance_free(instance);
}

static const char *const awkward_ids[] = {
    "3",   "3FS",      "3SS+2", "3 SS", "03",    "3.0",  "3.1", "0",   "-",    "na", "A-1",
    "a,b", "a",        "b",     "a;b",  "\"a\"", "a b",  "=1",  "'=1", "+",    "'",  "Total",
    "[a]", "duration", "a:",    "基础", "a，b",  "# no", "@x",  "1e3", "a\\b", "SS",
};

START_TEST(awkward_ids_and_amounts_read_back) {
    Error error;
    Random random = random_stream(1, 0, (uint64_t)_i);
    Instance *instance = maxnpv_instance_new("=name");
    while (instance->activity_count < 6) {
        const char *id = awkward_ids[random_below(&random, COUNT_OF(awkward_ids))];
        double cost =
            random_between(&random, 1000, 9999) * pow(10, random_between(&random, -9, 12));
        Activity task = {.id = id,
                         .name = id,
                         .duration = random_below(&random, 5),
                         .cost = cost,
                         .value = 1.125};
        if (names_find(&instance->points, id) < 0) {
            ASSERT_OK(instance_add_task(instance, &task, &error));
        }
    }
    for (int successor = 1; successor < 6; successor++) {
        for (int count = random_below(&random, 3); count > 0; count--) {
            Link link = {random_below(&random, successor), successor,
                         (LinkType)random_below(&random, 4), 2 * random_between(&random, -1, 1), 0};
            ASSERT_OK(instance_add_link(instance, &link, &error));
        }
    }
    ASSERT_DONE(maxnpv_instance_set_term(instance, "slack", "2", &error));
    ASSERT_DONE(maxnpv_instance_set_term(instance, "discount_rate", "0.1%", &error));
    ASSERT_OK(instance_prepare(instance, &error));
    check_round_trips(instance, NULL);
    instance_free(instance);
}

START_TEST(dated_samples_read_back) {
    static const char *const paths[] = {"tests/formats/samples/dated.json",
                                        "tests/formats/samples/dated.csv"};
    Loaded loaded = load_path(paths[_i], "");
    ck_assert_msg(loaded.instance != NULL, "%s", loaded.error.message);
    check_round_trips(loaded.instance, "reading \"calendar\" as calendar");
    instance_free(loaded.instance);
}

START_TEST(awkward_calendar_names_read_back) {
    Error error;
    Loaded loaded = load_path("tests/formats/samples/dated.json", "");
    Instance *instance = loaded.instance;
    Calendar *calendar = site_define_calendar(instance, awkward_ids[_i], &error);
    ASSERT_OK(calendar_add(calendar, CALENDAR_HOLIDAYS, "2027-03-01..2027-03-20", &error));
    int number = instance->calendars.names.count;
    instance->calendar = number;
    instance->activities[instance->activity_count - 1].calendar = number;
    instance->links[0].calendar = number;
    instance->links[instance->link_count - 1].calendar = number;
    ASSERT_OK(instance_prepare(instance, &error));
    check_round_trips(instance, "\"link_calendar\" as link_calendar");
    instance_free(instance);
}

START_TEST(ids_that_a_cell_would_change_are_refused_and_escaped) {
    Error error;
    Instance *instance = maxnpv_instance_new("x");
    ASSERT_DONE(maxnpv_instance_add_task(instance, "a\x1B\xC2\x9B", 1, 1, 1, &error));
    ck_assert_int_eq(maxnpv_instance_write(instance, "csv", stdout, &error), MAXNPV_ERROR_INPUT);
    ASSERT_CONTAINS(error.message, "control character");
    char *text = text_of(instance, "json");
    ASSERT_CONTAINS(text, "\"a\\u001b\\u009b\"");
    free(text);
    instance_free(instance);
}

START_TEST(cells_are_quoted_and_never_formulas) {
    static const char *const cells[] = {"a",       "=1+1", " @x",       "-2",
                                        "a,\"b\"", "x;=1", "\x1B[2J\r", NULL};
    char text[128] = "";
    CsvWriter csv = {.stream = fmemopen(text, sizeof text, "w")};
    for (size_t i = 0; i < COUNT_OF(cells); i++) {
        csv_put_text(&csv, cells[i]);
    }
    csv_put_number(&csv, -0.1);
    csv_put_number(&csv, NAN);
    csv_end_row(&csv);
    fclose(csv.stream);
    ck_assert_str_eq(text, "a,'=1+1,' @x,'-2,\"a,\"\"b\"\"\",\"x;=1\",?[2J?,,-0.1,\n");
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, generated_instances_read_back, 0, 6);
    tcase_add_loop_test(tests, awkward_ids_and_amounts_read_back, 0, 150);
    tcase_add_loop_test(tests, dated_samples_read_back, 0, 2);
    tcase_add_loop_test(tests, awkward_calendar_names_read_back, 0, COUNT_OF(awkward_ids));
    tcase_add_test(tests, ids_that_a_cell_would_change_are_refused_and_escaped);
    tcase_add_test(tests, cells_are_quoted_and_never_formulas);
}
