#include "api/options.h"

#include "base/settings/suggestion.h"
#include "base/text.h"

#include <stdlib.h>

typedef struct {
    const ParamTable *table;
    size_t offset;
} Group;

/* The terms come first, apart from the rest: they have no defaults until they are resolved. */
static const Group groups[] = {
    {&term_table, offsetof(Options, overrides.terms)},
    {&list_table, offsetof(Options, overrides)},
    {&read_table, offsetof(Options, read)},
    {&generate_table, offsetof(Options, generate)},
    {&sweep_table, offsetof(Options, sweep)},
    {&frontier_table, offsetof(Options, frontier)},
    {&solve_table, offsetof(Options, solve)},
    {&pool_table, offsetof(Options, pool)},
    {&batch_table, offsetof(Options, batch)},
    {&merge_table, offsetof(Options, merge)},
    {&compare_table, offsetof(Options, compare)},
};

static void *values_of(Options *options, const Group *group) {
    return (char *)options + group->offset;
}

const Options *options_or_defaults(const Options *options, Options *storage) {
    if (options != NULL) {
        return options;
    }
    *storage = (Options){0};
    locale_t locale = c_locale_enter();
    for (size_t i = 1; i < COUNT_OF(groups); i++) {
        params_default(groups[i].table, values_of(storage, &groups[i]));
    }
    c_locale_leave(locale);
    return storage;
}

maxnpv_options *maxnpv_options_new(void) {
    Options *options = malloc(sizeof *options);
    if (options != NULL) {
        options_or_defaults(NULL, options);
    }
    return options;
}

void maxnpv_options_free(maxnpv_options *options) {
    for (size_t i = 0; options != NULL && i < COUNT_OF(groups); i++) {
        params_release(groups[i].table, values_of(options, &groups[i]));
    }
    free(options);
}

static bool set_option(Options *options, const char *name, const char *value, Error *error) {
    TermId term = term_find(name);
    if (term != TERM_COUNT) {
        return terms_parse(&options->overrides.terms, term, value, error);
    }
    ListId list = list_find(name);
    if (list != LIST_COUNT && !list_check(list, value, error)) {
        return false;
    }
    Suggestion suggestion = {.typed = name};
    for (size_t i = 0; i < COUNT_OF(groups); i++) {
        const ParamTable *table = groups[i].table;
        const Param *row = params_find(table, name);
        if (row != NULL) {
            return param_parse(row, values_of(options, &groups[i]), value, error);
        }
        suggestion_offer_table(&suggestion, table);
    }
    error_set(error, MAXNPV_ERROR_USAGE, "unknown option \"%.80s\"", name);
    suggestion_append(&suggestion, error);
    return false;
}

maxnpv_code maxnpv_options_set(maxnpv_options *options, const char *name, const char *value,
                               maxnpv_error *error) {
    locale_t locale = c_locale_enter();
    bool ok = set_option(options, name, value, error);
    c_locale_leave(locale);
    return code_of(ok, error);
}

bool maxnpv_option_describe(size_t index, maxnpv_option_info *info) {
    for (size_t i = 0; i < COUNT_OF(groups); i++) {
        const ParamTable *table = groups[i].table;
        if (index < table->count) {
            const Param *row = &table->rows[index];
            *info = (maxnpv_option_info){row->name, table->group, row->argument, row->fallback,
                                         row->help};
            return true;
        }
        index -= table->count;
    }
    return false;
}

bool maxnpv_option_repeats(const char *name) {
    for (size_t i = 0; i < COUNT_OF(groups); i++) {
        const Param *row = params_find(groups[i].table, name);
        if (row != NULL) {
            return row->kind == PARAM_LIST;
        }
    }
    return false;
}

bool maxnpv_cancel_on_flag(void *flag) {
    return __atomic_load_n((const int *)flag, __ATOMIC_RELAXED) != 0;
}

const char *maxnpv_suggest(const char *typed, const char *const *names, size_t count) {
    Suggestion suggestion = {.typed = typed};
    for (size_t i = 0; i < count; i++) {
        suggestion_offer(&suggestion, names[i]);
    }
    return suggestion.nearest;
}

void maxnpv_options_on_warning(maxnpv_options *options, maxnpv_warning_fn *callback,
                               void *context) {
    options->callbacks.warning = callback;
    options->callbacks.warning_context = context;
}

void maxnpv_options_on_progress(maxnpv_options *options, maxnpv_progress_fn *callback,
                                void *context) {
    options->callbacks.progress = callback;
    options->callbacks.progress_context = context;
}

void maxnpv_options_on_search(maxnpv_options *options, maxnpv_search_fn *callback, void *context) {
    options->callbacks.search = callback;
    options->callbacks.search_context = context;
}

void maxnpv_options_on_cancel(maxnpv_options *options, maxnpv_cancel_fn *callback, void *context) {
    options->callbacks.cancel = callback;
    options->callbacks.cancel_context = context;
}
