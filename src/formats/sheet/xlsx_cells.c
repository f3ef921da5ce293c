#include "formats/sheet/xlsx_cells.h"

#include "base/text.h"
#include "formats/input/limits.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* The text of a string, which comes in runs. Phonetic guides are no part of it. */
typedef struct {
    char *text;
    size_t size;
    size_t capacity;
    bool phonetic;
} Runs;

typedef struct {
    Runs runs;
    Place place;
    SharedStrings *strings;
} StringsParse;

typedef struct {
    Runs runs;
    Grid *grid;
    const SharedStrings *strings;
    const Styles *styles;
    long line;
    int column;
    char type[16];
    bool shows_date;
    bool has_formula;
    bool has_value;
} SheetParse;

/* Excel writes a carriage return as _x000D_. */
static bool add_run(Runs *runs, const char *text, Place place, Error *error) {
    size_t size = runs->size + strlen(text);
    if (size > MOST_CELL_BYTES) {
        return FAIL_AT(error, place, "a cell is over the limit of %d MB",
                       MOST_CELL_BYTES / MEGABYTE);
    }
    if (!ARRAY_RESERVE(runs->text, runs->capacity, size + 1)) {
        return FAIL_MEMORY(error);
    }
    while (*text != '\0') {
        if (strncmp(text, "_x000D_", 7) == 0) {
            text += 7;
        } else {
            runs->text[runs->size++] = *text++;
        }
    }
    runs->text[runs->size] = '\0';
    return true;
}

static bool close_in_string(Runs *runs, const char *name, const char *text, Place place,
                            Error *error) {
    runs->phonetic &= strcmp(name, "rPh") != 0;
    return runs->phonetic || strcmp(name, "t") != 0 || add_run(runs, text, place, error);
}

static const char *take_runs(Runs *runs) {
    const char *text = runs->size > 0 ? runs->text : "";
    runs->size = 0;
    return text;
}

static bool open_in_strings(void *context, const char *name, const char **attributes,
                            Error *error) {
    StringsParse *parse = context;
    (void)attributes;
    (void)error;
    parse->runs.phonetic |= strcmp(name, "rPh") == 0;
    return true;
}

static bool close_in_strings(void *context, const char *name, const char *text, Error *error) {
    StringsParse *parse = context;
    SharedStrings *strings = parse->strings;
    if (strcmp(name, "si") != 0) {
        return close_in_string(&parse->runs, name, text, parse->place, error);
    }
    if (strings->count == MOST_CELLS) {
        return FAIL_AT(error, parse->place, "more than the limit of %d cells", MOST_CELLS);
    }
    const char *copy = arena_copy_text(&strings->arena, take_runs(&parse->runs));
    if (copy == NULL || !ARRAY_RESERVE(strings->texts, strings->capacity, strings->count + 1)) {
        return FAIL_MEMORY(error);
    }
    strings->texts[strings->count++] = copy;
    return true;
}

bool xlsx_read_strings(SharedStrings *strings, Archive *archive, const char *path, Error *error) {
    StringsParse parse = {.place = archive->place, .strings = strings};
    bool ok = archive_parse(archive, path, &(XmlHandler){open_in_strings, close_in_strings, &parse},
                            error);
    free(parse.runs.text);
    return ok;
}

void xlsx_release_strings(SharedStrings *strings) {
    free(strings->texts);
    arena_release(&strings->arena);
    *strings = (SharedStrings){0};
}

static Place place_of(const SheetParse *parse) {
    return (Place){parse->grid->file, parse->line};
}

/* Of a reference such as "AB12". */
static int column_of(const char *reference) {
    int column = 0;
    for (; isupper((unsigned char)*reference) && column <= MOST_COLUMNS; reference++) {
        column = 26 * column + (*reference - 'A' + 1);
    }
    return column - 1;
}

/* A row or cell without a reference follows the one before it. */
static bool open_in_sheet(void *context, const char *name, const char **attributes, Error *error) {
    SheetParse *parse = context;
    bool in_order = true;
    if (strcmp(name, "row") == 0) {
        const char *reference = xml_attribute(attributes, "r");
        long line = reference[0] == '\0' ? parse->line + 1 : strtol(reference, NULL, 10);
        in_order = line > parse->line && line <= INT32_MAX;
        parse->line = in_order ? line : parse->line;
        parse->column = -1;
    } else if (strcmp(name, "c") == 0) {
        const char *reference = xml_attribute(attributes, "r");
        int column = reference[0] == '\0' ? parse->column + 1 : column_of(reference);
        in_order = column > parse->column;
        parse->column = column;
        parse->has_formula = false;
        parse->has_value = false;
        parse->shows_date = xlsx_style_shows_date(parse->styles, xml_attribute(attributes, "s"));
        parse->runs.size = 0;
        snprintf(parse->type, sizeof parse->type, "%s", xml_attribute(attributes, "t"));
    }
    parse->has_formula |= strcmp(name, "f") == 0;
    parse->runs.phonetic |= strcmp(name, "rPh") == 0;
    return in_order ||
           FAIL_AT(error, place_of(parse), "the workbook is damaged: its cells are out of order");
}

static bool add_cell(SheetParse *parse, Error *error) {
    Cell cell = {.text = take_runs(&parse->runs), .column = parse->column};
    char digits[NUMBER_TEXT_SIZE];
    double number = 0;
    bool is_number = text_to_number(cell.text, &number);
    if (parse->has_formula && !parse->has_value) {
        /* It becomes an error only in a column that is read. */
        cell.text = "(a formula with no saved result; save the file in a spreadsheet)";
    } else if (strcmp(parse->type, "s") == 0 && cell.text[0] != '\0') {
        if (!is_number || number < 0 || number >= (double)parse->strings->count) {
            return FAIL_AT(error, place_of(parse),
                           "the workbook is damaged: a cell's text is missing");
        }
        cell.text = parse->strings->texts[(size_t)number];
    } else if (is_number && (parse->type[0] == '\0' || strcmp(parse->type, "n") == 0)) {
        /* The 15 digits that a spreadsheet shows: the id 2.1 is stored as 2.1000000000000001. */
        snprintf(digits, sizeof digits, "%.15g", number);
        cell.text = digits;
        cell.is_number = true;
        cell.is_date = parse->shows_date;
    }
    parse->has_formula = false;
    return grid_add(parse->grid, parse->line, cell, error);
}

static bool close_in_sheet(void *context, const char *name, const char *text, Error *error) {
    SheetParse *parse = context;
    if (strcmp(name, "c") == 0) {
        return parse->column < 0 || add_cell(parse, error);
    }
    if (strcmp(name, "v") == 0) {
        parse->has_value = text[0] != '\0' || strcmp(parse->type, "str") == 0;
        return add_run(&parse->runs, text, place_of(parse), error);
    }
    return close_in_string(&parse->runs, name, text, place_of(parse), error);
}

bool xlsx_read_sheet(Grid *grid, Archive *archive, const char *path, const SharedStrings *strings,
                     const Styles *styles, Error *error) {
    SheetParse parse = {.grid = grid, .strings = strings, .styles = styles, .column = -1};
    bool ok =
        archive_parse(archive, path, &(XmlHandler){open_in_sheet, close_in_sheet, &parse}, error);
    free(parse.runs.text);
    return ok;
}
