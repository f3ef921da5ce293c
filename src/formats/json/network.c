#include "formats/json/network.h"

#include "formats/json/modes.h"
#include "formats/json/outline.h"
#include "formats/json/value.h"
#include "model/site.h"
#include "model/spread.h"

/* Tasks and arcs share the first five. */
enum { KEY_DURATION, KEY_COST, KEY_VALUE, KEY_ID, KEY_NAME, KEY_FROM, KEY_TO, ARC_KEY_COUNT };
enum {
    KEY_CALENDAR = KEY_FROM + 1,
    KEY_DEMANDS,
    KEY_MODES,
    KEY_OUTLINE,
    KEY_MILESTONE,
    KEY_SPREAD,
    KEY_CONSTRAINTS,
    KEY_COUNT = KEY_CONSTRAINTS + CONSTRAINT_COUNT
};
static const char *const arc_keys[] = {"duration", "cost", "value", "id",
                                       "name",     "from", "to",    NULL};
static const char *const task_keys[] = {
    "duration",    "cost",         "value",    "id",        "name",      "predecessors",
    "calendar",    "demands",      "modes",    "outline",   "milestone", "spread",
    "start_after", "finish_after", "start_by", "finish_by", NULL};

enum { LINK_KEY_ID, LINK_KEY_TYPE, LINK_KEY_LAG, LINK_KEY_CALENDAR, LINK_KEY_COUNT };
static const char *const link_keys[] = {"id", "type", "lag", "calendar", NULL};

static bool read_arc_fields(json_t *object, const json_t **fields, Error *error) {
    if (json_value_fields(object, arc_keys, fields, error)) {
        return true;
    }
    for (int key = KEY_CALENDAR; key < KEY_COUNT; key++) {
        if (json_object_get(object, task_keys[key]) != NULL) {
            return FAIL(error, MAXNPV_ERROR_INPUT, "%s is for tasks, and this instance has arcs",
                        task_keys[key]);
        }
    }
    return false;
}

static bool read_duration(const json_t **fields, Activity *activity, Error *error) {
    if (!json_value_is_given(fields[KEY_MODES])) {
        return json_value_whole(fields[KEY_DURATION], "duration", &activity->duration, error);
    }
    return !json_value_is_given(fields[KEY_DURATION]) ||
           FAIL(error, MAXNPV_ERROR_INPUT,
                "give a duration or modes, not both: each mode has its own duration");
}

static bool read_amounts(const json_t **fields, Activity *activity, Error *error) {
    return read_duration(fields, activity, error) &&
           (fields[KEY_COST] == NULL ||
            json_value_number(fields[KEY_COST], "cost", &activity->cost, error)) &&
           (fields[KEY_VALUE] == NULL ||
            json_value_number(fields[KEY_VALUE], "value", &activity->value, error));
}

static bool read_calendar(Instance *instance, const json_t *field, int *calendar, Error *error) {
    if (!json_value_is_given(field)) {
        return true;
    }
    char digits[NUMBER_TEXT_SIZE];
    const char *name = json_value_id(field, "calendar", digits, error);
    return name != NULL && site_name_calendar(instance, name, calendar, error);
}

static bool read_constraints(const json_t **fields, Activity *task, Error *error) {
    for (int key = KEY_CONSTRAINTS; key < KEY_COUNT; key++) {
        char digits[NUMBER_TEXT_SIZE];
        if (!json_value_is_given(fields[key])) {
            continue;
        }
        const char *text = json_value_id(fields[key], task_keys[key], digits, error);
        if (text == NULL || !constraint_parse(task, constraint_find(task_keys[key]), text, error)) {
            error->code = MAXNPV_ERROR_INPUT;
            return false;
        }
    }
    return true;
}

static bool read_spread(const json_t *field, Activity *task, Error *error) {
    if (!json_value_is_given(field)) {
        return true;
    }
    char text[SPREAD_TEXT_SIZE];
    const char *factors = json_value_spread(field, text, error);
    if (factors == NULL || !spread_parse(&task->spread, factors, error)) {
        error->code = MAXNPV_ERROR_INPUT;
        return false;
    }
    return true;
}

static bool check_milestone(const Instance *instance, Error *error) {
    const Activity *task = &instance->activities[instance->activity_count - 1];
    return task->milestone == MILESTONE_NONE || activity_longest(task) == 0 ||
           FAIL(error, MAXNPV_ERROR_INPUT, "a milestone has a duration of 0, not %d",
                activity_longest(task));
}

