#include "batch/store/recipe.h"

#include "base/hash.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>

static const void *field_of(const Param *row, const void *values) {
    return (const char *)values + row->offset;
}

/* Where `text` is NULL or memory runs out, `*object` is released and becomes NULL, so a series of
 * additions is checked once. Text that is not UTF-8, as a path may be, is made printable. */
static void add_text(json_t **object, const char *name, const char *text) {
    char *copy = text == NULL ? NULL : strdup(text);
    if (copy != NULL && !text_is_utf8(copy)) {
        text_make_printable(copy, true);
    }
    if (json_object_set_new_nocheck(*object, name, json_string(copy)) != 0) {
        json_decref(*object);
        *object = NULL;
    }
    free(copy);
}

static void add_list(Recipe *recipe, const Param *row, const TextList *list) {
    Buffer joined = {0};
    for (size_t k = 0; k < list->count; k++) {
        buffer_add(&joined, k > 0 ? " " : "");
        buffer_add(&joined, list->items[k]);
    }
    if (list->count > 0) {
        add_text(&recipe->chosen, row->name, joined.failed ? NULL : joined.text);
    }
    buffer_release(&joined);
}

/* `defaults` is a struct like `values`, at the table's defaults. */
static void add_option(Recipe *recipe, const Param *row, const void *values, const void *defaults) {
    if (row->kind == PARAM_LIST) {
        add_list(recipe, row, field_of(row, values));
    } else if (row->kind == PARAM_TEXT) {
        const char *text = *(char *const *)field_of(row, values);
        if (text != NULL) {
            add_text(&recipe->chosen, row->name, text);
        }
    } else {
        char text[PARAM_TEXT_SIZE];
        char usual[PARAM_TEXT_SIZE];
        if (strcmp(param_format(row, values, text), param_format(row, defaults, usual)) != 0) {
            add_text(&recipe->chosen, row->name, text);
        }
        if (row->fallback != NULL || row->kind == PARAM_SWITCH) {
            add_text(&recipe->defaults, row->name, usual);
        }
    }
}

/* A term that is given overrides the instances' own, even at its default. */
static void add_overrides(Recipe *recipe, const Overrides *overrides) {
    for (TermId term = 0; term < TERM_COUNT; term++) {
        const Param *row = &term_table.rows[term];
        char text[PARAM_TEXT_SIZE];
        if (terms_has(&overrides->terms, term)) {
            add_text(&recipe->chosen, row->name, param_format(row, &overrides->terms, text));
        }
    }
    for (size_t i = 0; i < list_table.count; i++) {
        add_option(recipe, &list_table.rows[i], overrides, &(Overrides){0});
    }
}

bool recipe_make(Recipe *recipe, const ReadRequest *reading, const SolveSettings *settings,
                 uint64_t context, Error *error) {
    *recipe = (Recipe){json_object(), json_object()};
    add_overrides(recipe, reading->overrides);

    ReadOptions usual_reading = {0};
    params_default(&read_table, &usual_reading);
    for (size_t i = 0; i < read_table.count; i++) {
        /* A file of terms counts by its contents, wherever it lies. */
        if (read_table.rows[i].offset != offsetof(ReadOptions, terms)) {
            add_option(recipe, &read_table.rows[i], reading->options, &usual_reading);
        }
    }
    if (context != 0) {
        char digits[HASH_TEXT_SIZE];
        add_text(&recipe->chosen, "terms_file_hash", hash_to_text(context, digits));
    }

    SolveSettings usual_settings = {0};
    params_default(&solve_table, &usual_settings);
    for (size_t i = 0; i < solve_table.count; i++) {
        if (solve_setting_applies(settings, &solve_table.rows[i])) {
            add_option(recipe, &solve_table.rows[i], settings, &usual_settings);
        }
    }
    return (recipe->chosen != NULL && recipe->defaults != NULL) || FAIL_MEMORY(error);
}

void recipe_release(Recipe *recipe) {
    json_decref(recipe->chosen);
    json_decref(recipe->defaults);
    *recipe = (Recipe){0};
}

bool recipe_set_traced(Recipe *recipe, bool traced, Error *error) {
    add_text(&recipe->defaults, "trace", "false");
    if (traced) {
        add_text(&recipe->chosen, "trace", "true");
    }
    return (recipe->chosen != NULL && recipe->defaults != NULL) || FAIL_MEMORY(error);
}

bool recipe_is_traced(const Recipe *recipe) {
    return recipe_choice(recipe, "trace") != NULL;
}

const char *recipe_choice(const Recipe *recipe, const char *name) {
    return json_string_value(json_object_get(recipe->chosen, name));
}

void recipe_put_json(JsonWriter *json, const char *key, const Recipe *recipe) {
    const char *name = NULL;
    json_t *value = NULL;
    json_begin_object(json, key);
    json_object_foreach(recipe->chosen, name, value) {
        json_put_text(json, name, json_string_value(value));
    }
    json_end_object(json);
}

static const char *value_of(const char *name, const json_t *chosen, const json_t *defaults) {
    const char *text = json_string_value(json_object_get(chosen, name));
    if (text == NULL) {
        text = json_string_value(json_object_get(defaults, name));
    }
    return text == NULL ? "not set" : text;
}

static void compare(const char *name, const json_t *stored, const Recipe *given, bool *same,
                    Error *error) {
    const char *was = value_of(name, stored, given->defaults);
    const char *now = value_of(name, given->chosen, given->defaults);
    if (strcmp(was, now) == 0) {
        return;
    }
    if (*same) {
        error_set(error, MAXNPV_ERROR_INPUT, "the folder holds other settings: ");
    }
    error_append(error, "%s%s was %.80s and is now %.80s", *same ? "" : ", ", name, was, now);
    *same = false;
}

bool recipe_check(const json_t *stored, const Recipe *given, Error *error) {
    bool same = true;
    const char *name = NULL;
    json_t *value = NULL;
    json_object_foreach((json_t *)stored, name, value) {
        compare(name, stored, given, &same, error);
    }
    json_object_foreach(given->chosen, name, value) {
        if (json_object_get(stored, name) == NULL) {
            compare(name, stored, given, &same, error);
        }
    }
    return same;
}
