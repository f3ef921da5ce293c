#include "formats/json/instance_writer.h"

#include "base/text.h"
#include "formats/json/outline.h"
#include "formats/json/writer.h"
#include "model/link_order.h"
#include "model/site.h"
#include "model/spread.h"

#include <string.h>

/* As a number where that reads back as the same id. */
static void put_id(JsonWriter *json, const char *key, const char *id) {
    enum { EXACT_DIGITS = 15 };
    size_t digits = strspn(id, "0123456789");
    bool is_number =
        id[digits] == '\0' && digits > 0 && digits <= EXACT_DIGITS && (id[0] != '0' || digits == 1);
    (is_number ? json_put_verbatim : json_put_text)(json, key, id);
}

static void put_spread(JsonWriter *json, const Spread *spread) {
    json_begin_array(json, "spread");
    json_put_number(json, NULL, spread->low);
    json_put_number(json, NULL, spread->likely);
    json_put_number(json, NULL, spread->high);
    json_end_array(json);
}

static void put_terms(JsonWriter *json, const Terms *terms) {
    for (TermId term = 0; term < TERM_COUNT; term++) {
        const Param *row = &term_table.rows[term];
        char text[PARAM_TEXT_SIZE];
        if (term == TERM_SPREAD && spread_is_given(&terms->spread)) {
            put_spread(json, &terms->spread);
        } else if (terms_has(terms, term)) {
            param_format(row, terms, text);
            (param_is_word(row, terms) ? json_put_text : json_put_verbatim)(json, row->name, text);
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

static void put_moment(JsonWriter *json, const char *key, Moment moment) {
    char text[DATE_TEXT_SIZE];
    moment_to_text(moment, text);
    (moment_is_date(moment) ? json_put_text : json_put_verbatim)(json, key, text);
}

static void put_days(JsonWriter *json, const char *key, const DayList *days) {
    if (days->count == 0) {
        return;
    }
    json_begin_array(json, key);
    for (int k = 0; k < days->count; k++) {
        put_moment(json, NULL, days->items[k]);
    }
    json_end_array(json);
}

static void put_calendar(JsonWriter *json, const char *name, const Calendar *calendar) {
    json_begin_object(json, name);
    json_begin_array(json, calendar_part_name(CALENDAR_WEEKDAYS));
    for (int weekday = 0; weekday < DAYS_IN_WEEK; weekday++) {
        char day[4];
        if ((calendar->weekdays >> weekday & 1U) != 0) {
            snprintf(day, sizeof day, "%.3s", date_weekday_name(weekday));
            json_put_text(json, NULL, day);
        }
    }
    json_end_array(json);
    put_days(json, calendar_part_name(CALENDAR_HOLIDAYS), &calendar->holidays);
    put_days(json, calendar_part_name(CALENDAR_WORKDAYS), &calendar->workdays);
    json_end_object(json);
}

static void put_calendars(JsonWriter *json, const Calendars *calendars) {
    json_begin_object(json, "calendars");
    for (int number = 1; number <= calendars->names.count; number++) {
        if (calendars_at(calendars, number)->defined) {
            put_calendar(json, calendars_name(calendars, number), calendars_at(calendars, number));
        }
    }
    json_end_object(json);
}

static void put_calendar_name(JsonWriter *json, const Instance *instance, int number) {
    if (number != NO_CALENDAR) {
        json_put_text(json, "calendar", calendars_name(&instance->calendars, number));
    }
}

static void put_resource(JsonWriter *json, const char *id, const Resource *resource) {
    json_begin_object(json, NULL);
    json_put_text(json, "id", id);
    json_put_number(json, resource_kind_name(resource->kind), resource->limit);
    if (resource->change_count > 0) {
        json_begin_array(json, "changes");
        for (int k = 0; k < resource->change_count; k++) {
            json_begin_object(json, NULL);
            put_moment(json, "from", resource->changes[k].from);
            json_put_number(json, "capacity", resource->changes[k].capacity);
            json_end_object(json);
        }
        json_end_array(json);
    }
    json_end_object(json);
}

static void put_resources(JsonWriter *json, const Resources *resources) {
    json_begin_array(json, "resources");
    for (int number = 0; number < resources->names.count; number++) {
        if (resources->items[number].kind != RESOURCE_UNDEFINED) {
            put_resource(json, resources->names.texts[number], &resources->items[number]);
        }
    }
    json_end_array(json);
}

static void put_demands(JsonWriter *json, const Resources *resources, const Demands *demands) {
    if (demands->count == 0) {
        return;
    }
    json_begin_object(json, "demands");
    for (int k = 0; k < demands->count; k++) {
        Demand demand = demands->items[k];
        json_put_number(json, resources->names.texts[demand.resource], demand.amount);
    }
    json_end_object(json);
}

static void put_modes(JsonWriter *json, const Resources *resources, const Activity *task) {
    json_begin_array(json, "modes");
    for (const Mode *mode = task->modes; mode < task->modes + task->mode_count; mode++) {
        json_begin_object(json, NULL);
        json_put_whole(json, "duration", mode->duration);
        json_put_number(json, "cost", mode->cost);
        put_demands(json, resources, &mode->demands);
        json_end_object(json);
    }
    json_end_array(json);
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
    if (link->type == LINK_FS && link->lag == 0 && link->calendar == NO_CALENDAR) {
        put_id(json, NULL, id);
        return;
    }
    json_begin_object(json, NULL);
    put_id(json, "id", id);
    json_put_text(json, "type", link_type_name(link->type));
    json_put_whole(json, "lag", link->lag);
    put_calendar_name(json, instance, link->calendar);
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
    if (activity->mode_count > 0) {
        put_modes(json, &instance->resources, activity);
    } else {
        json_put_whole(json, "duration", activity->duration);
        json_put_number(json, "cost", activity->cost);
    }
    json_put_number(json, "value", activity->value);
    put_demands(json, &instance->resources, &activity->demands);
    json_outline_write(json, instance, activity);
    put_calendar_name(json, instance, activity->calendar);
    for (ConstraintKind kind = 0; kind < CONSTRAINT_COUNT; kind++) {
        if (activity->constraints[kind].given) {
            put_moment(json, constraint_name(kind), activity->constraints[kind].moment);
        }
    }
    if (spread_is_given(&activity->spread)) {
        put_spread(json, &activity->spread);
    }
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
    put_days(json, "payment_dates", &instance->payment_dates);
    put_calendar_name(json, instance, instance->calendar);
    if (instance->calendars.names.count > 0) {
        put_calendars(json, &instance->calendars);
    }
    if (instance->resources.names.count > 0) {
        put_resources(json, &instance->resources);
    }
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
