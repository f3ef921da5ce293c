#include "support/generated.h"

#include "generate/generate.h"
#include "support/suite.h"

#include <stdarg.h>
#include <stdlib.h>

enum { OPTIONS_SIZE = 1024 };

bool generate_each(const char *options, maxnpv_instance_fn *callback, void *context, Error *error) {
    GenerateOptions values = {0};
    Overrides overrides = {0};
    Callbacks silent = {0};
    GenerateRequest request = {&values, &overrides, 1, &silent, callback, context};
    params_default(&generate_table, &values);
    char copy[OPTIONS_SIZE];
    snprintf(copy, sizeof copy, "%s", options);
    bool ok = true;
    for (char *rest = copy; ok && rest != NULL;) {
        const char *name = strsep(&rest, " ");
        const char *value = strsep(&rest, " ");
        ck_assert_ptr_nonnull(value);
        if (strcmp(name, "seed") == 0) {
            request.seed = strtoull(value, NULL, 10);
        } else if (term_find(name) != TERM_COUNT) {
            ok = terms_parse(&overrides.terms, term_find(name), value, error);
        } else {
            ok = param_parse(params_find(&generate_table, name), &values, value, error);
        }
    }
    ok = ok && generate_instances(&request, error);
    params_release(&generate_table, &values);
    return ok;
}

static maxnpv_code keep(void *context, const Instance *instance, Error *error) {
    Instance **kept = context;
    instance_free(*kept);
    *kept = instance_prepared_copy(instance, NULL, error);
    return *kept != NULL ? MAXNPV_OK : error->code;
}

Instance *generate_last(const char *format, ...) {
    char options[OPTIONS_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(options, sizeof options, format, arguments);
    va_end(arguments);
    Instance *instance = NULL;
    Error error;
    ck_assert_msg(generate_each(options, keep, &instance, &error), "%s: %s", options,
                  error.message);
    return instance;
}
