#include "formats/sheet/grid.h"

#include "base/integer.h"
#include "formats/input/limits.h"
#include "formats/sheet/words.h"

#include <stdlib.h>
#include <string.h>

static bool starts_row(const Grid *grid, long line) {
    return grid->row_count == 0 || grid->rows[grid->row_count - 1].line != line;
}

static bool check_limits(const Grid *grid, Place place, int column, size_t size, Error *error) {
    if (column >= MOST_COLUMNS) {
        return FAIL_AT(error, place, "more than the limit of %d columns", MOST_COLUMNS);
    }
    if (size > MOST_CELL_BYTES) {
        return FAIL_AT(error, place, "a cell is over the limit of %d MB",
                       MOST_CELL_BYTES / MEGABYTE);
    }
    if (grid->cell_count == MOST_CELLS || grid->text_size + size > MOST_TEXT_BYTES) {
        return FAIL_AT(error, place, "the table is over the limit of %d cells or %d MB of text",
                       MOST_CELLS, MOST_TEXT_BYTES / MEGABYTE);
    }
    return grid->row_count < MOST_ROWS || !starts_row(grid, place.line) ||
           FAIL_AT(error, place, "more than the limit of %d rows", MOST_ROWS);
}

static uint8_t indent_of(const Cell *cell) {
    int indent = cell->indent;
    for (size_t i = words_space(cell->text); i-- > 0;) {
        bool begins_character = (cell->text[i] & 0xC0) != 0x80;
        indent += cell->text[i] == '\t' ? INDENT_STEP : begins_character;
    }
    return (uint8_t)min_int(indent, UINT8_MAX);
}

bool grid_add(Grid *grid, GridRow row, Cell cell, Error *error) {
    size_t size = strlen(cell.text);
    if (size == 0) {
        return true;
    }
    if (!check_limits(grid, (Place){grid->file, row.line}, cell.column, size, error) ||
        (grid->callbacks != NULL && !check_not_cancelled(grid->callbacks, error))) {
        return false;
    }
    char *copy = arena_copy_text(&grid->texts, cell.text);
    if (copy == NULL || !ARRAY_RESERVE(grid->cells, grid->cell_capacity, grid->cell_count + 1) ||
        !ARRAY_RESERVE(grid->rows, grid->row_capacity, grid->row_count + 1)) {
        return FAIL_MEMORY(error);
    }
    grid->text_size += size;
    cell.indent = indent_of(&cell);
    cell.text = words_trim(copy);
    if (cell.text[0] == '\0') {
        return true;
    }
    if (starts_row(grid, row.line)) {
        row.first_cell = grid->cell_count;
        grid->rows[grid->row_count++] = row;
    }
    grid->rows[grid->row_count - 1].cell_count++;
    grid->cells[grid->cell_count++] = cell;
    return true;
}

void grid_release(Grid *grid) {
    free(grid->rows);
    free(grid->cells);
    arena_release(&grid->texts);
    *grid = (Grid){.file = grid->file, .callbacks = grid->callbacks};
}

static int compare_column(const void *column, const void *cell) {
    return *(const int *)column - ((const Cell *)cell)->column;
}

const Cell *grid_cell(const Grid *grid, const GridRow *row, int column) {
    static const Cell empty = {.text = "", .column = -1};
    const Cell *cell = bsearch(&column, grid_cells(grid, row), (size_t)row->cell_count,
                               sizeof(Cell), compare_column);
    return cell == NULL ? &empty : cell;
}

const NumberFormat *grid_format(const Grid *grid, const Cell *cell) {
    static const NumberFormat general = {0};
    return cell->format == 0 ? &general : &grid->formats[cell->format];
}

const char *grid_column_letters(int column, char letters[COLUMN_LETTERS_SIZE]) {
    enum { ALPHABET = 26 };
    int length = 1 + (column >= ALPHABET) + (column >= ALPHABET + ALPHABET * ALPHABET);
    letters[length] = '\0';
    for (; length-- > 0; column = column / ALPHABET - 1) {
        letters[length] = (char)('A' + column % ALPHABET);
    }
    return letters;
}
