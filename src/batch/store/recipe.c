#include "batch/store/recipe.h"

#include "formats/json/writer.h"

#include <string.h>

static const void *field_of(const Param *row, const void *values) {
    return (const char *)values + row->offset;
}

static void add_list(Recipe *recipe, const Param *row, const TextList *list) {
    Buffer joined = {0};
    for (size_t k = 0; k < list->count; k++) {
        buffer_add(&joined, k > 0 ? " " : "");
        buffer_add(&joined, list->items[k]);
    }
    if (joined.failed) {
        member_add(&recipe->chosen, row->name, NULL);
    } else if (list->count > 0) {
        member_add_text(&recipe->chosen, row->name, joined.text);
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
            member_add_text(&recipe->chosen, row->name, text);
        }
    } else {
        char text[PARAM_TEXT_SIZE];
        char usual[PARAM_TEXT_SIZE];
        if (strcmp(param_format(row, values, text), param_format(row, defaults, usual)) != 0) {
            member_add_text(&recipe->chosen, row->name, text);
        }
        if (row->fallback != NULL || row->kind == PARAM_SWITCH) {
            member_add_text(&recipe->defaults, row->name, usual);
        }
    }
}

/* A term that is given overrides the instances' own, even at its default. */
static void add_overrides(Recipe *recipe, const Overrides *overrides) {
    for (TermId term = 0; term < TERM_COUNT; term++) {
        const Param *row = &term_table.rows[term];
        char text[PARAM_TEXT_SIZE];
        if (terms_has(&overrides->terms, term)) {
            member_add_text(&recipe->chosen, row->name, param_format(row, &overrides->terms, text));
        }
    }
    for (size_t i = 0; i < override_table.count; i++) {
        add_option(recipe, &override_table.rows[i], overrides, &(Overrides){0});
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
        member_add_hash(&recipe->chosen, "terms_file_hash", context);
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
