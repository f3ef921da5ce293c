#include "base/text.h"
#include "record/keys/csv.h"
#include "record/keys/json.h"
#include "record/keys/json_reader.h"
#include "record/record.h"
#include "support/solving.h"
#include "support/suite.h"
#include "support/written.h"

#include <math.h>

/* With a schedule, without one, with every kind of setting, and (NULL) an error. */
static const char *const settings[] = {
    "yardstick=true credit_limit=9000",
    "deadline=30",
    "method=paper runs=3 seed=18446744073709551615",
    NULL,
};

static Result *result_under(const char *chosen) {
    Error error;
    if (chosen == NULL) {
        return result_of_error("bad", "a.json:3: \"no\"", &error);
    }
    Instance *instance = solving_load("data/paper-example.json", "");
    ASSERT_OK(instance_add_factor(instance, "share", "0.1", &error) &&
              instance_add_factor(instance, "a.word", "high", &error));
    Result *result = solving_run(instance, chosen);
    instance_free(instance);
    return result;
}

static json_t *json_of(const Record *record) {
    JsonWriter json = {0};
    keys_put_json(&json, &record_keys, record);
    json_t *object = json_loads(json.line.text, JSON_REJECT_DUPLICATES, NULL);
    ck_assert_ptr_nonnull(object);
    buffer_release(&json.line);
    return object;
}

static Buffer csv_of(const Record *record) {
    Error error;
    Buffer text = {0};
    CsvLayout layout = {.table = &record_keys};
    FILE *stream = buffer_open_stream(&text);
    ASSERT_OK(csv_layout_add_factors(&layout, &record->factors, &error) &&
              keys_print_csv_header(stream, &layout, record, &error));
    keys_print_csv_row(stream, &layout, record);
    fclose(stream);
    csv_layout_release(&layout);
    return text;
}

static void assert_stored_row_is_fresh(const Result *result) {
    Record fresh = record_of_result(result);
    json_t *object = json_of(&fresh);
    Record stored = {0};
    Arena arena = {0};
    ck_assert(keys_read_json(&record_keys, &stored, object, &arena));
    Buffer wanted = csv_of(&fresh);
    Buffer got = csv_of(&stored);
    ck_assert_msg(strcmp(got.text, wanted.text) == 0, "%s", strchr(got.text, '\n'));
    buffer_release(&wanted);
    buffer_release(&got);
    arena_release(&arena);
    json_decref(object);
}

START_TEST(a_stored_record_gives_the_row_of_a_fresh_one) {
    Result *result = result_under(settings[_i]);
    assert_stored_row_is_fresh(result);
    result_free(result);
}
END_TEST

/* Options, and what the JSON and the CSV then hold. */
static const char *const dates[][3] = {
    {"deadline 9", "\"finish\":3,\"parts\"|\"deadline\":9,\"factors\"", ",,,,,,,,,0,,,,\n"},
    {"deadline 2027-03-09 start_date 2027-03-01 overhead 2 accrual even payment_day 25 "
     "opening_debt 7",
     "\"finish_date\":\"2027-03-03\"|\"deadline_date\":\"2027-03-09\"",
     ",terms.payment_day,terms.opening_debt,terms.spread,terms.confidence,terms.payment_count,"
     "terms.client_discount_rate,finish_date,deadline_date,|"
     ",2027-03-01,2,even,25,7,,,,,2027-03-03,2027-03-09,,,,0,,,,\n"},
    {"deadline 2 start_date 2027-03-01", "\"finish_date\":null", ",,2027-03-02,,,,,,,,\n"},
    {"deadline 9 start_date 2999-12-31", "\"finish_date\":\"3000-01-02\"",
     ",3000-01-08,,,,0,,,,\n"},
};

START_TEST(dates_come_with_a_start_date_and_are_stored) {
    Result *result = earliest_result_of(
        "{'discount_rate': 0, 'tasks': [{'id': 'A', 'duration': 3}]}", dates[_i][0]);
    expect_written("json", result, dates[_i][1]);
    expect_written("csv", result, dates[_i][2]);
    assert_stored_row_is_fresh(result);
    result_free(result);
}
END_TEST

static const char crews[] =
    "{'discount_rate': 0.001, 'resources': [{'id': 'crew', 'capacity': 1}], 'tasks': ["
    " {'id': 'A', 'duration': 3, 'value': 9, 'demands': {'crew': 1}},"
    " {'id': 'B', 'modes': [{'duration': 4, 'demands': {'crew': 1}},"
    "                       {'duration': 2, 'cost': 1, 'demands': {'crew': 1}}]}]}";

