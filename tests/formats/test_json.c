#include "formats/input/limits.h"
#include "support/loaded.h"

#include <stdlib.h>

#define TERMS "\"slack\":1,\"discount_rate\":0"
#define TASKS(tasks) "{" TERMS ",\"tasks\":[" tasks "]}"
#define WITH(members) "{" members ",\"tasks\":[{\"id\":1,\"duration\":2}]}"

static const ReadCase good_json_cases[] = {
    {TASKS(
         "{\"id\":4,\"duration\":2.0},{\"id\":\"B\",\"duration\":1,\"predecessors\":[\"4\",4.0]}"),
     "", "4 2 0 0; B 1 0 0 4:FS+0 4:FS+0", NULL},
    {TASKS("{\"duration\":2,\"predecessors\":[{\"id\":2,\"type\":\"ss\",\"lag\":-1}]},{"
           "\"duration\":1}"),
     "", "1 2 0 0 2:SS-1; 2 1 0 0", NULL},
    {"{\"payment_events\":[2],\"activities\":[{\"from\":1,\"to\":2,\"duration\":5,\"cost\":7,"
     "\"value\":9}]," TERMS "}",
     "", "1>2 5 7 9 pays", NULL},
    {"\xEF\xBB\xBF\r\n" WITH(TERMS ",\"version\":1,\"name\":null,\"credit_limit\":null") "\r\n\r\n",
     "", "1 2 0 0", NULL},
    {WITH("\"slack\":1"), "discount_rate 1% payment_events 1", "1 2 0 0 pays", NULL},
    {TASKS("{\"id\":\"Caf\xE9\",\"duration\":2}"), "", "Café 2 0 0", "Windows-1252"},
};
READ_TEST(good_json, "a.JSON")

