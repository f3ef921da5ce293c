/* The cells of a spreadsheet, as trimmed text. Empty rows are not kept. */
#ifndef MAXNPV_FORMATS_SHEET_GRID_H
#define MAXNPV_FORMATS_SHEET_GRID_H

#include "base/control/callbacks.h"
#include "base/date/date.h"
#include "base/memory.h"
#include "formats/sheet/number_format.h"

/* The spaces that one step of a workbook's indentation counts for. */
enum { INDENT_STEP = 2 };

/* Only a workbook's cells have a format, or any of the flags. */
typedef struct {
    const char *text;
    int column;
    uint16_t format;    /* in the grid's `formats` */
    uint8_t indent;     /* in spaces */
    bool is_number : 1; /* and the text is in C's notation */
    bool is_date : 1;   /* that number is formatted as a date, and counts days from `day_zero` */
    bool is_formula : 1;
    bool lacks_result : 1; /* of its formula; the text says so */
    bool is_merged : 1;    /* with the cell above, of which it is a copy */
    bool is_struck : 1;
} Cell;

typedef struct {
    size_t first_cell;
    long line;
    int cell_count;    /* of those that are not empty */
    int width;         /* of all, in CSV */
    int further_lines; /* that it runs on over, in CSV */
    uint8_t level;     /* of a workbook's grouping */
    bool is_hidden;
} GridRow;

/* Set the first two in a zeroed struct. */
typedef struct {
    const char *file;
    const Callbacks *callbacks; /* unless NULL, they can cancel the reading */
    char delimiter;             /* 0 for a workbook */
    const char *sheet;          /* its name, in a workbook that has others */
    Date day_zero;
    const NumberFormat *formats;
    bool *hidden_columns; /* by column; NULL where none is */
    bool has_only_zero_results;
    GridRow *rows;
    size_t row_count;
    size_t row_capacity;
    Cell *cells;
    size_t cell_count;
    size_t cell_capacity;
    size_t text_size;
    Arena texts;
} Grid;

/* Adds a copy of a cell, and `row` with the first cell of its line. Lines must not fall, and
 * columns must rise within a line. */
bool grid_add(Grid *grid, GridRow row, Cell cell, Error *error);
void grid_release(Grid *grid);

/* The cells of a row that are not empty, from left to right. */
static inline const Cell *grid_cells(const Grid *grid, const GridRow *row) {
    return &grid->cells[row->first_cell];
}

/* A cell, which is empty where the row has none in that column. */
const Cell *grid_cell(const Grid *grid, const GridRow *row, int column);

const NumberFormat *grid_format(const Grid *grid, const Cell *cell);

static inline bool grid_hides_column(const Grid *grid, int column) {
    return grid->hidden_columns != NULL && grid->hidden_columns[column];
}

enum { COLUMN_LETTERS_SIZE = 4 };
/* As a spreadsheet calls the column: "A" for 0, "AA" for 26. Returns `letters`. */
const char *grid_column_letters(int column, char letters[COLUMN_LETTERS_SIZE]);

#endif
