#include "batch/run/group_keys.h"

#include "base/suggestion.h"

#include <string.h>

bool group_key_is_general(const char *key) {
    return strcmp(key, "size") == 0 || term_find(key) != TERM_COUNT;
}

void group_key_refuse(const char *key, const Names *factors, Error *error) {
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

/* NULL where every key is known. */
static const char *first_unknown(const TextList *keys, const Names *factors) {
    for (size_t i = 0; i < keys->count; i++) {
        if (!group_key_is_general(keys->items[i]) && names_find(factors, keys->items[i]) < 0) {
            return keys->items[i];
        }
    }
    return NULL;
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
    if (first_unknown(keys, &factors) == NULL) {
        return true;
    }
    Callbacks quiet;
    Source *source = inputs_open_quietly(inputs, &quiet, error);
    bool ok = source != NULL;
    for (bool ended = false; ok && !ended && first_unknown(keys, &factors) != NULL;) {
        ok = check_not_cancelled(&quiet, error) && read_factors(source, &factors, &ended, error);
    }
    const char *unknown = first_unknown(keys, &factors);
    if (ok && unknown != NULL) {
        group_key_refuse(unknown, &factors, error);
        ok = false;
    }
    source_close(source);
    names_release(&factors);
    return ok;
}

bool group_keys_doubt(const TextList *keys, const Instance *first, const Callbacks *callbacks,
                      Error *error) {
    Names factors = {0};
    bool ok = add_factors(&factors, first, error);
    const char *key = ok ? first_unknown(keys, &factors) : NULL;
    if (key != NULL) {
        Error why;
        group_key_refuse(key, &factors, &why);
        callbacks_warn(callbacks, (Place){0},
                       "so far, %s\nUnless a later instance has it, the merge will fail; the "
                       "results are kept for another merge.",
                       why.message);
    }
    names_release(&factors);
    return ok;
}
