#include "record/keys/json.h"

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
    if (list->ids == NULL) {
        return;
    }
    json_begin_array(json, name);
    for (int k = 0; list->marked != NULL && k < list->ids->count; k++) {
        if (list->marked[k] && (list->excepted == NULL || !list->excepted[k])) {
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

/* Returns whether its members follow. */
static bool begin_object(JsonWriter *json, const Key *object, const void *fields) {
    Presence presence = presence_of(object, fields);
    if (presence == PRESENCE_NULL) {
        json_put_text(json, object->name, NULL);
    }
    if (presence == PRESENCE_KNOWN) {
        json_begin_object(json, object->name);
    }
    return presence == PRESENCE_KNOWN;
}

/* How many objects it lies in. */
static int depth_of(const Key *key) {
    int depth = 0;
    for (const char *rest = key->group; rest != NULL; rest = strchr(rest + 1, '.')) {
        depth++;
    }
    return depth;
}

/* The rows of an object's members follow its own. */
void keys_put_json(JsonWriter *json, const KeyTable *table, const void *fields) {
    int open = 0;
    json_begin_object(json, NULL);
    for (const Key *key = table->rows; key < table->rows + table->count; key++) {
        int depth = depth_of(key);
        for (; open > depth; open--) {
            json_end_object(json);
        }
        if (depth == open && key_is_object(key)) {
            open += begin_object(json, key, fields);
        } else if (depth == open) {
            put_key(json, key, fields);
        }
    }
    for (; open >= 0; open--) {
        json_end_object(json);
    }
}

bool keys_print_json(FILE *stream, const KeyTable *table, const void *fields, Error *error) {
    JsonWriter json = {0};
    keys_put_json(&json, table, fields);
    return json_print_line(&json, stream, error);
}