static const ReadCase bad_json_cases[] = {
    {" \n", "", NULL, "a.json: the file is empty"},
    {"[" WITH(TERMS) "]", "", NULL, "not an array"},
    {"{\n\"slack\":1,\n\"tasks\":[}\n", "", NULL, "a.json:3: invalid JSON"},
    {"{\r\"slack\":1,\r\"slack\":2}", "", NULL,
     "a.json:3: invalid JSON at column 20: duplicate object key"},
    {WITH(TERMS) ",1", "", NULL, "end of file expected"},
    {WITH("\"price\":NaN"), "", NULL, "not NaN"},
    {WITH("\"price\":1e999"), "", NULL, "a.json:1: invalid JSON: the number 1e999 is too large"},
    {"{\n\"slack\":1,\n}", "", NULL, "a.json:2: invalid JSON at column 10: a trailing comma"},
    {TASKS("{\"duration\":1}, "), "", NULL, "a trailing comma"},
    {"{\n\"slack\":1, // it's days\n\"due\":1}", "", NULL,
     "a.json:2: invalid JSON at column 12: a comment"},
    {"/* terms */\n{\n\"slack\":1}", "", NULL, "a.json:1: invalid JSON at column 1: a comment"},
    {"{\"slack\":1 # days\n}", "", NULL, "a comment"},
    {"{'slack':1}", "", NULL, "column 2: a single quote"},
    {"{\u201Cslack\u201D:1}", "", NULL, "column 2: a curly quote"},
    {"{\"slack\u201D: 1, \"due\": 2}", "", NULL, "column 8: a curly quote"},
    {WITH("\"price\":-Infinity"), "", NULL, "not NaN or Infinity"},
    {WITH("\"price\":1,200"), "", NULL, "a comma within a number"},
    {WITH("\"advance\":0,1"), "", NULL, "a comma within a number"},
    {WITH("\"advance\":10%"), "", NULL, "a percentage must be in quotes"},
    {WITH("\"price\":$5"), "", NULL, "a currency sign"},
    {WITH("\"price\":None"), "", NULL, "true, false and null"},
    {WITH("slack:1"), "", NULL, "a word without quotes"},
    {WITH("\"slack\":1 \"due\":2"), "", NULL, "is a comma missing"},
    {WITH("\"price\":--1.5"), "", NULL, "invalid JSON"},
    /* What only looks like a slip is not blamed for another fault. */
    {WITH("\"name\":\"a, "
          "}//'\u201D,\",\"payment_events\":[1,200],\"price\":1E+2,\"due\":null,\"due\":1"),
     "", NULL, "duplicate object key"},
    {WITH(TERMS ",\n\n\"retension\":0"), "", NULL,
     "a.json:3: unknown key \"retension\"; did you mean \"retention\"?"},
    {WITH(TERMS ",\"deadline\":5"), "", NULL, "deadline or slack, not both"},
    {WITH(TERMS ",\"advance\":1.5"), "", NULL, "advance must be between 0 and 1, not 1.5"},
    {WITH(TERMS ",\"due\":1.5"), "", NULL, "due must be a whole number"},
    {WITH(TERMS ",\"financing\":true"), "", NULL, "financing must be raised|overdraft"},
    {WITH(TERMS ",\"version\":2"), "", NULL, "version"},
    {WITH(TERMS ",\"factors\":{\"a\":[]}"), "", NULL, "a must be a number or a word"},
    {WITH(TERMS ",\"activities\":[]"), "", NULL, "tasks or activities, not both"},
    {WITH(TERMS ",\n\"payment_events\":[7]"), "", NULL, "a.json:2: unknown payment event \"7\""},
    {WITH("\"name\":\"x\""), "", NULL, "deadline (or slack) and discount_rate"},
    {TASKS(""), "", NULL, "has no \"tasks\" or \"activities\""},
    {TASKS("3"), "", NULL, "tasks[0]: it must be an object, not 3"},
    {TASKS("{\"id\":\"[,\\\"\",\"duration\":1},\n{\"id\":2}"), "", NULL,
     "a.json:2: tasks[1]: duration is missing"},
    {TASKS("{\"duration\":1.5}"), "", NULL, "duration must be a whole number, not 1.5"},
    {TASKS("{\"duration\":1e12}"), "", NULL, "within the limit"},
    {TASKS("{\"duration\":1,\"cost\":null}"), "", NULL, "cost must be a number, not null"},
    {TASKS("{\"duration\":1,\"cost\":-1}"), "", NULL, "tasks[0]: cost must be between 0"},
    {TASKS("{\"id\":1.5,\"duration\":1}"), "", NULL, "id must be a string or a whole number"},
    {TASKS("{\"id\":1,\"duration\":1},{\"id\":\"1\",\"duration\":1}"), "", NULL, "used twice"},
    {TASKS("{\"duration\":1,\"predecesors\":[]}"), "", NULL, "did you mean \"predecessors\""},
    {TASKS("{\"duration\":1},\n{\"duration\":1,\"predecessors\":[\"\\u001b[2J\"]}"), "", NULL,
     "a.json:2: tasks[1]: unknown predecessor \"?[2J\""},
    {TASKS("{\"duration\":1,\"predecessors\":[{\"id\":1,\"type\":\"FX\"}]}"), "", NULL,
     "FS, SS, FF or SF"},
    {TASKS("{\"duration\":1,\"predecessors\":[2]},{\"duration\":1,\"predecessors\":[1]}"), "", NULL,
     "cycle"},
    {"{" TERMS ",\"activities\":[{\"from\":1,\"duration\":1}]}", "", NULL,
     "activities[0]: to is missing"},
    {WITH(TERMS) "\n" WITH(TERMS), "", NULL, "more than one instance"},
};
READ_TEST(bad_json, "a.json")

#define START "\"start_date\":\"2027-03-01\""
/* The members begin on line 2. */
#define SITE(members) WITH(TERMS ",\n" members)
#define ARCS(members)                                                                              \
    "{" TERMS ",\"activities\":[{\"from\":1,\"to\":2,\"duration\":5}],\n" members "}"

