#include "formats/sheet/xlsx_styles.h"

#include "base/memory.h"
#include "formats/sheet/words.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* Spreadsheets number a few hundred of each at most. */
enum { MOST_FORMATS = UINT16_MAX, MOST_FONTS = 1024 };

typedef enum { IN_NONE, IN_FORMATS, IN_FONTS, IN_CELL_STYLES, SECTION_COUNT } Section;

typedef struct {
    Styles *styles;
    uint16_t *spelt; /* by a format's number, its place in `formats`; 0 unless it is spelt out */
    bool is_struck[MOST_FONTS];
    size_t font_count;
    Section section;
} StylesParse;

static Section section_of(const char *name) {
    static const char *const names[SECTION_COUNT] = {"", "numFmts", "fonts", "cellXfs"};
    for (Section section = IN_FORMATS; section < SECTION_COUNT; section++) {
        if (strcmp(names[section], name) == 0) {
            return section;
        }
    }
    return IN_NONE;
}

static unsigned long whole_attribute(const char **attributes, const char *name) {
    return strtoul(xml_attribute(attributes, name), NULL, 10);
}

static bool add_format(Styles *styles, NumberFormat format, Error *error) {
    if (!ARRAY_RESERVE(styles->formats, styles->format_capacity, styles->format_count + 1)) {
        return FAIL_MEMORY(error);
    }
    styles->formats[styles->format_count++] = format;
    return true;
}

static bool note_format(StylesParse *parse, const char **attributes, Error *error) {
    Styles *styles = parse->styles;
    unsigned long number = whole_attribute(attributes, "numFmtId");
    if (number >= MOST_FORMATS || styles->format_count == MOST_FORMATS) {
        return true;
    }
    parse->spelt[number] = (uint16_t)styles->format_count;
    return add_format(styles, number_format_parse(xml_attribute(attributes, "formatCode")), error);
}

static void note_font(StylesParse *parse, const char *name, const char **attributes) {
    parse->font_count += strcmp(name, "font") == 0;
    if (strcmp(name, "strike") == 0 && parse->font_count > 0 && parse->font_count <= MOST_FONTS) {
        parse->is_struck[parse->font_count - 1] =
            !words_include("0|false", xml_attribute(attributes, "val"));
    }
}

static bool add_style(StylesParse *parse, const char **attributes, Error *error) {
    Styles *styles = parse->styles;
    unsigned long number = whole_attribute(attributes, "numFmtId");
    unsigned long font = whole_attribute(attributes, "fontId");
    bool is_spelt = number < MOST_FORMATS && parse->spelt[number] != 0;
    if (!ARRAY_RESERVE(styles->items, styles->capacity, styles->count + 1)) {
        return FAIL_MEMORY(error);
    }
    styles->items[styles->count++] = (Style){
        .format = is_spelt ? parse->spelt[number] : (uint16_t)number_format_built_in(number),
        .is_struck = font < MOST_FONTS && parse->is_struck[font],
    };
    return true;
}

static bool open_in_styles(void *context, const char *name, const char **attributes, Error *error) {
    StylesParse *parse = context;
    Styles *styles = parse->styles;
    switch (parse->section) {
    case IN_FORMATS:
        return strcmp(name, "numFmt") != 0 || note_format(parse, attributes, error);
    case IN_FONTS:
        note_font(parse, name, attributes);
        return true;
    case IN_CELL_STYLES:
        if (strcmp(name, "alignment") == 0 && styles->count > 0) {
            styles->items[styles->count - 1].indent =
                (uint8_t)whole_attribute(attributes, "indent");
        }
        return strcmp(name, "xf") != 0 || add_style(parse, attributes, error);
    default:
        parse->section = section_of(name);
        return true;
    }
}

static bool close_in_styles(void *context, const char *name, const char *text, Error *error) {
    StylesParse *parse = context;
    (void)text;
    (void)error;
    if (section_of(name) == parse->section) {
        parse->section = IN_NONE;
    }
    return true;
}

bool xlsx_read_styles(Styles *styles, Archive *archive, const char *path, Error *error) {
    StylesParse parse = {.styles = styles, .spelt = calloc(MOST_FORMATS, sizeof(uint16_t))};
    bool ok = parse.spelt != NULL || FAIL_MEMORY(error);
    for (Shows shows = SHOWS_NUMBER; ok && shows <= SHOWS_HOURS; shows++) {
        ok = add_format(styles, (NumberFormat){.shows = shows}, error);
    }
    ok = ok && archive_parse(archive, path, &(XmlHandler){open_in_styles, close_in_styles, &parse},
                             error);
    bool is_damaged = !ok && !error_is_transient(error) && errno != ENOMEM;
    free(parse.spelt);
    styles->count = ok ? styles->count : 0;
    return ok || is_damaged;
}

void xlsx_release_styles(Styles *styles) {
    free(styles->items);
    free(styles->formats);
    *styles = (Styles){0};
}

Style xlsx_style(const Styles *styles, const char *number) {
    unsigned long index = strtoul(number, NULL, 10);
    return index < styles->count ? styles->items[index] : (Style){0};
}
