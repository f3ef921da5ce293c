#include "formats/json/lists.h"

#include "formats/json/resources.h"
#include "formats/json/value.h"
#include "model/site.h"

#include <string.h>

bool json_lists_take(JsonLists *lists, const char *key, json_t *value, JsonCursor cursor) {
    JsonMember member = {json_is_null(value) ? NULL : value, cursor};
    ListId list = strchr(key, '-') == NULL ? list_find(key) : LIST_COUNT;
    if (list < FILE_LIST_COUNT) {
        lists->lists[list] = member;
    } else if (strcmp(key, "calendars") == 0) {
        lists->calendars = member;
    } else if (strcmp(key, "resources") == 0) {
        lists->resources = member;
    } else {
        return false;
    }
    return true;
}

/* A single text stands for an array of one. */
static size_t count_items(const json_t *value) {
    return json_is_array(value) ? json_array_size(value) : 1;
}

/* Moves the cursor to the item, which lies at that depth. */
static const char *item_text(const json_t *value, size_t index, const char *key, JsonCursor *cursor,
                             int depth, char digits[NUMBER_TEXT_SIZE], Error *error) {
    if (json_is_array(value)) {
        json_cursor_next(cursor, depth);
        value = json_array_get(value, index);
    }
    return json_value_id(value, key, digits, error);
}

static bool read_part(Calendar *calendar, const char *key, const json_t *value, JsonCursor *cursor,
                      Error *error) {
    json_cursor_next(cursor, 3);
    const char *known[CALENDAR_PARTS + 1] = {0};
    CalendarPart part = CALENDAR_PARTS;
    for (CalendarPart other = 0; other < CALENDAR_PARTS; other++) {
        known[other] = calendar_part_name(other);
        part = strcmp(key, known[other]) == 0 ? other : part;
    }
    if (part == CALENDAR_PARTS) {
        json_value_unknown_key(key, known, false, error);
        return false;
    }
    if (json_is_null(value)) {
        return true;
    }
    calendar->weekdays = part == CALENDAR_WEEKDAYS ? 0 : calendar->weekdays;
    bool ok = true;
    for (size_t k = 0; ok && k < count_items(value); k++) {
        char digits[NUMBER_TEXT_SIZE];
        const char *text = item_text(value, k, key, cursor, 4, digits, error);
        ok = text != NULL && calendar_add(calendar, part, text, error);
    }
    return ok;
}

static bool read_calendar(Instance *instance, const char *name, json_t *object, JsonCursor *cursor,
                          Error *error) {
    if (!json_is_object(object)) {
        json_value_refuse(object, "it", "an object with weekdays, holidays or workdays", error);
        return false;
    }
    Calendar *calendar = site_define_calendar(instance, name, error);
    bool ok = calendar != NULL;
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach(object, key, value) {
        ok = ok && read_part(calendar, key, value, cursor, error);
    }
    return ok && (calendar_works_from(calendar, FIRST_DATE) ||
                  FAIL(error, MAXNPV_ERROR_INPUT, "it has no working day; give it weekdays"));
}

/* On failure the cursor is at the fault. */
static bool read_calendars(Instance *instance, JsonMember *member, Error *error) {
    if (!json_is_object(member->value)) {
        json_value_refuse(member->value, "calendars", "an object of calendars by name", error);
        return false;
    }
    const char *name = NULL;
    json_t *object = NULL;
    json_object_foreach(member->value, name, object) {
        json_cursor_next(&member->cursor, 2);
        if (!read_calendar(instance, name, object, &member->cursor, error)) {
            Error cause = *error;
            return FAIL(error, cause.code, "calendar \"%.80s\": %s", name, cause.message);
        }
    }
    return true;
}

/* An id may hold commas, so payment events are not read as the text of a list. */
static bool read_payment_events(Instance *instance, const json_t *ids, Error *error) {
    bool ok = json_is_array(ids);
    if (!ok) {
        json_value_refuse(ids, "payment_events", "an array of ids", error);
    }
    /* Without its file the instance leaves errors bare. */
    Place place = instance->place;
    instance->place = (Place){0};
    for (size_t k = 0; ok && k < json_array_size(ids); k++) {
        char digits[NUMBER_TEXT_SIZE];
        const char *id = json_value_id(json_array_get(ids, k), "a payment event", digits, error);
        ok = id != NULL && instance_add_payment(instance, id, error);
    }
    instance->place = place;
    return ok;
}

static bool read_list(Instance *instance, ListId list, JsonMember *member, Error *error) {
    const json_t *value = member->value;
    const char *key = list_table.rows[list].name;
    if (list == LIST_CALENDAR && json_is_array(value)) {
        json_value_refuse(value, key, "the name of a calendar", error);
        return false;
    }
    bool ok = instance_open_list(instance, list, error);
    if (list == LIST_PAYMENT_EVENTS) {
        return ok && read_payment_events(instance, value, error);
    }
    for (size_t k = 0; ok && k < count_items(value); k++) {
        char digits[NUMBER_TEXT_SIZE];
        const char *text = item_text(value, k, key, &member->cursor, 2, digits, error);
        ok = text != NULL && instance_add_to_list(instance, list, text, error);
    }
    return ok;
}

static bool refuse(const JsonMember *member, Place file, Error *error) {
    error->code = error_is_transient(error) ? error->code : MAXNPV_ERROR_INPUT;
    error_locate(error,
                 (Place){file.file, member->cursor.line > 0 ? member->cursor.line : file.line});
    return false;
}

bool json_calendars_apply(const JsonLists *lists, Instance *instance, Place file, Error *error) {
    JsonMember calendars = lists->calendars;
    return calendars.value == NULL || read_calendars(instance, &calendars, error) ||
           refuse(&calendars, file, error);
}

bool json_resources_apply(const JsonLists *lists, Instance *instance, Place file,
                          bool listed[MOST_RESOURCES], Error *error) {
    JsonMember resources = lists->resources;
    return resources.value == NULL ||
           json_resources_read(instance, resources.value, &resources.cursor, listed, error) ||
           refuse(&resources, file, error);
}

bool json_lists_apply(const JsonLists *lists, Instance *instance, Place file, Error *error) {
    for (ListId list = 0; list < FILE_LIST_COUNT; list++) {
        JsonMember member = lists->lists[list];
        if (member.value != NULL && !read_list(instance, list, &member, error)) {
            return refuse(&member, file, error);
        }
    }
    return true;
}
