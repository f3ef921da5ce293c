#include "support/public.h"

maxnpv_options *public_options(const char *const *settings) {
    maxnpv_error error;
    maxnpv_options *options = maxnpv_options_new();
    ck_assert_ptr_nonnull(options);
    maxnpv_options_on_warning(options, fail_on_internal_error, NULL);
    for (; settings[0] != NULL; settings += 2) {
        ASSERT_DONE(maxnpv_options_set(options, settings[0], settings[1], &error));
    }
    return options;
}

maxnpv_instance *public_example(void) {
    maxnpv_error error;
    maxnpv_instance *instance = NULL;
    ASSERT_DONE(maxnpv_instance_load(PAPER_EXAMPLE, NULL, &instance, &error));
    return instance;
}
