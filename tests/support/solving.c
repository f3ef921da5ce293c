#include "support/solving.h"

#include "support/suite.h"

maxnpv_options *solving_options(const char *settings) {
    char text[512];
    snprintf(text, sizeof text, "threads=1 %s", settings);
    maxnpv_options *options = maxnpv_options_new();
    maxnpv_options_on_warning(options, fail_on_internal_error, NULL);
    char *rest = NULL;
    for (char *name = strtok_r(text, "= ", &rest); name != NULL;
         name = strtok_r(NULL, "= ", &rest)) {
        Error error;
        ASSERT_OK(maxnpv_options_set(options, name, strtok_r(NULL, " ", &rest), &error) ==
                  MAXNPV_OK);
    }
    return options;
}

Instance *solving_load(const char *path, const char *settings) {
    maxnpv_options *options = solving_options(settings);
    Instance *instance = NULL;
    Error error;
    ASSERT_OK(maxnpv_instance_load(path, options, &instance, &error) == MAXNPV_OK);
    maxnpv_options_free(options);
    return instance;
}

Result *solving_run(const Instance *instance, const char *settings) {
    maxnpv_options *options = solving_options(settings);
    Result *result = NULL;
    Error error;
    ASSERT_OK(maxnpv_solve(instance, options, &result, &error) == MAXNPV_OK);
    maxnpv_options_free(options);
    return result;
}
