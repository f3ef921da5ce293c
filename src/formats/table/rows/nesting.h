/* The ways in which a table sets rows below others. */
#ifndef MAXNPV_FORMATS_TABLE_ROWS_NESTING_H
#define MAXNPV_FORMATS_TABLE_ROWS_NESTING_H

#include "formats/table/columns/table.h"

/* From the surest down. */
typedef enum {
    BY_OUTLINE, /* levels or codes, in a column that is headed so */
    BY_WBS,
    BY_PARENT,
    BY_ID_CODES,
    BY_GROUPING, /* of a workbook's rows */
    BY_NAME_INDENT,
    BY_ID_INDENT,
    BY_LEVEL, /* in a column that may be about something else */
    BY_MARKS, /* a heading holds for the rows up to the next */
    NESTING_COUNT
} Nesting;

typedef struct {
    Nesting way;
    int column;       /* that shows it, or NO_COLUMN */
    bool has_repeats; /* among its codes, which then name a package and not a row */
    int *above;       /* by entry, an earlier one or NO_ENTRY */
} Tree;

/* Fills in the tree of `tree->way`. All rows are at its top where the table does not use it. */
bool table_find_tree(const Table *table, Tree *tree, Error *error);

/* The RowKind that a column of types gives an entry, or NO_SENSE. */
int table_row_kind(const Table *table, int entry, int column);

#endif
