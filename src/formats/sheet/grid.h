/* The cells of a spreadsheet, as trimmed text. Empty rows are not kept. */
#ifndef MAXNPV_FORMATS_SHEET_GRID_H
#define MAXNPV_FORMATS_SHEET_GRID_H

#include "base/callbacks.h"
#include "base/date.h"
#include "base/memory.h"

typedef struct {
    const char *text;
    int column;
    bool is_number; /* a workbook says so, and the text is in C's notation */
    bool is_date;   /* that number is formatted as a date, and counts days from `day_zero` */
} Cell;

typedef struct {
    size_t first_cell;
    int cell_count; /* of those that are not empty */
    int width;      /* of all, in CSV */
    long line;
} GridRow;

/* Set the first two in a zeroed struct. */
typedef struct {
    const char *file;
    const Callbacks *callbacks; /* unless NULL, they can cancel the reading */
    char delimiter;             /* 0 for a workbook */
    Date day_zero;
    GridRow *rows;
    size_t row_count;
    size_t row_capacity;
    Cell *cells;
    size_t cell_count;
    size_t cell_capacity;
    size_t text_size;
    Arena texts;
} Grid;

/* Adds a copy of a cell. Lines must not fall, and columns must rise within a line. */
bool grid_add(Grid *grid, long line, Cell cell, Error *error);
void grid_release(Grid *grid);

/* The cells of a row that are not empty, from left to right. */
static inline const Cell *grid_cells(const Grid *grid, const GridRow *row) {
    return &grid->cells[row->first_cell];
}

/* A cell, which is empty where the row has none in that column. */
const Cell *grid_cell(const Grid *grid, const GridRow *row, int column);

#endif
