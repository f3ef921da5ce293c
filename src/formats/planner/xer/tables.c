#include "formats/planner/xer/tables.h"

#include "base/text.h"
#include "formats/input/limits.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_NEEDED = 5 };

static const struct {
    const char *name;
    bool has_key; /* its first needed field */
    const char *needed[MOST_NEEDED];
} layouts[XER_TABLE_COUNT] = {
    [XER_PROJECT] = {"PROJECT", true, {"proj_id"}},
    [XER_SCHEDOPTIONS] = {"SCHEDOPTIONS", false, {NULL}},
    [XER_CALENDAR] = {"CALENDAR", true, {"clndr_id"}},
    [XER_PROJWBS] = {"PROJWBS", true, {"wbs_id"}},
    [XER_TASK] = {"TASK", true, {"task_id", "proj_id", "task_code", "remain_drtn_hr_cnt"}},
    [XER_TASKPRED] = {"TASKPRED", false, {"task_id", "pred_task_id", "pred_type"}},
    [XER_TASKRSRC] = {"TASKRSRC", false, {"task_id"}},
    [XER_PROJCOST] = {"PROJCOST", false, {"task_id"}},
    [XER_RSRC] = {"RSRC", true, {"rsrc_id"}},
    [XER_RSRCRATE] = {"RSRCRATE", false, {"rsrc_id"}},
    [XER_PROJFUND] = {"PROJFUND", false, {NULL}},
};

typedef struct {
    XerTables *tables;
    const char *file;
    XerTableId current; /* XER_TABLE_COUNT in one that is not read */
    int rows;
    bool ended;
} Parse;

/* Cuts a line of the copy into cells. The first is its mark. */
static XerRow cut_line(char *copy, size_t from, size_t to, long line) {
    XerRow row = {.cells = copy + to, .from = to, .to = to, .line = line};
    for (size_t k = from; k < to; k++) {
        if (copy[k] == '\t' && row.cell_count++ == 0) {
            row.cells = copy + k + 1;
            row.from = k + 1;
        }
        /* Notes can hold zero bytes, which must not end a cell. */
        copy[k] = (char)(copy[k] == '\0' ? ' ' : copy[k]);
        copy[k] = (char)(copy[k] == '\t' ? '\0' : copy[k]);
    }
    copy[to] = '\0';
    return row;
}

static const char *next_cell(const char *cell) {
    return cell + strlen(cell) + 1;
}

static bool is_named(const char *cell, const char *name) {
    size_t length = strlen(name);
    return strncmp(cell, name, length) == 0 && cell[length + strspn(cell + length, " ")] == '\0';
}

static bool begin_table(Parse *parse, const XerRow *row, Error *error) {
    XerTableId id = 0;
    while (id < XER_TABLE_COUNT && !is_named(row->cells, layouts[id].name)) {
        id++;
    }
    parse->current = id;
    return id == XER_TABLE_COUNT || parse->tables->of[id].header.cells == NULL ||
           FAIL_AT(error, ((Place){parse->file, row->line}), "a second table %s", layouts[id].name);
}

static bool read_fields(Parse *parse, XerTable *table, XerRow row, Error *error) {
    const char *name = layouts[parse->current].name;
    Place place = {parse->file, row.line};
    if (table->header.cells != NULL || row.cell_count > MOST_COLUMNS) {
        return FAIL_AT(error, place, "table %s has two lines of fields, or over %d fields", name,
                       MOST_COLUMNS);
    }
    table->header = row;
    const char *cell = row.cells;
    for (int k = 0; k < row.cell_count; k++, cell = next_cell(cell)) {
        char field[NUMBER_TEXT_SIZE * 4];
        int number =
            names_add(&table->fields, text_trimmed(cell, strlen(cell), field, sizeof field));
        if (number < 0) {
            return FAIL_MEMORY(error);
        }
        if (number != k && field[0] != '\0') {
            return FAIL_AT(error, place,
                           "table %s has the field \"%.80s\" twice, or one without a name", name,
                           field);
        }
    }
    for (const char *const *field = layouts[parse->current].needed; *field != NULL; field++) {
        if (names_find(&table->fields, *field) < 0) {
            return FAIL_AT(error, place, "table %s lacks the field %s", name, *field);
        }
    }
    return true;
}

static bool add_key(XerTable *table, const XerRow *row, const char *field, Error *error) {
    const char *key = xer_cell(row, field);
    int number = names_add(&table->keys, key);
    if (number < 0) {
        return FAIL_MEMORY(error);
    }
    return number == xer_row_number(row) ||
           FAIL_AT(error, xer_place(row), "%s \"%.80s\" is used twice, also on line %ld", field,
                   key, table->rows[number].line);
}

