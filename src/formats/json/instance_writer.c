#include "formats/json/instance_writer.h"

#include "base/text.h"
#include "formats/json/writer.h"
#include "model/link_order.h"

#include <string.h>

/* As a number where that reads back as the same id. */
static void put_id(JsonWriter *json, const char *key, const char *id) {
    enum { EXACT_DIGITS = 15 };
    size_t digits = strspn(id, "0123456789");
    bool is_number =
        id[digits] == '\0' && digits > 0 && digits <= EXACT_DIGITS && (id[0] != '0' || digits == 1);
    (is_number ? json_put_verbatim : json_put_text)(json, key, id);
}

static void put_terms(JsonWriter *json, const Terms *terms) {
    for (TermId term = 0; term < TERM_COUNT; term++) {
        const Param *row = &term_table.rows[term];
        char text[PARAM_TEXT_SIZE];
        if (terms_has(terms, term)) {
            param_format(row, terms, text);
            (row->kind == PARAM_CHOICE ? json_put_text : json_put_verbatim)(json, row->name, text);
        }
    }
}

static void put_payments(JsonWriter *json, const Instance *instance) {
    bool any = false;
    for (int point = 0; point < instance->points.count; point++) {
        if (instance->pays[point] && !any) {
            json_begin_array(json, "payment_events");
            any = true;
        }
        if (instance->pays[point]) {
            put_id(json, NULL, instance->points.texts[point]);
        }
    }
    if (any) {
        json_end_array(json);
    }
}

static void put_factors(JsonWriter *json, const Instance *instance) {
    json_begin_object(json, "factors");
    for (int k = 0; k < instance->factor_count; k++) {
        const Factor *factor = &instance->factors[k];
        char text[NUMBER_TEXT_SIZE];
        double number = 0;
        bool is_number = text_to_number(factor->level, &number) &&
                         strcmp(number_to_text(number, text), factor->level) == 0;
        (is_number ? json_put_verbatim : json_put_text)(json, factor->name, factor->level);
    }
    json_end_object(json);
}

static void put_link(JsonWriter *json, const Instance *instance, const Link *link) {
    const char *id = instance->points.texts[link->predecessor];
    if (link->type == LINK_FS && link->lag == 0) {
        put_id(json, NULL, id);
        return;
    }
    json_begin_object(json, NULL);
    put_id(json, "id", id);
    json_put_text(json, "type", link_type_name(link->type));
    json_put_whole(json, "lag", link->lag);
    json_end_object(json);
}

static void put_activity(JsonWriter *json, const Instance *instance, const LinkOrder *order,
                         int number) {
    const Activity *activity = &instance->activities[number];
    json_begin_object(json, NULL);
    if (activity->id != NULL) {
        put_id(json, "id", activity->id);
    }
    if (activity->name != NULL) {
        json_put_text(json, "name", activity->name);
    }
    if (instance->form == FORM_ARCS) {
        put_id(json, "from", instance->points.texts[activity->from]);
        put_id(json, "to", instance->points.texts[activity->to]);
    }
    json_put_whole(json, "duration", activity->duration);
    json_put_number(json, "cost", activity->cost);
    json_put_number(json, "value", activity->value);
    if (instance->form == FORM_TASKS) {
        json_begin_array(json, "predecessors");
        for (int k = order->first[number]; k >= 0; k = order->next[k]) {
            put_link(json, instance, &instance->links[k]);
        }
        json_end_array(json);
    }
    json_end_object(json);
}

static void put_instance(JsonWriter *json, const Instance *instance, const LinkOrder *order) {
    json_begin_object(json, NULL);
    json_put_text(json, "name", instance->name);
    if (instance->factor_count > 0) {
        put_factors(json, instance);
    }
    put_terms(json, &instance->given);
    put_payments(json, instance);
    json_begin_array(json, instance->form == FORM_ARCS ? "activities" : "tasks");
    for (int k = 0; k < instance->activity_count; k++) {
        put_activity(json, instance, order, k);
    }
    json_end_array(json);
    json_end_object(json);
}

bool json_write(const Instance *instance, FILE *stream, Error *error) {
    Arena scratch = {0};
    LinkOrder order;
    bool ok = link_order_build(&order, instance, &scratch, error);
    if (ok) {
        JsonWriter json = {0};
        put_instance(&json, instance, &order);
        ok = json_print_line(&json, stream, error);
    }
    arena_release(&scratch);
    return ok;
}
