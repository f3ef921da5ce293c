#include "batch/run/group_keys.h"

#include "base/settings/suggestion.h"
#include "base/text.h"

#include <string.h>

const char *group_key_split(const char *key, char part[KEY_PART_SIZE]) {
    size_t length = strcspn(key, ",");
    text_trimmed(key, length, part, KEY_PART_SIZE);
    return key[length] == ',' ? key + length + 1 : NULL;
}

static bool is_known(const char *key, const Names *factors) {
    return strcmp(key, "size") == 0 || term_find(key) != TERM_COUNT ||
           names_find(factors, key) >= 0;
}

static void refuse(const char *key, const Names *factors, Error *error) {
    Suggestion suggestion = {.typed = key};
    suggestion_offer(&suggestion, "size");
    for (int k = 0; k < factors->count; k++) {
        suggestion_offer(&suggestion, factors->texts[k]);
    }
    suggestion_offer_table(&suggestion, &term_table);
    error_set(error, MAXNPV_ERROR_USAGE,
              "cannot group by \"%.80s\", which is not size, a term or a factor of these instances",
              key);
    suggestion_append(&suggestion, error);
}

bool group_key_check(const char *key, const Names *factors, Error *error) {
    for (const char *rest = is_known(key, factors) ? NULL : key; rest != NULL;) {
        char part[KEY_PART_SIZE];
        rest = group_key_split(rest, part);
        if (!is_known(part, factors)) {
            refuse(part, factors, error);
            return false;
        }
    }
    return true;
}

static bool check_all(const TextList *keys, const Names *factors, Error *error) {
    bool ok = true;
    for (size_t i = 0; ok && i < keys->count; i++) {
        ok = group_key_check(keys->items[i], factors, error);
    }
    return ok;
}

static bool add_factors(Names *factors, const Instance *instance, Error *error) {
    for (int k = 0; k < instance->factor_count; k++) {
        if (names_add(factors, instance->factors[k].name) < 0) {
            return FAIL_MEMORY(error);
        }
    }
    return true;
}

/* A bad instance has no factors, and is reported when its turn comes. */
static bool read_factors(Source *source, Names *factors, bool *ended, Error *error) {
    SourceItem *item = NULL;
    bool ok = source_next(source, &item, error);
    *ended = item == NULL;
    if (item != NULL) {
        Instance *instance = source_parse(source, item, error);
        ok = instance != NULL ? add_factors(factors, instance, error) : !error_is_transient(error);
        instance_free(instance);
    }
    source_item_free(item);
    return ok;
}

bool group_keys_check(const TextList *keys, const Inputs *inputs, Error *error) {
    Names factors = {0};
    Error so_far;
    if (check_all(keys, &factors, &so_far)) {
        return true;
    }
    Callbacks quiet;
    Source *source = inputs_open_quietly(inputs, &quiet, error);
    bool ok = source != NULL;
    for (bool ended = false; ok && !ended && !check_all(keys, &factors, &so_far);) {
        ok = check_not_cancelled(&quiet, error) && read_factors(source, &factors, &ended, error);
    }
    ok = ok && check_all(keys, &factors, error);
    source_close(source);
    names_release(&factors);
    return ok;
}

bool group_keys_doubt(const TextList *keys, const Instance *first, const Callbacks *callbacks,
                      Error *error) {
    Names factors = {0};
    bool ok = add_factors(&factors, first, error);
    Error why;
    if (ok && !check_all(keys, &factors, &why)) {
        callbacks_warn(callbacks, (Place){0},
                       "so far, %s\nUnless a later instance has it, the merge will fail; the "
                       "results are kept for another merge.",
                       why.message);
    }
    names_release(&factors);
    return ok;
}
