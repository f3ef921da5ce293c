/* Describing what is read, without solving. */
#include "api/options.h"
#include "base/text.h"
#include "report/plan/inspection_text.h"

typedef struct {
    const Callbacks *caller;
    bool as_json;
    FILE *stream;
    bool is_collecting; /* an instance is being read, whose notes are a part of its description */
    Names notes;
    bool lost_a_note;
    int written;
} Inspecting;

static void take_note(void *context, const char *message) {
    Inspecting *inspecting = context;
    if (inspecting->is_collecting) {
        inspecting->lost_a_note |= names_add(&inspecting->notes, message) < 0;
    } else {
        callbacks_warn(inspecting->caller, (Place){0}, "%s", message);
    }
}

static bool write_inspection(Inspecting *inspecting, Inspection *inspection, Error *error) {
    FILE *stream = inspecting->stream;
    fputs(inspecting->written++ == 0 || inspecting->as_json ? "" : "\n", stream);
    bool ok = (!inspecting->lost_a_note || FAIL_MEMORY(error)) &&
              inspection_complete(inspection, error) &&
              (inspecting->as_json ? inspection_print_json
                                   : inspection_write_text)(stream, inspection, error) &&
              stream_check(stream, "cannot write what was read", error);
    inspection_release(inspection);
    return ok;
}

/* The notes on a bad instance may help to mend it, so they become warnings. */
static bool inspect_item(Inspecting *inspecting, Source *source, const SourceItem *item,
                         Error *error) {
    Inspection inspection = {.notes = &inspecting->notes};
    inspecting->is_collecting = true;
    Instance *instance = source_inspect(source, item, &inspection.lacks, error);
    inspecting->is_collecting = false;
    for (int k = 0; instance == NULL && k < inspecting->notes.count; k++) {
        take_note(inspecting, inspecting->notes.texts[k]);
    }
    inspection.instance = instance;
    inspection.format = instance == NULL ? NULL : format_name(source_item_format(item));
    bool ok = instance != NULL && write_inspection(inspecting, &inspection, error);
    instance_free(instance);
    names_release(&inspecting->notes);
    inspecting->notes = (Names){0};
    return ok;
}

static bool inspect_all(Inspecting *inspecting, Source *source, Error *error) {
    bool ok = true;
    for (bool more = true; ok && more;) {
        SourceItem *item = NULL;
        ok = check_not_cancelled(inspecting->caller, error) && source_next(source, &item, error) &&
             (item == NULL || inspect_item(inspecting, source, item, error));
        more = item != NULL;
        source_item_free(item);
    }
    return ok;
}

maxnpv_code maxnpv_inspect(const char *const *inputs, size_t count, const maxnpv_options *options,
                           const char *format, FILE *stream, maxnpv_error *error) {
    Options defaults;
    options = options_or_defaults(options, &defaults);
    Inspecting inspecting = {&options->callbacks, strcmp(format, "json") == 0, .stream = stream};
    if (!inspecting.as_json && strcmp(format, "text") != 0) {
        return code_of(FAIL(error, MAXNPV_ERROR_USAGE,
                            "the format must be text or json, not \"%.80s\"", format),
                       error);
    }
    Callbacks callbacks = options->callbacks;
    callbacks.warning = take_note;
    callbacks.warning_context = &inspecting;
    locale_t locale = c_locale_enter();
    ReadRequest request = {&options->read, &options->overrides, options->solve.seed, &callbacks};
    Source *source = source_open(inputs, count, &request, error);
    bool ok = source != NULL && inspect_all(&inspecting, source, error);
    source_close(source);
    c_locale_leave(locale);
    return code_of(ok, error);
}
