#include "generate/generate.h"

#include "api/options.h"
#include "base/text.h"

maxnpv_code maxnpv_generate(const maxnpv_options *options, maxnpv_instance_fn *callback,
                            void *context, maxnpv_error *error) {
    Options defaults;
    options = options_or_defaults(options, &defaults);
    GenerateRequest request = {
        .options = &options->generate,
        .overrides = &options->overrides,
        .seed = options->solve.seed,
        .callbacks = &options->callbacks,
        .receive = callback,
        .context = context,
    };
    locale_t locale = c_locale_enter();
    bool ok = generate_instances(&request, error);
    c_locale_leave(locale);
    return code_of(ok, error);
}
