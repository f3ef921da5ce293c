#include "formats/json/network.h"

#include "formats/json/value.h"
#include "model/site.h"

#include <string.h>

/* Tasks and arcs share the first five. */
enum { KEY_DURATION, KEY_COST, KEY_VALUE, KEY_ID, KEY_NAME, KEY_FROM, KEY_TO, ARC_KEY_COUNT };
enum {
    KEY_CALENDAR = KEY_FROM + 1,
    KEY_CONSTRAINTS,
    KEY_COUNT = KEY_CONSTRAINTS + CONSTRAINT_COUNT
};
static const char *const arc_keys[] = {"duration", "cost", "value", "id",
                                       "name",     "from", "to",    NULL};
static const char *const task_keys[] = {"duration",     "cost",         "value",     "id",
                                        "name",         "predecessors", "calendar",  "start_after",
                                        "finish_after", "start_by",     "finish_by", NULL};

enum { LINK_KEY_ID, LINK_KEY_TYPE, LINK_KEY_LAG, LINK_KEY_CALENDAR, LINK_KEY_COUNT };
static const char *const link_keys[] = {"id", "type", "lag", "calendar", NULL};

static void refuse_key(const char *key, const char *const *keys, Error *error) {
    for (int k = KEY_CALENDAR; keys == arc_keys && k < KEY_COUNT; k++) {
        if (strcmp(key, task_keys[k]) == 0) {
            error_set(error, MAXNPV_ERROR_INPUT, "%s is for tasks, and this instance has arcs",
                      key);
            return;
        }
    }
    json_value_unknown_key(key, keys, false, error);
}

/* Sets `fields[i]` to the member called `keys[i]`, in one pass that also finds unknown keys. */
static bool take_fields(json_t *object, const char *const *keys, const json_t **fields,
                        Error *error) {
    if (!json_is_object(object)) {
        json_value_refuse(object, "it", "an object", error);
        return false;
    }
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach(object, key, value) {
        size_t i = 0;
        while (keys[i] != NULL && (keys[i][0] != key[0] || strcmp(keys[i], key) != 0)) {
            i++;
        }
        if (keys[i] == NULL) {
            refuse_key(key, keys, error);
            return false;
        }
        fields[i] = value;
    }
    return true;
}

static bool is_given(const json_t *field) {
    return field != NULL && !json_is_null(field);
}

static bool read_amounts(const json_t **fields, Activity *activity, Error *error) {
    return json_value_whole(fields[KEY_DURATION], "duration", &activity->duration, error) &&
           (fields[KEY_COST] == NULL ||
            json_value_number(fields[KEY_COST], "cost", &activity->cost, error)) &&
           (fields[KEY_VALUE] == NULL ||
            json_value_number(fields[KEY_VALUE], "value", &activity->value, error));
}

static bool read_calendar(Instance *instance, const json_t *field, int *calendar, Error *error) {
    if (!is_given(field)) {
        return true;
    }
    char digits[NUMBER_TEXT_SIZE];
    const char *name = json_value_id(field, "calendar", digits, error);
    return name != NULL && site_name_calendar(instance, name, calendar, error);
}

static bool read_constraints(const json_t **fields, Activity *task, Error *error) {
    for (int key = KEY_CONSTRAINTS; key < KEY_COUNT; key++) {
        char digits[NUMBER_TEXT_SIZE];
        if (!is_given(fields[key])) {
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

static bool read_activity(Instance *instance, Form form, json_t *object, long line, Error *error) {
    const json_t *fields[KEY_COUNT] = {0};
    Activity activity = {.line = line};
    if (!take_fields(object, form == FORM_ARCS ? arc_keys : task_keys, fields, error) ||
        !read_amounts(fields, &activity, error)) {
        return false;
    }
    char digits[ARC_KEY_COUNT][NUMBER_TEXT_SIZE];
    const char *texts[ARC_KEY_COUNT] = {0};
    for (int key = KEY_ID; key < (form == FORM_ARCS ? ARC_KEY_COUNT : KEY_FROM); key++) {
        if (key >= KEY_FROM || is_given(fields[key])) {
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
           instance_add_task(instance, &activity, error);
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
    if ((json_is_object(item) && !take_fields(item, link_keys, fields, error)) ||
        (is_given(fields[LINK_KEY_TYPE]) &&
         !read_link_type(fields[LINK_KEY_TYPE], &link.type, error)) ||
        (is_given(fields[LINK_KEY_LAG]) &&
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
    if (is_given(items) && !json_is_array(items)) {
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
        Error cause = *error;
        error_set(error, cause.code, "%s[%d]: %s", network->key, index, cause.message);
        error_locate(error, instance_place(instance, line));
    }
    return ok;
}
