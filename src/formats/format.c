#include "formats/format.h"

#include "formats/benchmark/benchmarks.h"
#include "formats/json/reader.h"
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
    case FORMAT_WORKBOOK:
        return table_read_workbook;
    default:
        return table_read_text;
    }
}

bool format_check_foreign(const char *bytes, size_t size, Place place, Error *error) {
    static const struct {
        const char *magic;
        const char *message;
    } foreign[] = {
        {"\xD0\xCF\x11\xE0", "an .xls, .mpp or password-protected Office file; save it as .xlsx "
                             "without a password, or as CSV"},
        {"\x1F\x8B", "compressed with gzip; unpack it, or pipe it in: zcat FILE | maxnpv solve -"},
        {"%PDF", "a PDF; export the task table as CSV or .xlsx"},
        {"<?xml", "XML; export the task table as CSV or .xlsx"},
        {"ERMHDR", "a Primavera .xer file; export the task table as CSV or .xlsx"},
    };
    for (size_t i = 0; i < COUNT_OF(foreign); i++) {
        size_t length = strlen(foreign[i].magic);
        if (size >= length && memcmp(bytes, foreign[i].magic, length) == 0) {
            return FAIL_AT(error, place, "cannot be read: it is %s", foreign[i].message);
        }
    }
    return true;
}
