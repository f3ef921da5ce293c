#include "formats/format.h"

#include "base/text.h"
#include "formats/benchmark/benchmarks.h"
#include "formats/input/input.h"
#include "formats/json/reader.h"
#include "formats/planner/mspdi/reader.h"
#include "formats/planner/xer/reader.h"
#include "formats/table/reader.h"

#include <string.h>
#include <strings.h>

static const char *base_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash == NULL ? path : slash + 1;
}

Format format_of_path(const char *path) {
    static const struct {
        const char *extension;
        Format format;
    } known[] = {
        {".json", FORMAT_JSON},      {".jsonl", FORMAT_JSON_LINES}, {".ndjson", FORMAT_JSON_LINES},
        {".sm", FORMAT_PSPLIB},      {".mm", FORMAT_PSPLIB},        {".rcp", FORMAT_PATTERSON},
        {".sch", FORMAT_PROGEN_MAX}, {".txt", FORMAT_TEXT},         {".csv", FORMAT_TABLE},
        {".tsv", FORMAT_TABLE},      {".xlsx", FORMAT_WORKBOOK},    {".xlsm", FORMAT_WORKBOOK},
        {".xer", FORMAT_XER},        {".xml", FORMAT_MSPDI},
    };
    const char *extension = strrchr(base_name(path), '.');
    for (size_t i = 0; extension != NULL && i < COUNT_OF(known); i++) {
        if (strcasecmp(extension, known[i].extension) == 0) {
            return known[i].format;
        }
    }
    return FORMAT_UNKNOWN;
}

void format_stem(const char *path, char *stem, size_t size) {
    const char *name = strcmp(path, "-") == 0 ? "stdin" : base_name(path);
    const char *dot = strrchr(name, '.');
    size_t length = dot == NULL || dot == name ? strlen(name) : (size_t)(dot - name);
    snprintf(stem, size, "%.*s", (int)length, name);
}

Format format_of_planners_text(const char *text) {
    if (text_begins(text, "ERMHDR")) {
        return FORMAT_XER;
    }
    bool is_xml = text_begins(text, "<?xml") || text_begins(text, "<!") ||
                  text_begins(text, "<Project") || text_begins(text, "<APIBusinessObjects");
    return is_xml ? FORMAT_MSPDI : FORMAT_UNKNOWN;
}

/* Much else is XML. A file that cannot be read is listed, so that reading it says what is wrong. */
bool format_is_listed(const char *path) {
    enum { FAR_ENOUGH = 8192 };
    Format format = format_of_path(path);
    if (format != FORMAT_MSPDI) {
        return format != FORMAT_UNKNOWN;
    }
    Input input;
    Error unused;
    bool ok = input_open(&input, path, NULL, &(Callbacks){0}, &unused);
    while (ok && !input.ended && input.size < FAR_ENOUGH) {
        ok = input_fill(&input, &unused);
    }
    bool is_listed = !ok || strstr(input.text, "schemas.microsoft.com/project") != NULL;
    input_close(&input);
    return is_listed;
}

Format format_of_text(const char *text) {
    if (strcasestr(text, "PRECEDENCE RELATIONS") != NULL) {
        return FORMAT_PSPLIB;
    }
    text += strspn(text, " \t\r\n");
    size_t numbers = strspn(text, "0123456789 \t\r\n");
    if (numbers <= strcspn(text, "\r\n")) {
        return FORMAT_TABLE;
    }
    return text[numbers] == '[' ? FORMAT_PROGEN_MAX : FORMAT_PATTERSON;
}

const char *format_name(Format format) {
    static const char *const names[] = {
        [FORMAT_JSON] = "json",
        [FORMAT_PSPLIB] = "psplib",
        [FORMAT_PATTERSON] = "patterson",
        [FORMAT_PROGEN_MAX] = "progen-max",
        [FORMAT_TABLE] = "table",
        [FORMAT_WORKBOOK] = "workbook",
        [FORMAT_XER] = "xer",
        [FORMAT_MSPDI] = "mspdi",
    };
    return names[format];
}

Reader *format_reader(Format format) {
    switch (format) {
    case FORMAT_JSON:
        return json_read;
    case FORMAT_PSPLIB:
        return psplib_read;
    case FORMAT_PATTERSON:
        return patterson_read;
    case FORMAT_PROGEN_MAX:
        return progen_max_read;
    case FORMAT_XER:
        return xer_read;
    case FORMAT_MSPDI:
        return mspdi_read;
    case FORMAT_WORKBOOK:
        return table_read_workbook;
    default:
        return table_read_text;
    }
}