/* Settings, and what the JSON and the CSV then hold. */
static const char *const choices[][3] = {
    {"",
     "\"modes\":{\"A\":1,\"B\":1},\"finish\":7,\"parts\"|\"deadline\":null|\"terms\":{\"discount_"
     "rate\"|\"payment_delay\":0,\"bonus\"",
     ",objective_bound,earliest_finish,earliest_finish_found,|,,5,"},
    {"objective=finish", "\"modes\":{\"A\":1,\"B\":2},\"finish\":5,\"objective_bound\":5,",
     ",5,5,5,8.955"},
    {"deadline=4", "\"modes\":null|\"earliest_finish\":5,\"earliest_finish_found\":5,",
     ",,5,5,,,,,\n"},
    {"deadline=1 objective=finish",
     "\"objective_bound\":null|\"earliest_finish\":null,\"earliest_finish_found\":5,",
     ",,,5,,,,,\n"},
    {"start_date=2027-03-01", "\"deadline\":null,\"deadline_date\":null", ",2027-03-07,,,5,"},
};

START_TEST(keys_of_resources_and_modes_come_where_they_apply_and_are_stored) {
    Result *given = earliest_result_of(crews, "");
    Result *result = solving_run(given->instance, choices[_i][0]);
    expect_written("json", result, choices[_i][1]);
    expect_written("csv", result, choices[_i][2]);
    assert_stored_row_is_fresh(result);
    result_free(result);
    result_free(given);
}
END_TEST

static void assert_number_at(const Result *result, const char *path, const json_t *value) {
    double number = maxnpv_result_number(result, path);
    if (json_is_number(value) || json_is_boolean(value)) {
        ck_assert_msg(number == (json_is_true(value) ? 1 : json_number_value(value)), "%s", path);
    } else {
        ck_assert_msg(isnan(number), "%s", path);
    }
}

START_TEST(every_path_of_the_json_leads_to_its_number) {
    Result *result = result_under(settings[_i]);
    Record record = record_of_result(result);
    json_t *object = json_of(&record);
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach(object, key, value) {
        assert_number_at(result, key, value);
        const char *name = NULL;
        json_t *member = NULL;
        json_object_foreach(value, name, member) {
            char path[100];
            snprintf(path, sizeof path, "%s.%s", key, name);
            assert_number_at(result, path, member);
        }
    }
    assert_number_at(result, "runs.npv", NULL);
    assert_number_at(result, "settings.kernel", NULL);
    json_decref(object);
    result_free(result);
}
END_TEST

/* A new key must take the next rank, or it would be missing from the CSV. Only the figures of risk
 * share theirs. */
START_TEST(scalar_keys_take_the_columns_one_by_one) {
    int taken[128] = {0};
    int count = 0;
    for (const Key *key = record_keys.rows; key < record_keys.rows + record_keys.count; key++) {
        bool is_list =
            key->kind == KEY_IDS || key->kind == KEY_BY_ID || key->kind == KEY_SHARES_BY_ID;
        bool is_scalar = !key_is_object(key) && !is_list;
        bool is_of_risk = key->group != NULL && text_begins(key->group, "risk");
        ck_assert_int_eq(key->column != NO_CSV_COLUMN, is_scalar);
        count += is_scalar && (!is_of_risk || taken[key->column] == 0);
        taken[key->column] = is_of_risk ? 1 : taken[key->column] + 1;
    }
    for (int column = 1; column <= count; column++) {
        ck_assert_int_eq(taken[column], 1);
    }
}
END_TEST

START_TEST(risk_nests_and_is_stored) {
    Result *given = earliest_result_of(crews, "");
    Result *result = solving_run(given->instance, "spread=1,1,1 samples=5");
    expect_written("json", result,
                   "\"risk\":{\"samples\":5,|\"drives_finish\":{\"A\":1,\"B\":1},\"mean_gain\":|"
                   "\"earliest\":{\"samples\":5,|\"B\":1}}},\"optimum_without_financing\"|"
                   "\"spread\":\"1,1,1\",\"confidence\":0.8");
    expect_written("csv", result, ",risk.mean_npv,|,risk.earliest.finish_p90,|,\"1,1,1\",0.8,");
    ck_assert_double_eq(maxnpv_result_number(result, "risk.earliest.finish_p50"), 5);
    ck_assert_double_eq(maxnpv_result_number(result, "risk.drives_finish.B"), 1);
    ck_assert_double_nan(maxnpv_result_number(given, "risk.mean_npv"));
    assert_stored_row_is_fresh(result);
    result_free(result);
    result_free(given);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, risk_nests_and_is_stored);
    tcase_add_loop_test(tests, a_stored_record_gives_the_row_of_a_fresh_one, 0, COUNT_OF(settings));
    tcase_add_loop_test(tests, every_path_of_the_json_leads_to_its_number, 0, COUNT_OF(settings));
    tcase_add_loop_test(tests, dates_come_with_a_start_date_and_are_stored, 0, COUNT_OF(dates));
    tcase_add_loop_test(tests, keys_of_resources_and_modes_come_where_they_apply_and_are_stored, 0,
                        COUNT_OF(choices));
    tcase_add_test(tests, scalar_keys_take_the_columns_one_by_one);
}
