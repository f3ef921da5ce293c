#include "formats/sheet/xlsx_styles.h"

#include "base/memory.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* Spreadsheets number a few hundred formats at most. */
enum { MOST_FORMATS = 1 << 16 };

typedef struct {
    Styles *styles;
    bool *is_date_format; /* by format */
    bool in_formats;
    bool in_cell_styles;
} StylesParse;

/* The formats that ECMA-376 builds in, with those for East Asia. */
static void mark_built_in(bool *is_date_format) {
    static const int ranges[][2] = {{14, 17}, {22, 22}, {27, 31}, {34, 36}, {50, 58}};
    for (size_t k = 0; k < COUNT_OF(ranges); k++) {
        for (int format = ranges[k][0]; format <= ranges[k][1]; format++) {
            is_date_format[format] = true;
        }
    }
}

/* A code shows a date if it has a day or a year outside its literal text and its brackets. */
static bool is_date_code(const char *code) {
    for (; *code != '\0'; code += *code != '\0') {
        if (strchr("dDyY", *code) != NULL) {
            return true;
        }
        if (*code == '"' || *code == '[') {
            code = strchrnul(code + 1, *code == '"' ? '"' : ']');
        } else if (strchr("\\_*", *code) != NULL) {
            code++;
        }
    }
    return false;
}

static bool open_in_styles(void *context, const char *name, const char **attributes, Error *error) {
    StylesParse *parse = context;
    Styles *styles = parse->styles;
    unsigned long format = strtoul(xml_attribute(attributes, "numFmtId"), NULL, 10);
    parse->in_formats |= strcmp(name, "numFmts") == 0;
    parse->in_cell_styles |= strcmp(name, "cellXfs") == 0;
    if (parse->in_formats && strcmp(name, "numFmt") == 0 && format < MOST_FORMATS) {
        parse->is_date_format[format] = is_date_code(xml_attribute(attributes, "formatCode"));
    }
    if (!parse->in_cell_styles || strcmp(name, "xf") != 0) {
        return true;
    }
    if (!ARRAY_RESERVE(styles->shows_date, styles->capacity, styles->count + 1)) {
        return FAIL_MEMORY(error);
    }
    styles->shows_date[styles->count++] = format < MOST_FORMATS && parse->is_date_format[format];
    return true;
}

static bool close_in_styles(void *context, const char *name, const char *text, Error *error) {
    StylesParse *parse = context;
    (void)text;
    (void)error;
    parse->in_formats &= strcmp(name, "numFmts") != 0;
    parse->in_cell_styles &= strcmp(name, "cellXfs") != 0;
    return true;
}

bool xlsx_read_styles(Styles *styles, Archive *archive, const char *path, Error *error) {
    StylesParse parse = {.styles = styles, .is_date_format = calloc(MOST_FORMATS, sizeof(bool))};
    if (parse.is_date_format == NULL) {
        return FAIL_MEMORY(error);
    }
    mark_built_in(parse.is_date_format);
    bool ok =
        archive_parse(archive, path, &(XmlHandler){open_in_styles, close_in_styles, &parse}, error);
    bool is_damaged = !ok && !error_is_transient(error) && errno != ENOMEM;
    free(parse.is_date_format);
    styles->count = ok ? styles->count : 0;
    return ok || is_damaged;
}

void xlsx_release_styles(Styles *styles) {
    free(styles->shows_date);
    *styles = (Styles){0};
}

bool xlsx_style_shows_date(const Styles *styles, const char *style) {
    unsigned long number = strtoul(style, NULL, 10);
    return number < styles->count && styles->shows_date[number];
}