static bool read_activity(Instance *instance, Form form, json_t *object, long line, Error *error) {
    const json_t *fields[KEY_COUNT] = {0};
    Activity activity = {.line = line};
    bool ok = form == FORM_ARCS ? read_arc_fields(object, fields, error)
                                : json_value_fields(object, task_keys, fields, error);
    if (!ok || !read_amounts(fields, &activity, error)) {
        return false;
    }
    char digits[ARC_KEY_COUNT][NUMBER_TEXT_SIZE];
    const char *texts[ARC_KEY_COUNT] = {0};
    for (int key = KEY_ID; key < (form == FORM_ARCS ? ARC_KEY_COUNT : KEY_FROM); key++) {
        if (key >= KEY_FROM || json_value_is_given(fields[key])) {
            texts[key] = json_value_id(fields[key], arc_keys[key], digits[key], error);
            if (texts[key] == NULL) {
                return false;
            }
        }
    }
    activity.id = texts[KEY_ID];
    activity.name = texts[KEY_NAME];
    if (form == FORM_ARCS) {
        return instance_add_arc(instance, texts[KEY_FROM], texts[KEY_TO], &activity, error);
    }
    if (activity.id == NULL) {
        snprintf(digits[KEY_ID], NUMBER_TEXT_SIZE, "%d", instance->activity_count + 1);
        activity.id = digits[KEY_ID];
    }
    return read_calendar(instance, fields[KEY_CALENDAR], &activity.calendar, error) &&
           read_constraints(fields, &activity, error) &&
           read_spread(fields[KEY_SPREAD], &activity, error) &&
           json_outline_read(instance, fields[KEY_OUTLINE], fields[KEY_MILESTONE], &activity,
                             error) &&
           instance_add_task(instance, &activity, error) &&
           json_modes_read(instance, fields[KEY_DEMANDS], fields[KEY_MODES], error) &&
           check_milestone(instance, error);
}

static bool read_link_type(const json_t *value, LinkType *type, Error *error) {
    *type = json_is_string(value) ? link_type_find(json_string_value(value)) : LINK_TYPE_COUNT;
    if (*type == LINK_TYPE_COUNT) {
        json_value_refuse(value, "type", "FS, SS, FF or SF", error);
        return false;
    }
    return true;
}

static bool read_link(Instance *instance, int task, json_t *item, Error *error) {
    const json_t *fields[LINK_KEY_COUNT] = {[LINK_KEY_ID] = json_is_object(item) ? NULL : item};
    Link link = {.successor = task, .line = instance->activities[task].line};
    if ((json_is_object(item) && !json_value_fields(item, link_keys, fields, error)) ||
        (json_value_is_given(fields[LINK_KEY_TYPE]) &&
         !read_link_type(fields[LINK_KEY_TYPE], &link.type, error)) ||
        (json_value_is_given(fields[LINK_KEY_LAG]) &&
         !json_value_whole(fields[LINK_KEY_LAG], "lag", &link.lag, error)) ||
        !read_calendar(instance, fields[LINK_KEY_CALENDAR], &link.calendar, error)) {
        return false;
    }
    char digits[NUMBER_TEXT_SIZE];
    const char *id = json_value_id(fields[LINK_KEY_ID], "a predecessor's id", digits, error);
    link.predecessor = id == NULL ? -1 : instance_find(instance, id, "predecessor", 0, error);
    return link.predecessor >= 0 && instance_add_link(instance, &link, error);
}

static bool read_links(Instance *instance, int task, const json_t *object, Error *error) {
    const json_t *items = json_object_get(object, "predecessors");
    if (json_value_is_given(items) && !json_is_array(items)) {
        json_value_refuse(items, "predecessors", "an array", error);
        return false;
    }
    bool ok = true;
    for (size_t k = 0; ok && k < json_array_size(items); k++) {
        ok = read_link(instance, task, json_array_get(items, k), error);
    }
    return ok;
}

/* On failure, `*index` and `*line` are those of the element at fault. */
static bool read_elements(Instance *instance, const JsonNetwork *network, int *index, long *line,
                          Error *error) {
    JsonCursor cursor = network->cursor;
    int count = (int)json_array_size(network->items);
    for (*index = 0; *index < count; ++*index) {
        *line = json_cursor_next(&cursor, 2);
        json_t *item = json_array_get(network->items, (size_t)*index);
        if (!read_activity(instance, network->form, item, *line, error)) {
            return false;
        }
    }
    for (*index = 0; network->form == FORM_TASKS && *index < count; ++*index) {
        *line = instance->activities[*index].line;
        if (!read_links(instance, *index, json_array_get(network->items, (size_t)*index), error)) {
            return false;
        }
    }
    return true;
}

bool json_network_read(Instance *instance, const JsonNetwork *network, Error *error) {
    /* Without its file the instance leaves errors bare, so the element can follow the place. */
    const char *file = instance->place.file;
    instance->place.file = NULL;
    int index = 0;
    long line = 0;
    bool ok = read_elements(instance, network, &index, &line, error);
    instance->place.file = file;
    if (!ok) {
        json_value_blame_item(network->key, (size_t)index, error);
        error_locate(error, instance_place(instance, line));
    }
    return ok;
}
