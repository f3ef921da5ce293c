#include "report/draw/table.h"

#include "base/text.h"
#include "report/draw/figures.h"

#include <stdarg.h>
#include <stdlib.h>

enum { FORMATTED_SIZE = 1024 };

void table_add_text(Table *table, const char *text) {
    char *cell = arena_copy_text(&table->texts, text == NULL ? "" : text);
    if (cell == NULL || !ARRAY_RESERVE(table->cells, table->capacity, table->cell_count + 1)) {
        table->texts.failed = true;
        return;
    }
    text_make_printable(cell, false);
    table->cells[table->cell_count++] = cell;
}

void table_add(Table *table, const char *format, ...) {
    char text[FORMATTED_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    table_add_text(table, text);
}

void table_add_fixed(Table *table, double number, int decimals) {
    char text[FIGURE_SIZE];
    table_add_text(table, figure_fixed(number, decimals, text));
}

size_t table_row_count(const Table *table) {
    return table->texts.failed ? 0 : table->cell_count / table->column_count;
}

const char *table_cell(const Table *table, size_t row, size_t column) {
    return table->cells[row * table->column_count + column];
}

bool table_shows(const Table *table, size_t column) {
    for (size_t row = 0; row < table_row_count(table); row++) {
        if (table_cell(table, row, column)[0] != '\0') {
            return true;
        }
    }
    return false;
}

void table_describe_columns(const Table *table, bool *shown, const char **titles) {
    for (size_t column = 0; column < table->column_count; column++) {
        shown[column] = table_shows(table, column);
        titles[column] = table->columns[column].title;
    }
}

bool table_release(Table *table, Error *error) {
    bool ok = !table->texts.failed || FAIL_MEMORY(error);
    free(table->cells);
    arena_release(&table->texts);
    *table = (Table){.columns = table->columns, .column_count = table->column_count};
    return ok;
}
