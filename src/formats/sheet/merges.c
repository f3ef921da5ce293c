#include "formats/sheet/merges.h"

#include "formats/input/limits.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    size_t row;
    Cell cell;
} Copy;

typedef struct {
    Copy *items;
    size_t count;
    size_t capacity;
    size_t covered; /* rows of ranges, which a damaged file can overlap without end */
} Copies;

static int compare_line(const void *line, const void *row) {
    long other = ((const GridRow *)row)->line;
    return (*(const long *)line > other) - (*(const long *)line < other);
}

static int compare_copies(const void *first, const void *second) {
    const Copy *one = first;
    const Copy *other = second;
    if (one->row != other->row) {
        return one->row < other->row ? -1 : 1;
    }
    return one->cell.column - other->cell.column;
}

static bool list_copies(const Grid *grid, const Merge *merge, Copies *copies, Error *error) {
    const GridRow *row =
        bsearch(&merge->first_line, grid->rows, grid->row_count, sizeof(GridRow), compare_line);
    if (row == NULL) {
        return true;
    }
    Cell copy = *grid_cell(grid, row, merge->column);
    copy.is_merged = true;
    const GridRow *end = grid->rows + grid->row_count;
    for (row++; copy.text[0] != '\0' && row < end && row->line <= merge->last_line; row++) {
        if (grid->cell_count + ++copies->covered > MOST_CELLS) {
            return FAIL_AT(error, ((Place){grid->file, row->line}),
                           "with its merged cells, the table is over the limit of %d cells",
                           MOST_CELLS);
        }
        if (!ARRAY_RESERVE(copies->items, copies->capacity, copies->count + 1)) {
            return FAIL_MEMORY(error);
        }
        if (grid_cell(grid, row, merge->column)->text[0] == '\0') {
            copies->items[copies->count++] = (Copy){(size_t)(row - grid->rows), copy};
        }
    }
    return true;
}

/* From the last cell back, so that each moves to where none is left to move. */
static void insert_copies(Grid *grid, const Copies *copies) {
    size_t left = copies->count;
    size_t old = grid->cell_count;
    for (size_t number = grid->row_count; left > 0;) {
        GridRow *row = &grid->rows[--number];
        size_t end = old + left;
        while (left > 0 && copies->items[left - 1].row == number) {
            const Cell *copy = &copies->items[left - 1].cell;
            size_t place = old + left - 1;
            bool is_last = old == row->first_cell || grid->cells[old - 1].column < copy->column;
            grid->cells[place] = is_last ? *copy : grid->cells[old - 1];
            left -= is_last;
            old -= !is_last;
        }
        memmove(&grid->cells[row->first_cell + left], &grid->cells[row->first_cell],
                (old - row->first_cell) * sizeof(Cell));
        old = row->first_cell;
        row->first_cell += left;
        row->cell_count = (int)(end - row->first_cell);
    }
    grid->cell_count += copies->count;
}

bool grid_fill_merges(Grid *grid, const Merge *merges, size_t count, Error *error) {
    Copies copies = {0};
    bool ok = true;
    for (size_t k = 0; ok && grid->row_count > 0 && k < count; k++) {
        ok = list_copies(grid, &merges[k], &copies, error);
    }
    if (ok && copies.count > 0) {
        qsort(copies.items, copies.count, sizeof(Copy), compare_copies);
        ok = ARRAY_RESERVE(grid->cells, grid->cell_capacity, grid->cell_count + copies.count) ||
             FAIL_MEMORY(error);
    }
    if (ok) {
        insert_copies(grid, &copies);
    }
    free(copies.items);
    return ok;
}
