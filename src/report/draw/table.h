/* A table of text cells, filled row by row and then shown on a terminal or on a page. */
#ifndef MAXNPV_REPORT_DRAW_TABLE_H
#define MAXNPV_REPORT_DRAW_TABLE_H

#include "base/error.h"
#include "base/memory.h"

/* A narrow page has no room for a column of notes, and puts each on a line below its row. */
typedef enum { COLUMN_TEXT, COLUMN_NUMBER, COLUMN_NOTE } ColumnKind;

typedef struct {
    const char *title; /* NULL in every column of a table without a header */
    ColumnKind kind;
} TableColumn;

enum { MOST_TABLE_COLUMNS = 24 };

/* Running out of memory is remembered, and reported when the table is shown. */
typedef struct {
    const TableColumn *columns;
    size_t column_count;
    const char **cells;
    size_t cell_count;
    size_t capacity;
    Arena texts;
} Table;

#define TABLE_OF(array) ((Table){.columns = (array), .column_count = COUNT_OF(array)})

/* Each adds the next cell. Control characters are replaced; NULL and NaN give an empty cell. */
void table_add_text(Table *table, const char *text);
void table_add(Table *table, const char *format, ...) PRINTF_LIKE(2, 3);
void table_add_fixed(Table *table, double number, int decimals);

size_t table_row_count(const Table *table);
const char *table_cell(const Table *table, size_t row, size_t column);
/* A column of nothing but empty cells is not shown. */
bool table_shows(const Table *table, size_t column);
/* For each column, whether it is shown, and its title. */
void table_describe_columns(const Table *table, bool *shown, const char **titles);

/* Fails where memory ran out while the table was filled. */
bool table_release(Table *table, Error *error);

#endif
