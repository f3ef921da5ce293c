#include "formats/sheet/xlsx_cells.h"

#include "base/text.h"
#include "formats/input/limits.h"
#include "formats/sheet/merges.h"
#include "formats/sheet/words.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* It becomes an error only in a column that is read. */
static const char no_result[] = "(a formula with no saved result)";

typedef struct {
    Runs runs;
    Grid *grid;
    const SheetContext *context;
    size_t most_rows;
    GridRow row;
    Cell cell;
    char type[16];
    bool has_value;
    bool has_result; /* some formula has one other than 0 */
    Merge *merges;
    size_t merge_count;
    size_t merge_capacity;
} SheetParse;

static Place place_of(const SheetParse *parse) {
    return (Place){parse->grid->file, parse->row.line};
}

static bool refuse_order(const SheetParse *parse, Error *error) {
    return FAIL_AT(error, place_of(parse), "the workbook is damaged: its cells are out of order");
}

static bool is_hidden(const char **attributes) {
    return words_include("1|true", xml_attribute(attributes, "hidden"));
}

/* These two are of a reference such as "AB12". */

static int column_of(const char *reference) {
    int column = 0;
    for (; isupper((unsigned char)*reference) && column <= MOST_COLUMNS; reference++) {
        column = 26 * column + (*reference - 'A' + 1);
    }
    return column - 1;
}

static long line_of(const char *reference) {
    return strtol(reference + strcspn(reference, "0123456789"), NULL, 10);
}

/* A row or cell without a reference follows the one before it. */
static bool open_row(SheetParse *parse, const char **attributes, Error *error) {
    const char *reference = xml_attribute(attributes, "r");
    long line = reference[0] == '\0' ? parse->row.line + 1 : strtol(reference, NULL, 10);
    if (line <= parse->row.line || line > INT32_MAX) {
        return refuse_order(parse, error);
    }
    parse->row = (GridRow){
        .line = line,
        .level = (uint8_t)strtoul(xml_attribute(attributes, "outlineLevel"), NULL, 10),
        .is_hidden = is_hidden(attributes),
    };
    parse->cell.column = -1;
    return true;
}

static bool open_cell(SheetParse *parse, const char **attributes, Error *error) {
    const char *reference = xml_attribute(attributes, "r");
    int column = reference[0] == '\0' ? parse->cell.column + 1 : column_of(reference);
    if (column <= parse->cell.column) {
        return refuse_order(parse, error);
    }
    Style style = xlsx_style(&parse->context->styles, xml_attribute(attributes, "s"));
    parse->cell = (Cell){
        .column = column,
        .format = style.format,
        .indent = (uint8_t)(style.indent * INDENT_STEP),
        .is_struck = style.is_struck,
    };
    parse->has_value = false;
    parse->runs.size = 0;
    snprintf(parse->type, sizeof parse->type, "%s", xml_attribute(attributes, "t"));
    return true;
}

/* Ranges come in order and do not overlap, so a column is marked only once. */
static bool hide_columns(Grid *grid, const char **attributes, Error *error) {
    unsigned long first = strtoul(xml_attribute(attributes, "min"), NULL, 10);
    unsigned long last = strtoul(xml_attribute(attributes, "max"), NULL, 10);
    if (grid->hidden_columns == NULL) {
        grid->hidden_columns = ARENA_ARRAY(&grid->texts, bool, MOST_COLUMNS);
    }
    if (grid->hidden_columns == NULL) {
        return FAIL_MEMORY(error);
    }
    for (unsigned long number = first; number > 0 && number <= last && number <= MOST_COLUMNS &&
                                       !grid->hidden_columns[number - 1];
         number++) {
        grid->hidden_columns[number - 1] = true;
    }
    return true;
}

static bool add_merge(SheetParse *parse, const char *range, Error *error) {
    Merge merge = {line_of(range), line_of(strchrnul(range, ':')), column_of(range)};
    if (merge.last_line <= merge.first_line || parse->merge_count == MOST_CELLS) {
        return true;
    }
    if (!ARRAY_RESERVE(parse->merges, parse->merge_capacity, parse->merge_count + 1)) {
        return FAIL_MEMORY(error);
    }
    parse->merges[parse->merge_count++] = merge;
    return true;
}

