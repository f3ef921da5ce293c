#include "study/frontier.h"

#include "api/options.h"
#include "base/text.h"
#include "report/study/frontier_report.h"
#include "study/frontier_rows.h"

typedef bool FrontierWriter(FILE *stream, const Frontier *frontier, const char *command,
                            Error *error);

static const Param format_row = {
    .name = "format", .kind = PARAM_CHOICE, .argument = "text|json|csv|html"};
static FrontierWriter *const writers[] = {frontier_write_text, frontier_write_json,
                                          frontier_write_csv, frontier_write_html};

maxnpv_code maxnpv_frontier_run(const maxnpv_instance *instance, const maxnpv_options *options,
                                maxnpv_frontier **frontier, maxnpv_error *error) {
    Options defaults;
    options = options_or_defaults(options, &defaults);
    FrontierRequest request = {&options->frontier, &options->overrides, &options->solve,
                               &options->pool, &options->callbacks};
    locale_t locale = c_locale_enter();
    *frontier = frontier_run(instance, &request, error);
    c_locale_leave(locale);
    return code_of(*frontier != NULL, error);
}

size_t maxnpv_frontier_count(const maxnpv_frontier *frontier) {
    return (size_t)frontier->stairs.count;
}

const maxnpv_result *maxnpv_frontier_point(const maxnpv_frontier *frontier, size_t index) {
    return index < maxnpv_frontier_count(frontier) ? frontier->stairs.steps[index].result : NULL;
}

maxnpv_code maxnpv_frontier_write(const maxnpv_frontier *frontier, const char *format,
                                  const char *command, FILE *stream, maxnpv_error *error) {
    int choice = 0;
    locale_t locale = c_locale_enter();
    bool ok = param_parse(&format_row, &choice, format, error) &&
              writers[choice](stream, frontier, command, error) &&
              stream_check(stream, "cannot write the frontier", error);
    c_locale_leave(locale);
    return code_of(ok, error);
}

void maxnpv_frontier_free(maxnpv_frontier *frontier) {
    frontier_free(frontier);
}