/* A row may lack its last cells, as editors strip tabs from the ends of lines. */
static bool has_extra_cells(const XerTable *table, const XerRow *row) {
    const char *cell = row->cells;
    for (int k = 0; k < row->cell_count; k++, cell = next_cell(cell)) {
        if (k >= table->header.cell_count && !is_named(cell, "")) {
            return true;
        }
    }
    return false;
}

static bool add_row(Parse *parse, XerTable *table, XerRow row, Error *error) {
    Place place = {parse->file, row.line};
    const char *name = layouts[parse->current].name;
    if (table->header.cells == NULL || has_extra_cells(table, &row)) {
        return FAIL_AT(error, place, "the row has %d cells, but table %s has %d fields",
                       row.cell_count, name, table->header.cell_count);
    }
    if (parse->rows++ == MOST_ROWS) {
        return FAIL_AT(error, place, "more than the limit of %d rows", MOST_ROWS);
    }
    if (!ARRAY_RESERVE(table->rows, table->capacity, table->count + 1)) {
        return FAIL_MEMORY(error);
    }
    table->rows[table->count++] = row;
    return !layouts[parse->current].has_key ||
           add_key(table, &table->rows[table->count - 1], layouts[parse->current].needed[0], error);
}

static bool read_line(Parse *parse, const char *mark, XerRow row, Error *error) {
    bool is_blank = is_named(mark, "") || is_named(mark, "\x1A");
    if (is_blank) {
        return true;
    }
    if (parse->ended) {
        return FAIL_AT(error, ((Place){parse->file, row.line}), "text follows the closing %%E");
    }
    parse->ended = is_named(mark, "%E");
    if (is_named(mark, "%T")) {
        return begin_table(parse, &row, error);
    }
    if (parse->ended || parse->current == XER_TABLE_COUNT) {
        return true;
    }
    XerTable *table = &parse->tables->of[parse->current];
    row.table = table;
    if (is_named(mark, "%F")) {
        return read_fields(parse, table, row, error);
    }
    return is_named(mark, "%R")
               ? add_row(parse, table, row, error)
               : FAIL_AT(error, xer_place(&row),
                         "a line of table %s must begin with %%R and a tab; export the file anew",
                         layouts[parse->current].name);
}

/* Only where the first line ends with a lone CR does one end a line. */
static char line_end_of(const char *text) {
    const char *end = text + strcspn(text, "\r\n");
    return end[0] == '\r' && end[strspn(end, "\r")] != '\n' ? '\r' : '\n';
}

static bool read_lines(Parse *parse, const char *text, size_t size, Error *error) {
    char *copy = parse->tables->copy;
    char line_end = line_end_of(text);
    long line = 0;
    bool ok = true;
    for (size_t from = 0; ok && from < size;) {
        const char *found = memchr(text + from, line_end, size - from);
        size_t end = found == NULL ? size : (size_t)(found - text);
        size_t to = end;
        while (to > from && (text[to - 1] == '\r' || text[to - 1] == ' ')) {
            to--;
        }
        ok = read_line(parse, copy + from, cut_line(copy, from, to, ++line), error);
        from = end + 1;
    }
    return ok && (parse->ended || FAIL_AT(error, ((Place){parse->file, line}),
                                          "the file is cut short: its closing %%E is missing"));
}

bool xer_tables_parse(XerTables *tables, const char *text, size_t size, const char *file,
                      Error *error) {
    *tables = (XerTables){.copy = malloc(size + 1)};
    if (tables->copy == NULL) {
        return FAIL_MEMORY(error);
    }
    memcpy(tables->copy, text, size + 1);
    for (XerTableId id = 0; id < XER_TABLE_COUNT; id++) {
        tables->of[id].file = file;
    }
    if (!text_begins(text + strspn(text, " \r\n"), "ERMHDR\t")) {
        return FAIL_AT(error, ((Place){file, 1}),
                       "this is no XER file, which begins with ERMHDR and a tab; in P6, use File > "
                       "Export > Primavera PM (XER)");
    }
    return read_lines(&(Parse){tables, file, .current = XER_TABLE_COUNT}, text, size, error);
}

void xer_tables_release(XerTables *tables) {
    for (XerTableId id = 0; id < XER_TABLE_COUNT; id++) {
        names_release(&tables->of[id].fields);
        names_release(&tables->of[id].keys);
        free(tables->of[id].rows);
    }
    free(tables->copy);
}

const XerRow *xer_find(const XerTable *table, const char *key) {
    int number = names_find(&table->keys, key);
    return number < 0 ? NULL : &table->rows[number];
}
