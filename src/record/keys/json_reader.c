#include "record/keys/json_reader.h"

#include "base/text.h"
#include "solve/result.h"

#include <limits.h>
#include <math.h>
#include <string.h>

static const char *text_or_empty(const json_t *value) {
    return json_is_string(value) ? json_string_value(value) : "";
}

static const char *read_level(const json_t *value, Arena *arena) {
    char digits[NUMBER_TEXT_SIZE];
    if (json_is_number(value)) {
        return arena_copy_text(arena, number_to_text(json_number_value(value), digits));
    }
    return text_or_empty(value);
}

static void read_factors(FactorList *factors, const json_t *object, Arena *arena) {
    if (json_object_size(object) == 0) {
        return;
    }
    Factor *items = ARENA_ARRAY(arena, Factor, json_object_size(object));
    const char *name = NULL;
    json_t *level = NULL;
    factors->items = items;
    json_object_foreach((json_t *)object, name, level) {
        if (items != NULL) {
            items[factors->count++] = (Factor){name, read_level(level, arena)};
        }
    }
}

static bool read_param(const Param *row, void *values, const json_t *value) {
    Error unused;
    if (json_is_string(value)) {
        return param_parse(row, values, json_string_value(value), &unused);
    }
    bool known = json_is_number(value) || json_is_boolean(value);
    if (known) {
        param_store(row, values, json_is_true(value) ? 1 : json_number_value(value));
    }
    return known;
}

/* Returns a bit for each row that the object has. */
static uint32_t read_params(const ParamTable *table, void *values, const json_t *object) {
    uint32_t given = 0;
    for (size_t i = 0; i < table->count; i++) {
        const Param *row = &table->rows[i];
        given |= (uint32_t)read_param(row, values, json_object_get(object, row->name)) << i;
    }
    return given;
}

static maxnpv_status read_status(const json_t *value) {
    const char *name = text_or_empty(value);
    maxnpv_status status = MAXNPV_STATUS_OPTIMAL;
    while (status < MAXNPV_STATUS_ERROR && strcmp(status_name(status), name) != 0) {
        status++;
    }
    return status;
}

static void read_date(EndDate *date, const json_t *value) {
    date->dated = value != NULL;
    snprintf(date->text, sizeof date->text, "%s", text_or_empty(value));
}

static double read_number(const json_t *value) {
    return json_is_number(value) ? json_number_value(value) : NAN;
}

static Presence read_presence(const json_t *value) {
    if (value == NULL) {
        return PRESENCE_LEFT_OUT;
    }
    return json_is_object(value) ? PRESENCE_KNOWN : PRESENCE_NULL;
}

static void read_field(KeyKind kind, void *field, const json_t *value, Arena *arena) {
    switch (kind) {
    case KEY_NUMBER:
        *(double *)field = read_number(value);
        break;
    case KEY_OPTIONAL:
        *(OptionalNumber *)field = (OptionalNumber){value != NULL, read_number(value)};
        break;
    case KEY_INT:
        *(int *)field = (int)fmin(fmax(json_number_value(value), INT_MIN), INT_MAX);
        break;
    case KEY_COUNT:
        *(uint64_t *)field = (uint64_t)json_integer_value(value);
        break;
    case KEY_SWITCH:
        *(bool *)field = json_is_true(value);
        break;
    case KEY_TEXT:
        *(const char **)field = json_string_value(value);
        break;
    case KEY_HASH:
        snprintf(field, HASH_TEXT_SIZE, "%s", text_or_empty(value));
        break;
    case KEY_DATE:
        read_date(field, value);
        break;
    case KEY_STATUS:
        *(maxnpv_status *)field = read_status(value);
        break;
    case KEY_LEVEL:
        *(const char **)field = read_level(value, arena);
        break;
    case KEY_OBJECT:
        *(bool *)field = json_is_object(value);
        break;
    case KEY_OPTIONAL_OBJECT:
        *(Presence *)field = read_presence(value);
        break;
    case KEY_FACTORS:
        read_factors(field, value, arena);
        break;
    case KEY_TERMS:
        ((Terms *)field)->given = read_params(&term_table, field, value);
        break;
    case KEY_SETTINGS:
        ((UsedSettings *)field)->used =
            read_params(&solve_table, &((UsedSettings *)field)->values, value);
        break;
    case KEY_SITE_TERMS: /* KEY_TERMS reads them all */
    case KEY_IDS:
    case KEY_BY_ID:
    case KEY_SHARES_BY_ID:
        break;
    }
}

static const json_t *find_group(const json_t *object, const char *path) {
    while (object != NULL && path != NULL && path[0] != '\0') {
        char name[PARAM_TEXT_SIZE];
        size_t length = strcspn(path, ".");
        object = json_object_get(object, text_trimmed(path, length, name, sizeof name));
        path += length + (path[length] == '.');
    }
    return object;
}

bool keys_read_json(const KeyTable *table, void *fields, const json_t *object, Arena *arena) {
    const char *path = NULL;
    const json_t *group = object;
    for (const Key *key = table->rows; key < table->rows + table->count; key++) {
        /* Neighbours mostly share the very text, which saves looking again. */
        group = key->group == path ? group : find_group(object, key->group);
        path = key->group;
        const json_t *value = key->name == NULL ? group : json_object_get(group, key->name);
        read_field(key->kind, (char *)fields + key->offset, value, arena);
    }
    return !arena->failed;
}
