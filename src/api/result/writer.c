#include "api/options.h"
#include "base/text.h"
#include "record/keys/csv.h"
#include "record/keys/json.h"
#include "record/listing/listing.h"
#include "record/record.h"
#include "report/draw/html.h"
#include "report/plan/html.h"
#include "report/plan/text.h"

#include <stdlib.h>

typedef enum { AS_TEXT, AS_LEDGER, AS_JSON, AS_CSV, AS_PLAN, AS_CASH, AS_HTML } Format;

typedef struct maxnpv_writer Writer;
struct maxnpv_writer {
    int format; /* a Format */
    FILE *stream;
    bool started;
    CsvLayout layout;
};

static const Param format_row = {.name = "format",
                                 .kind = PARAM_CHOICE,
                                 .offset = offsetof(Writer, format),
                                 .argument = "text|ledger|json|csv|plan|cash|html"};

static const char what_failed[] = "cannot write the results";

maxnpv_code maxnpv_writer_open(const char *format, FILE *stream, maxnpv_writer **writer,
                               maxnpv_error *error) {
    Writer fresh = {.stream = stream, .layout.table = &record_keys};
    *writer = NULL;
    if (!param_parse(&format_row, &fresh, format, error)) {
        return error->code;
    }
    *writer = malloc(sizeof **writer);
    if (*writer == NULL) {
        return code_of(FAIL_MEMORY(error), error);
    }
    **writer = fresh;
    return MAXNPV_OK;
}

/* NULL for a format that is none. */
static const Listing *listing_of(const Writer *writer) {
    if (writer->format == AS_PLAN) {
        return &plan_listing;
    }
    return writer->format == AS_CASH ? &cash_listing : NULL;
}

/* This waits for the first result, after which a page is named. */
static void start(Writer *writer, const char *title) {
    if (!writer->started && writer->format == AS_HTML) {
        html_begin(writer->stream, title);
    } else if (!writer->started && listing_of(writer) != NULL) {
        rows_print_header(writer->stream, listing_of(writer)->columns);
    }
    writer->started = true;
}

/* A stream cannot look ahead, so its first result decides the columns. */
static bool add_csv_row(Writer *writer, const Record *record, bool is_first, Error *error) {
    if (is_first && !(record_widen_layout(&writer->layout, record, error) &&
                      keys_print_csv_header(writer->stream, &writer->layout, record, error))) {
        return false;
    }
    keys_print_csv_row(writer->stream, &writer->layout, record);
    return true;
}

static bool add_result(Writer *writer, const Result *result, Error *error) {
    bool is_first = !writer->started;
    start(writer, result->name);
    Record record = record_of_result(result);
    switch (writer->format) {
    case AS_JSON:
        return keys_print_json(writer->stream, &record_keys, &record, error);
    case AS_CSV:
        return add_csv_row(writer, &record, is_first, error);
    case AS_PLAN:
    case AS_CASH:
        return listing_print(writer->stream, listing_of(writer), result, error);
    case AS_HTML:
        return result_write_html(writer->stream, result, error);
    default:
        fputs(is_first ? "" : "\n", writer->stream);
        return result_write_text(writer->stream, result, writer->format == AS_LEDGER, error);
    }
}

maxnpv_code maxnpv_writer_add(maxnpv_writer *writer, const maxnpv_result *result,
                              maxnpv_error *error) {
    locale_t locale = c_locale_enter();
    bool ok = add_result(writer, result, error) && stream_check(writer->stream, what_failed, error);
    c_locale_leave(locale);
    return code_of(ok, error);
}

maxnpv_code maxnpv_writer_close(maxnpv_writer *writer, maxnpv_error *error) {
    if (writer == NULL) {
        return MAXNPV_OK;
    }
    if (writer->format == AS_HTML) {
        start(writer, "No results");
        html_end(writer->stream);
    }
    bool ok = stream_check(writer->stream, what_failed, error);
    csv_layout_release(&writer->layout);
    free(writer);
    return code_of(ok, error);
}
