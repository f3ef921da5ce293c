/* Merged cells. One that spans several rows says the same of each. */
#ifndef MAXNPV_FORMATS_SHEET_MERGES_H
#define MAXNPV_FORMATS_SHEET_MERGES_H

#include "formats/sheet/grid.h"

/* The first column of a merged range. */
typedef struct {
    long first_line;
    long last_line;
    int column;
} Merge;

/* Gives each further row of a range a copy of the range's cell, unless it has a cell there. */
bool grid_fill_merges(Grid *grid, const Merge *merges, size_t count, Error *error);

#endif
