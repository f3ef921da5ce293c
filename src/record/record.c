#include "record/record.h"

#include "formats/json/terms.h"
#include "formats/json/writer.h"

#include <math.h>
#include <string.h>

/* Readers that hold numbers as doubles would round a larger seed. */
static const uint64_t largest_exact_whole = (uint64_t)1 << 53;

static json_t *schedule_to_json(const Result *result) {
    const Names *points = &result->instance->points;
    json_t *object = json_object();
    for (int point = 0; point < points->count; point++) {
        member_add_whole(&object, points->texts[point], result->schedule[point]);
    }
    return object;
}

static json_t *parts_to_json(const NpvParts *parts) {
    json_t *object = json_object();
    member_add_number(&object, "advance", parts->advance);
    member_add_number(&object, "payments", parts->payments);
    member_add_number(&object, "incentive", parts->incentive);
    member_add_number(&object, "retention", parts->retention);
    member_add_number(&object, "costs", parts->costs);
    member_add_number(&object, "financing", parts->financing);
    return object;
}

static json_t *runs_to_json(const RunStatistics *runs) {
    json_t *object = json_object();
    member_add_whole(&object, "count", runs->count);
    member_add_number(&object, "best", runs->best);
    member_add_number(&object, "mean", runs->mean);
    member_add_number(&object, "worst", runs->worst);
    member_add_number(&object, "cv", runs->cv);
    member_add_whole(&object, "at_best", runs->at_best);
    return object;
}

static json_t *used_terms_to_json(const Instance *instance) {
    json_t *object = terms_to_json(&instance->terms);
    member_add(&object, "payment_events", payments_to_json(instance));
    return object;
}

static json_t *setting_to_json(const Param *row, const SolveSettings *settings) {
    char text[PARAM_TEXT_SIZE];
    switch (row->kind) {
    case PARAM_SWITCH:
        return json_boolean(param_number(row, settings) != 0);
    case PARAM_WHOLE:
    case PARAM_REAL:
    case PARAM_RATE:
        return json_real(param_number(row, settings));
    default:
        return row->kind == PARAM_SEED && settings->seed <= largest_exact_whole
                   ? json_integer((json_int_t)settings->seed)
                   : json_string(param_format(row, settings, text));
    }
}

static json_t *settings_to_json(const SolveSettings *settings) {
    json_t *object = json_object();
    for (size_t i = 0; i < solve_table.count; i++) {
        const Param *row = &solve_table.rows[i];
        if (solve_setting_applies(settings, row)) {
            member_add(&object, row->name, setting_to_json(row, settings));
        }
    }
    return object;
}

static int count_real_activities(const Instance *instance) {
    int count = 0;
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *activity = &instance->activities[k];
        count += activity->duration > 0 || activity->cost > 0 || activity->value > 0;
    }
    return count;
}

static void add_answer(json_t **record, const Result *result) {
    const Ledger *ledger = &result->ledger;
    bool priced = result->schedule != NULL;
    member_add_number(record, "npv", result->npv);
    member_add_number(record, "bound", result->bound);
    member_add_number(record, "gap", result->bound - result->npv);
    member_add(record, "schedule", priced ? schedule_to_json(result) : json_null());
    member_add_number(record, "finish", priced ? (double)ledger->finish : NAN);
    member_add(record, "parts", priced ? parts_to_json(&ledger->parts) : json_null());
    member_add_number(record, "peak_debt", priced ? ledger->peak_debt : NAN);
    member_add_number(record, "lowest_peak_debt", result->lowest_peak_debt);
    member_add_number(record, "earliest_npv", result->earliest_npv);
    member_add_number(record, "earliest_peak_debt", result->earliest_peak_debt);
    member_add_number(record, "optimum_without_financing", result->optimum_without_financing);
    member_add_number(record, "rd", result->rd);
}

static void add_instance(json_t **record, const Instance *instance) {
    bool known = instance != NULL;
    member_add_number(record, "size", known ? (double)count_real_activities(instance) : NAN);
    member_add_number(record, "critical_path", known ? (double)instance->critical_path : NAN);
    member_add_number(record, "deadline", known ? (double)instance->terms.deadline : NAN);
    member_add(record, "factors", known ? factors_to_json(instance) : json_null());
    member_add(record, "terms", known ? used_terms_to_json(instance) : json_null());
    if (known) {
        member_add_hash(record, "hash", instance->hash);
    } else {
        member_add(record, "hash", json_null());
    }
}

static void add_search(json_t **record, const Result *result) {
    bool searched = result->searched;
    member_add(record, "settings", searched ? settings_to_json(&result->settings) : json_null());
    member_add(record, "runs", runs_to_json(&result->runs));
    member_add_whole(record, "moves", (long long)result->moves);
    member_add_whole(record, "nodes", (long long)result->nodes);
    member_add(record, "timed_out", json_boolean(result->timed_out));
    member_add(record, "interrupted", json_boolean(result->interrupted));
    member_add_number(record, "seconds", result->seconds);
}

json_t *record_of_result(const Result *result, Error *error) {
    json_t *record = json_object();
    member_add_text(&record, "name", result->name);
    member_add_text(&record, "status", status_name(result->status));
    member_add_text(&record, "message", result->message);
    add_answer(&record, result);
    add_instance(&record, result->instance);
    add_search(&record, result);
    if (record == NULL) {
        (void)FAIL_MEMORY(error);
    }
    return record;
}

json_t *record_find(const json_t *record, const char *path) {
    const char *dot = strchr(path, '.');
    if (dot == NULL) {
        return json_object_get(record, path);
    }
    char group[32];
    snprintf(group, sizeof group, "%.*s", (int)(dot - path), path);
    return json_object_get(json_object_get(record, group), dot + 1);
}

double record_number(const json_t *record, const char *path) {
    const json_t *value = record_find(record, path);
    return json_is_number(value) ? json_number_value(value) : NAN;
}

const char *record_text(const json_t *record, const char *path) {
    const json_t *value = record_find(record, path);
    return json_is_string(value) ? json_string_value(value) : "";
}
