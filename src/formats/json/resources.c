#include "formats/json/resources.h"

#include "formats/json/value.h"

enum { KEY_ID, KEY_CAPACITY, KEY_TOTAL, KEY_CHANGES, KEY_COUNT };
static const char *const resource_keys[] = {"id", "capacity", "total", "changes", NULL};

enum { CHANGE_KEY_FROM, CHANGE_KEY_CAPACITY, CHANGE_KEY_COUNT };
static const char *const change_keys[] = {"from", "capacity", NULL};

static bool read_change(Resource *resource, json_t *object, Error *error) {
    const json_t *fields[CHANGE_KEY_COUNT] = {0};
    if (!json_value_fields(object, change_keys, fields, error)) {
        return false;
    }
    char digits[NUMBER_TEXT_SIZE];
    const char *from = json_value_id(fields[CHANGE_KEY_FROM], "from", digits, error);
    CapacityChange change = {0};
    return from != NULL && capacity_change_parse_from(&change, from, error) &&
           json_value_number(fields[CHANGE_KEY_CAPACITY], "capacity", &change.capacity, error) &&
           resource_add_change(resource, change, error);
}

static bool read_changes(Resource *resource, const json_t *items, Error *error) {
    if (json_value_is_given(items) && !json_is_array(items)) {
        json_value_refuse(items, "changes", "an array", error);
        return false;
    }
    for (size_t k = 0; k < json_array_size(items); k++) {
        if (!read_change(resource, json_array_get(items, k), error)) {
            return json_value_blame_item("changes", k, error);
        }
    }
    return true;
}

/* NULL on failure. */
static Resource *define(Resources *resources, const json_t **fields, Error *error) {
    bool has_total = json_value_is_given(fields[KEY_TOTAL]);
    if (has_total == json_value_is_given(fields[KEY_CAPACITY])) {
        error_set(error, MAXNPV_ERROR_INPUT, "give a capacity or a total%s",
                  has_total ? ", not both" : "");
        return NULL;
    }
    int key = has_total ? KEY_TOTAL : KEY_CAPACITY;
    char digits[NUMBER_TEXT_SIZE];
    const char *id = json_value_id(fields[KEY_ID], "id", digits, error);
    double limit = 0;
    if (id == NULL || !json_value_number(fields[key], resource_keys[key], &limit, error)) {
        return NULL;
    }
    ResourceKind kind = has_total ? RESOURCE_TOTAL : RESOURCE_CAPACITY;
    return resources_define(resources, id, kind, limit, error);
}

/* `listed` marks the resources that this array has given so far. */
static bool read_resource(Resources *resources, json_t *object, long line, bool *listed,
                          Error *error) {
    const json_t *fields[KEY_COUNT] = {0};
    if (!json_value_fields(object, resource_keys, fields, error)) {
        return false;
    }
    Resource *resource = define(resources, fields, error);
    if (resource == NULL) {
        return false;
    }
    ptrdiff_t number = resource - resources->items;
    if (listed[number]) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "resource id \"%.80s\" is used twice",
                    resources->names.texts[number]);
    }
    listed[number] = true;
    resource->line = line;
    return read_changes(resource, fields[KEY_CHANGES], error);
}

bool json_resources_read(Instance *instance, const json_t *items, JsonCursor *cursor,
                         bool listed[MOST_RESOURCES], Error *error) {
    if (!json_is_array(items)) {
        json_value_refuse(items, "resources", "an array", error);
        return false;
    }
    for (size_t k = 0; k < json_array_size(items); k++) {
        long line = json_cursor_next(cursor, 2);
        if (!read_resource(&instance->resources, json_array_get(items, k), line, listed, error)) {
            return json_value_blame_item("resources", k, error);
        }
    }
    return true;
}
