#include "study/sweep.h"

#include "api/options.h"
#include "report/study/sweep_report.h"
#include "study/sweep_rows.h"

typedef bool SweepWriter(FILE *stream, const Sweep *sweep, Error *error);

static const Param format_row = {
    .name = "format", .kind = PARAM_CHOICE, .argument = "text|json|csv|html"};
static SweepWriter *const writers[] = {sweep_write_text, sweep_write_json, sweep_write_csv,
                                       sweep_write_html};

maxnpv_code maxnpv_sweep_run(const maxnpv_instance *instance, const maxnpv_options *options,
                             maxnpv_sweep **sweep, maxnpv_error *error) {
    Options defaults;
    options = options_or_defaults(options, &defaults);
    SweepRequest request = {&options->sweep, &options->overrides, &options->solve, &options->pool,
                            &options->callbacks};
    locale_t locale = c_locale_enter();
    *sweep = sweep_run(instance, &request, error);
    c_locale_leave(locale);
    return code_of(*sweep != NULL, error);
}

maxnpv_code maxnpv_sweep_write(const maxnpv_sweep *sweep, const char *format, FILE *stream,
                               maxnpv_error *error) {
    int choice = 0;
    locale_t locale = c_locale_enter();
    bool ok = param_parse(&format_row, &choice, format, error) &&
              writers[choice](stream, sweep, error) &&
              stream_check(stream, "cannot write the sweep", error);
    c_locale_leave(locale);
    return code_of(ok, error);
}

void maxnpv_sweep_free(maxnpv_sweep *sweep) {
    sweep_free(sweep);
}