static const ReadCase site_json_cases[] = {
    {SITE("\"calendar\":\"a\""), "start_date 1.3.2027 weekdays mon-fri", "1 2 0 0", NULL},
    {SITE("\"due\":\"5 Mar 2027\""), "start_date 2027-03-01", "1 2 0 0", NULL},
    {SITE(START ",\n\"calendar\":\"sight\",\n\"calendars\":{\"sights\":{}}"), "", NULL,
     "a.json:3: unknown calendar \"sight\""},
    {TASKS("\n{\"duration\":1,\"calendar\":\"x\"}"), "start_date 2027-03-01", NULL,
     "a.json:2: task \"1\": unknown calendar \"x\""},
    {TASKS("{\"duration\":1},\n{\"duration\":1,\"predecessors\":[{\"id\":1,\"calendar\":\"x\"}]}"),
     "start_date 2027-03-01", NULL, "a.json:2: task \"2\": unknown calendar \"x\""},
    {SITE("\"calendars\":{\"a\":{},\n\"b\":{\"weekdays\":[]}}"), "", NULL,
     "a.json:3: calendar \"b\": it has no working day"},
    {SITE(START ",\n\"weekdays\":[]"), "", NULL,
     "a.json:3: calendar \"default\" has no working day"},
    {SITE(START ",\"weekdays\":[],\"workdays\":\"2027-02-01\""), "", NULL,
     "a.json:2: calendar \"default\" has no working day from the start_date on"},
    {SITE("\"calendars\":{\"a\":{\"weekdays\":[\"mon\"],\"workdays\":[]},\"b\":{\n\"holidays\":["
          "\"2027-02-28\",\n\"2027-02-29\"]}}"),
     "", NULL, "a.json:4: calendar \"b\": holidays is \"2027-02-29\", a date that does not exist"},
    {SITE("\"calendars\":{\"a\":{\n\"holiday\":[]}}"), "", NULL,
     "a.json:3: calendar \"a\": unknown key \"holiday\"; did you mean \"holidays\"?"},
    {SITE("\"weekdays\":\"mon-fry\""), "", NULL, "a.json:2: weekdays must be days such as"},
    {SITE("\"holidays\":\"2027-03-05..2027-03-01\""), "", NULL, "from an earlier day to a later"},
    {SITE("\"payment_dates\":[5,\n\"soon\"]"), "", NULL,
     "a.json:3: payment_dates must be a number"},
    {SITE("\"start_date\":\"2027-04-31\""), "", NULL, "a.json:2: start_date is \"2027-04-31\", a"},
    {SITE("\"start_date\":\"03/04/2027\""), "", NULL, "write it as 2027-04-03 or 2027-03-04"},
    {SITE("\"start_date\":46447"), "", NULL, "a.json:2: start_date must be a date"},
    {SITE("\"due\":\"2027-03-05\""), "", NULL, "a.json:2: due is a date (2027-03-05), so the"},
    {WITH("\"due\":1,\n\"deadline\":\"2027-03-05\""), "", NULL, "a.json:2: deadline is a date"},
    {SITE("\"payment_dates\":[\"2027-03-05\"]"), "", NULL, "a.json:2: one of payment_dates is a"},
    {SITE("\"payment_day\":25"), "", NULL, "a.json:2: payment_day needs a start_date"},
    {SITE("\"holidays\":\"2027-03-05\""), "", NULL, "a.json:2: a calendar needs a start_date"},
    {TASKS("\n{\"duration\":1,\"start_by\":\"2027-03-05\"}"), "", NULL,
     "a.json:2: task \"1\": start_by is a date"},
    {TASKS("\n{\"duration\":1,\"finish_by\":\"2027-13-05\"}"), "", NULL,
     "a.json:2: tasks[0]: finish_by is \"2027-13-05\", a date that does not exist"},
    {ARCS(START), "", NULL, "a.json:2: start_date is for tasks"},
    {ARCS("\"accrual\":\"even\""), "", NULL, "a.json:2: accrual \"even\" is for tasks"},
    {ARCS("\"payment_day\":3"), "", NULL, "a.json:2: payment_day is for tasks"},
    {ARCS("\"calendars\":{\"a\":{}}"), "", NULL, "a.json:2: a calendar is for tasks"},
    {ARCS(START), "start_date 2027-03-01", NULL, "a.json: start_date is for tasks"},
    {"{\"activities\":[\n{\"from\":1,\"to\":2,\"duration\":5,\"start_after\":1}]}", "", NULL,
     "a.json:2: activities[0]: start_after is for tasks"},
};
READ_TEST(site_json, "a.json")

START_TEST(deep_nesting_is_refused) {
    char text[2 * MOST_NESTING] = "{\"a\":";
    memset(text + strlen(text), '[', MOST_NESTING);
    check_read_case("a.json", &(ReadCase){text, "", NULL, "nested deeper than the limit"});
}

START_TEST(names_factors_and_terms_are_kept) {
    Loaded loaded = load_path("tests/formats/samples/tasks.json", "");
    const Instance *instance = loaded.instance;
    ck_assert_str_eq(instance->name, "shed");
    ck_assert_str_eq(instance->activities[0].name, "Café floor");
    ck_assert_int_eq(instance->factor_count, 2);
    ck_assert_str_eq(instance->factors[0].level, "3");
    ck_assert_str_eq(instance->factors[1].level, "north");
    ck_assert(instance->terms.discount_rate == 0.01 && instance->terms.deadline == 15);
    instance_free(loaded.instance);
    loaded = load_text("from.the.file.json", WITH(TERMS), "");
    ck_assert_str_eq(loaded.instance->name, "from.the.file");
    instance_free(loaded.instance);
}

void add_tests(TCase *tests) {
    ADD_READ_TEST(tests, good_json);
    ADD_READ_TEST(tests, bad_json);
    ADD_READ_TEST(tests, site_json);
    tcase_add_test(tests, deep_nesting_is_refused);
    tcase_add_test(tests, names_factors_and_terms_are_kept);
}
