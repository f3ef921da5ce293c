#include "record/inspection.h"

#include "formats/json/writer.h"
#include "model/compile/conflict.h"

#include <math.h>

static void list_missing(Inspection *inspection) {
    Lacks lacks = inspection->lacks;
    const struct {
        bool is_missing;
        Missing missing;
    } all[MOST_MISSING] = {
        {lacks.costs, {"costs", "add them to the file, or draw money at random with --draw-costs"}},
        {lacks.values, {"values", "--markup 20% or --price MONEY"}},
        {lacks.deadline, {"deadline", "--deadline TIME or --slack 10"}},
        {lacks.discount_rate,
         {"discount_rate", "--discount-rate 0.0004, or --discount-rate-per-year 10%"}},
    };
    for (int k = 0; k < MOST_MISSING; k++) {
        if (all[k].is_missing) {
            inspection->missing[inspection->missing_count++] = all[k].missing;
        }
    }
}

static bool list_unlinked(Inspection *inspection) {
    const Instance *instance = inspection->instance;
    bool *is_linked = ARENA_ARRAY(&inspection->arena, bool, instance->activity_count);
    inspection->unlinked = ARENA_ARRAY(&inspection->arena, const char *, instance->activity_count);
    if (inspection->arena.failed) {
        return false;
    }
    for (int k = 0; k < instance->link_count; k++) {
        is_linked[instance->links[k].predecessor] = true;
        is_linked[instance->links[k].successor] = true;
    }
    for (int k = 0; instance->form == FORM_TASKS && k < instance->activity_count; k++) {
        if (!is_linked[k]) {
            inspection->unlinked[inspection->unlinked_count++] = instance->activities[k].id;
        }
    }
    return true;
}

bool inspection_complete(Inspection *inspection, Error *error) {
    const Instance *instance = inspection->instance;
    for (int point = 0; point < instance->points.count; point++) {
        inspection->payment_events += instance->pays[point];
    }
    for (int k = 0; k < instance->activity_count; k++) {
        inspection->tasks_with_modes += instance->activities[k].mode_count > 1;
    }
    list_missing(inspection);
    /* With modes, the slack of 0 that stands in for a deadline may itself be too tight. */
    bool has_conflict =
        !instance->network.schedulable && !(inspection->lacks.deadline && instance->has_modes);
    return (list_unlinked(inspection) &&
            (!has_conflict || conflict_describe(instance, &inspection->conflict))) ||
           FAIL_MEMORY(error);
}

void inspection_release(Inspection *inspection) {
    arena_release(&inspection->arena);
}

static void put_texts(JsonWriter *json, const char *key, const char *const *texts, int count) {
    json_begin_array(json, key);
    for (int k = 0; k < count; k++) {
        json_put_text(json, NULL, texts[k]);
    }
    json_end_array(json);
}

static void put_date(JsonWriter *json, const char *key, const Terms *terms, int time,
                     DayEdge edge) {
    char text[DATE_TEXT_SIZE];
    json_put_text(json, key,
                  terms_has(terms, TERM_START_DATE) ? terms_time_text(terms, time, edge, text)
                                                    : NULL);
}

static void put_counts(JsonWriter *json, const Inspection *inspection) {
    const Instance *instance = inspection->instance;
    json_put_text(json, "form", instance->form == FORM_ARCS ? "arcs" : "tasks");
    json_put_whole(json, "activities", instance->activity_count);
    json_put_whole(json, "links", instance->link_count);
    json_put_whole(json, "payment_events", inspection->payment_events);
    json_put_whole(json, "calendars", instance->calendars.names.count);
    json_put_whole(json, "resources", instance->resources.names.count);
    json_put_whole(json, "tasks_with_modes", inspection->tasks_with_modes);
}

bool inspection_print_json(FILE *stream, const Inspection *inspection, Error *error) {
    const Instance *instance = inspection->instance;
    JsonWriter json = {0};
    json_begin_object(&json, NULL);
    json_put_text(&json, "name", instance->name);
    json_put_text(&json, "format", inspection->format);
    put_counts(&json, inspection);
    json_put_whole(&json, "critical_path", instance->critical_path);
    put_date(&json, "start_date", &instance->terms, 0, DAY_BEGIN);
    put_date(&json, "critical_path_date", &instance->terms, instance->critical_path, DAY_END);
    json_put_number(&json, "total_cost", inspection->lacks.costs ? NAN : instance->total_cost);
    json_put_number(&json, "total_value", inspection->lacks.values ? NAN : instance->total_value);
    put_texts(&json, "unlinked", inspection->unlinked, inspection->unlinked_count);
    json_begin_array(&json, "missing");
    for (int k = 0; k < inspection->missing_count; k++) {
        json_put_text(&json, NULL, inspection->missing[k].name);
    }
    json_end_array(&json);
    json_put_text(&json, "conflict",
                  inspection->conflict.message[0] == '\0' ? NULL : inspection->conflict.message);
    put_texts(&json, "notes", inspection->notes->texts, inspection->notes->count);
    json_end_object(&json);
    return json_print_line(&json, stream, error);
}
