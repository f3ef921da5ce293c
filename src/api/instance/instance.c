#include "api/options.h"
#include "base/settings/suggestion.h"
#include "base/text.h"
#include "formats/input/input.h"
#include "formats/json/instance_writer.h"
#include "formats/lp/writer.h"
#include "formats/source.h"
#include "formats/table/writer.h"

#include <string.h>

maxnpv_instance *maxnpv_instance_new(const char *name) {
    Error unused;
    return instance_new(name, (Place){0}, &unused);
}

void maxnpv_instance_free(maxnpv_instance *instance) {
    instance_free(instance);
}

maxnpv_code maxnpv_instance_add_task(maxnpv_instance *instance, const char *id, int duration,
                                     double cost, double value, maxnpv_error *error) {
    Activity task = {.id = id, .duration = duration, .cost = cost, .value = value};
    return code_of(instance_add_task(instance, &task, error), error);
}

maxnpv_code maxnpv_instance_add_link(maxnpv_instance *instance, const char *predecessor,
                                     const char *successor, const char *type, int lag,
                                     maxnpv_error *error) {
    Link link = {.type = link_type_find(type), .lag = lag};
    if (link.type == LINK_TYPE_COUNT) {
        error_set(error, MAXNPV_ERROR_USAGE,
                  "a link's type must be FS, SS, FF or SF, not \"%.80s\"", type);
        return error->code;
    }
    link.predecessor = instance_find(instance, predecessor, "predecessor", 0, error);
    link.successor =
        link.predecessor < 0 ? -1 : instance_find(instance, successor, "successor", 0, error);
    return code_of(link.successor >= 0 && instance_add_link(instance, &link, error), error);
}

maxnpv_code maxnpv_instance_add_arc(maxnpv_instance *instance, const char *from, const char *to,
                                    int duration, double cost, double value, maxnpv_error *error) {
    Activity arc = {.duration = duration, .cost = cost, .value = value};
    return code_of(instance_add_arc(instance, from, to, &arc, error), error);
}

maxnpv_code maxnpv_instance_add_payment(maxnpv_instance *instance, const char *id,
                                        maxnpv_error *error) {
    return code_of(instance_add_payment(instance, id, error), error);
}

static bool set_term(Instance *instance, const char *name, const char *value, Error *error) {
    ListId list = list_find(name);
    if (list != LIST_COUNT) {
        return list_check(list, value, error) && instance_set_list(instance, list, value, error);
    }
    TermId term = term_find(name);
    if (term != TERM_COUNT) {
        return terms_parse(&instance->given, term, value, error);
    }
    Suggestion suggestion = {.typed = name};
    suggestion_offer_table(&suggestion, &term_table);
    suggestion_offer_table(&suggestion, &list_table);
    error_set(error, MAXNPV_ERROR_USAGE, "unknown term \"%.80s\"", name);
    suggestion_append(&suggestion, error);
    return false;
}

maxnpv_code maxnpv_instance_set_term(maxnpv_instance *instance, const char *name, const char *value,
                                     maxnpv_error *error) {
    locale_t locale = c_locale_enter();
    bool ok = set_term(instance, name, value, error);
    c_locale_leave(locale);
    return code_of(ok, error);
}

static Source *open_source(const char *const *inputs, size_t count, const Options *options,
                           Error *error) {
    ReadRequest request = {&options->read, &options->overrides, options->solve.seed,
                           &options->callbacks};
    return source_open(inputs, count, &request, error);
}

/* Leaves `*instance` NULL at the end of the source. */
static bool next_instance(Source *source, Instance **instance, Error *error) {
    SourceItem *item = NULL;
    *instance = NULL;
    if (!source_next(source, &item, error)) {
        return false;
    }
    if (item == NULL) {
        return true;
    }
    *instance = source_parse(source, item, error);
    source_item_free(item);
    return *instance != NULL;
}

static bool check_no_more(Source *source, const char *path, Error *error) {
    SourceItem *item = NULL;
    bool ok = source_next(source, &item, error) &&
              (item == NULL || FAIL_AT(error, ((Place){input_name(path), 0}),
                                       "holds more than one instance, but one is needed here"));
    source_item_free(item);
    return ok;
}

maxnpv_code maxnpv_instance_load(const char *path, const maxnpv_options *options,
                                 maxnpv_instance **instance, maxnpv_error *error) {
    Options defaults;
    *instance = NULL;
    Source *source = open_source(&path, 1, options_or_defaults(options, &defaults), error);
    bool ok = source != NULL && next_instance(source, instance, error) &&
              check_no_more(source, path, error);
    source_close(source);
    if (!ok) {
        instance_free(*instance);
        *instance = NULL;
    }
    return code_of(ok, error);
}

maxnpv_code maxnpv_instance_parse(const char *json, const char *name, const maxnpv_options *options,
                                  maxnpv_instance **instance, maxnpv_error *error) {
    Options defaults;
    SourceItem head = {.format = FORMAT_JSON, .path = name, .size = strlen(json)};
    Source *source = open_source(NULL, 0, options_or_defaults(options, &defaults), error);
    SourceItem *item = source == NULL ? NULL : source_item_new(&head, json, error);
    *instance = item == NULL ? NULL : source_parse(source, item, error);
    source_item_free(item);
    source_close(source);
    return code_of(*instance != NULL, error);
}

maxnpv_code maxnpv_read(const char *const *inputs, size_t count, const maxnpv_options *options,
                        maxnpv_instance_fn *callback, void *context, maxnpv_error *error) {
    Options defaults;
    options = options_or_defaults(options, &defaults);
    Source *source = open_source(inputs, count, options, error);
    maxnpv_code code = code_of(source != NULL, error);
    while (code == MAXNPV_OK) {
        Instance *instance = NULL;
        bool ok = callbacks_cancelled(&options->callbacks)
                      ? FAIL(error, MAXNPV_INTERRUPTED, "interrupted")
                      : next_instance(source, &instance, error);
        if (instance == NULL) {
            code = code_of(ok, error);
            break;
        }
        code = callback(context, instance, error);
        instance_free(instance);
    }
    source_close(source);
    return code;
}

static bool write_model(const Instance *instance, FILE *stream, Error *error) {
    Instance *prepared = instance_prepared_copy(instance, NULL, error);
    bool ok = prepared != NULL && lp_write(prepared, stream, error);
    instance_free(prepared);
    return ok;
}

static bool write_instance(const Instance *instance, const char *format, FILE *stream,
                           Error *error) {
    if (strcmp(format, "json") == 0) {
        return json_write(instance, stream, error);
    }
    if (strcmp(format, "csv") == 0) {
        return table_write(instance, stream, error);
    }
    if (strcmp(format, "lp") == 0) {
        return write_model(instance, stream, error);
    }
    return FAIL(error, MAXNPV_ERROR_USAGE, "the format must be json, csv or lp, not \"%.80s\"",
                format);
}

maxnpv_code maxnpv_instance_write(const maxnpv_instance *instance, const char *format, FILE *stream,
                                  maxnpv_error *error) {
    locale_t locale = c_locale_enter();
    bool ok = write_instance(instance, format, stream, error) &&
              stream_check(stream, "cannot write the instance", error);
    c_locale_leave(locale);
    return code_of(ok, error);
}