static bool open_in_sheet(void *context, const char *name, const char **attributes, Error *error) {
    SheetParse *parse = context;
    if (strcmp(name, "c") == 0) {
        return open_cell(parse, attributes, error);
    }
    if (strcmp(name, "row") == 0) {
        return parse->grid->row_count <= parse->most_rows && open_row(parse, attributes, error);
    }
    if (strcmp(name, "col") == 0) {
        return !is_hidden(attributes) || hide_columns(parse->grid, attributes, error);
    }
    if (strcmp(name, "mergeCell") == 0) {
        return add_merge(parse, xml_attribute(attributes, "ref"), error);
    }
    parse->cell.is_formula |= strcmp(name, "f") == 0;
    runs_open(&parse->runs, name);
    return true;
}

static bool add_cell(SheetParse *parse, Error *error) {
    const SheetContext *context = parse->context;
    Cell cell = parse->cell;
    cell.text = runs_take(&parse->runs);
    char digits[NUMBER_TEXT_SIZE];
    double number = 0;
    bool is_number = text_to_number(cell.text, &number);
    parse->has_result |= cell.is_formula && parse->has_value && !(is_number && number == 0);
    if (cell.is_formula && !parse->has_value) {
        cell.text = no_result;
        cell.lacks_result = true;
    } else if (strcmp(parse->type, "s") == 0 && cell.text[0] != '\0') {
        if (!is_number || number < 0 || number >= (double)context->strings.count) {
            return FAIL_AT(error, place_of(parse),
                           "the workbook is damaged: a cell's text is missing");
        }
        cell.text = context->strings.texts[(size_t)number];
    } else if (is_number && (parse->type[0] == '\0' || strcmp(parse->type, "n") == 0)) {
        /* The 15 digits that a spreadsheet shows: the id 2.1 is stored as 2.1000000000000001. */
        snprintf(digits, sizeof digits, "%.15g", number);
        cell.text = digits;
        cell.is_number = true;
        cell.is_date = cell.format != 0 && context->styles.formats[cell.format].shows == SHOWS_DATE;
    }
    cell.format = cell.is_number ? cell.format : 0;
    parse->cell.is_formula = false;
    return grid_add(parse->grid, parse->row, cell, error);
}

static bool close_in_sheet(void *context, const char *name, const char *text, Error *error) {
    SheetParse *parse = context;
    if (strcmp(name, "c") == 0) {
        return parse->cell.column < 0 || add_cell(parse, error);
    }
    if (strcmp(name, "v") == 0) {
        parse->has_value = text[0] != '\0' || strcmp(parse->type, "str") == 0;
        return runs_add(&parse->runs, text, place_of(parse), error);
    }
    return runs_close(&parse->runs, name, text, place_of(parse), error);
}

/* A program that cannot calculate saves 0 for every formula, and asks the next one to. */
static void expose_placeholders(Grid *grid, const SheetContext *context) {
    grid->has_only_zero_results = true;
    for (size_t k = 0; context->asks_for_calculation && k < grid->cell_count; k++) {
        Cell *cell = &grid->cells[k];
        if (cell->is_formula) {
            *cell = (Cell){.text = no_result, .column = cell->column, .lacks_result = true};
        }
    }
}

bool xlsx_read_sheet(Grid *grid, SheetContext *context, const char *path, size_t most_rows,
                     Error *error) {
    SheetParse parse = {
        .grid = grid, .context = context, .most_rows = most_rows, .cell = {.column = -1}};
    XmlHandler handler = {open_in_sheet, close_in_sheet, &parse};
    bool ok = archive_parse(&context->archive, path, &handler, error);
    if (ok && !parse.has_result) {
        expose_placeholders(grid, context);
    }
    ok = ok && grid_fill_merges(grid, parse.merges, parse.merge_count, error);
    free(parse.runs.text);
    free(parse.merges);
    return ok || grid->row_count > most_rows;
}
