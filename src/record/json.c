#include "record/json.h"

#include <assert.h>
#include <string.h>

static void put_member(JsonWriter *json, const Member *member) {
    const Value *value = &member->value;
    switch (value->kind) {
    case VALUE_ABSENT:
        break;
    case VALUE_NUMBER:
        json_put_number(json, member->name, value->number);
        break;
    case VALUE_WHOLE:
        json_put_whole(json, member->name, (long long)value->number);
        break;
    case VALUE_SWITCH:
        json_put_switch(json, member->name, value->number != 0);
        break;
    default:
        json_put_text(json, member->name, value_text(value));
    }
}

static void put_ids(JsonWriter *json, const char *name, const MarkedIds *list) {
    json_begin_array(json, name);
    for (int k = 0; list->ids != NULL && k < list->ids->count; k++) {
        if (list->marked[k]) {
            json_put_text(json, NULL, list->ids->texts[k]);
        }
    }
    json_end_array(json);
}

static void put_key(JsonWriter *json, const Key *key, const void *fields) {
    if (key->kind == KEY_IDS) {
        put_ids(json, key->name, key_field(key, fields));
    }
    int count = key_member_count(key, fields);
    for (int index = 0; index < count; index++) {
        Member member = key_member(key, fields, index);
        put_member(json, &member);
    }
}

static Presence presence_of(const Key *object, const void *fields) {
    if (object->kind == KEY_OPTIONAL_OBJECT) {
        return *(const Presence *)key_field(object, fields);
    }
    return *(const bool *)key_field(object, fields) ? PRESENCE_KNOWN : PRESENCE_NULL;
}

/* The rows of the object's members follow its own, up to `end`. */
static void put_object(JsonWriter *json, const Key *object, const Key *end, const void *fields) {
    Presence presence = presence_of(object, fields);
    if (presence == PRESENCE_NULL) {
        json_put_text(json, object->name, NULL);
    }
    if (presence != PRESENCE_KNOWN) {
        return;
    }
    json_begin_object(json, object->name);
    for (const Key *key = object + 1; key < end && key->group != NULL; key++) {
        assert(strcmp(key->group, object->name) == 0);
        put_key(json, key, fields);
    }
    json_end_object(json);
}

void keys_put_json(JsonWriter *json, const KeyTable *table, const void *fields) {
    const Key *end = table->rows + table->count;
    json_begin_object(json, NULL);
    for (const Key *key = table->rows; key < end; key++) {
        if (key_is_object(key)) {
            put_object(json, key, end, fields);
        } else if (key->group == NULL) {
            put_key(json, key, fields);
        }
    }
    json_end_object(json);
}

bool keys_print_json(FILE *stream, const KeyTable *table, const void *fields, Error *error) {
    JsonWriter json = {0};
    keys_put_json(&json, table, fields);
    return json_print_line(&json, stream, error);
}
