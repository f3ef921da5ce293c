/* Writing a plan for a planning program. */
#include "api/options.h"
#include "base/text.h"
#include "formats/planner/compose/writer.h"
#include "formats/planner/mspdi/patcher.h"
#include "formats/planner/xer/writer.h"
#include "solve/result.h"

static bool comes_from(const Instance *instance, OriginFormat format) {
    return instance->origin != NULL && instance->origin->format == format;
}

static bool write_xer(const Result *result, const Callbacks *callbacks, FILE *stream,
                      Error *error) {
    if (!comes_from(result->instance, ORIGIN_XER)) {
        return FAIL(error, MAXNPV_ERROR_USAGE,
                    "an XER file is written only as a copy of the one that was read; write .xml, "
                    "which P6 imports too");
    }
    return xer_write(result->instance, result->schedule, callbacks, stream, error);
}

static bool write_xml(const Result *result, const Callbacks *callbacks, FILE *stream,
                      Error *error) {
    const Instance *instance = result->instance;
    if (comes_from(instance, ORIGIN_MSPDI)) {
        return mspdi_patch(instance, result->schedule, callbacks, stream, error);
    }
    if (!terms_has(&instance->terms, TERM_START_DATE)) {
        return FAIL(error, MAXNPV_ERROR_USAGE,
                    "an MS Project file needs tasks on dates; add --start-date");
    }
    return mspdi_compose(instance, result->schedule, callbacks, stream, error);
}

static bool write_plan(const Result *result, const char *format, const Callbacks *callbacks,
                       FILE *stream, Error *error) {
    bool is_xer = strcmp(format, "xer") == 0;
    if (!is_xer && strcmp(format, "xml") != 0) {
        return FAIL(error, MAXNPV_ERROR_USAGE, "the format must be xer or xml, not \"%.80s\"",
                    format);
    }
    if (result->status != MAXNPV_STATUS_OPTIMAL && result->status != MAXNPV_STATUS_FEASIBLE) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "there is no plan to write: the status is %s",
                    status_name(result->status));
    }
    return (is_xer ? write_xer : write_xml)(result, callbacks, stream, error);
}

maxnpv_code maxnpv_result_write(const maxnpv_result *result, const char *format,
                                const maxnpv_options *options, FILE *stream, maxnpv_error *error) {
    Options defaults;
    options = options_or_defaults(options, &defaults);
    locale_t locale = c_locale_enter();
    bool ok = write_plan(result, format, &options->callbacks, stream, error) &&
              stream_check(stream, "cannot write the plan", error);
    c_locale_leave(locale);
    return code_of(ok, error);
}
