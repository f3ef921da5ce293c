#include "api/options.h"

#include "base/text.h"
#include "report/compare/charts.h"
#include "report/compare/documents.h"
#include "study/compare/rows.h"

typedef bool ComparisonWriter(FILE *stream, const Comparison *comparison, Error *error);

static const Param format_row = {
    .name = "format", .kind = PARAM_CHOICE, .argument = "text|json|csv|latex|instances|html"};
static ComparisonWriter *const writers[] = {comparison_write_text,      comparison_write_json,
                                            comparison_write_csv,       comparison_write_latex,
                                            comparison_write_instances, comparison_write_html};

maxnpv_code maxnpv_comparison_run(const char *const *paths, size_t count,
                                  const maxnpv_options *options, maxnpv_comparison **comparison,
                                  maxnpv_error *error) {
    Options defaults;
    options = options_or_defaults(options, &defaults);
    CompareRequest request = {paths,
                              count,
                              &options->compare,
                              &options->merge.group_by,
                              options->read.encoding,
                              options->solve.seed,
                              &options->pool,
                              &options->callbacks};
    locale_t locale = c_locale_enter();
    *comparison = comparison_run(&request, error);
    c_locale_leave(locale);
    return code_of(*comparison != NULL, error);
}

maxnpv_code maxnpv_comparison_write(const maxnpv_comparison *comparison, const char *format,
                                    FILE *stream, maxnpv_error *error) {
    int choice = 0;
    locale_t locale = c_locale_enter();
    bool ok = param_parse(&format_row, &choice, format, error) &&
              writers[choice](stream, comparison, error) &&
              stream_check(stream, "cannot write the comparison", error);
    c_locale_leave(locale);
    return code_of(ok, error);
}

const char *maxnpv_comparison_chart_name(const maxnpv_comparison *comparison, size_t index) {
    return index < comparison->diagram_count ? comparison->diagrams[index].name : NULL;
}

maxnpv_code maxnpv_comparison_write_chart(const maxnpv_comparison *comparison, size_t index,
                                          FILE *stream, maxnpv_error *error) {
    locale_t locale = c_locale_enter();
    bool ok =
        (index < comparison->diagram_count ||
         FAIL(error, MAXNPV_ERROR_USAGE, "there is no chart number %zu", index)) &&
        comparison_chart_write(stream, &comparison->field, &comparison->diagrams[index], error) &&
        stream_check(stream, "cannot write the chart", error);
    c_locale_leave(locale);
    return code_of(ok, error);
}

void maxnpv_comparison_free(maxnpv_comparison *comparison) {
    comparison_free(comparison);
}
