/* The dates in a grid's cells. A grid has one order of day and month, which any of its dates or
 * else an option settles. */
#ifndef MAXNPV_FORMATS_SHEET_DATES_H
#define MAXNPV_FORMATS_SHEET_DATES_H

#include "base/buffer.h"
#include "base/date/date_reading.h"
#include "formats/input/read_options.h"
#include "formats/sheet/grid.h"

/* Set the first three in a zeroed struct. */
typedef struct {
    const Grid *grid;
    const GridRow *header;
    DateOrder order;
    bool surveyed;
    /* The first cell that showed the order; NULL where the option gave it. */
    const Cell *witness;
    long witness_line;
    Buffer text;
} GridDates;

/* The text of a cell that holds a time or a list of times, with each date in ISO form; NULL on
 * failure. It lasts until the next call. What is no date is left for the caller to judge, but with
 * PARAM_MOMENT as the `kind`, a number that may be a spreadsheet's for a date is refused. */
const char *grid_dates_text(GridDates *dates, const GridRow *row, int column, const char *what,
                            ParamKind kind, Error *error);
/* The same for a part of such a cell's text, which holds a period or a date. */
const char *grid_dates_part(GridDates *dates, const GridRow *row, const Cell *cell,
                            const char *part, const char *what, Error *error);
void grid_dates_release(GridDates *dates);

/* What one cell may be by itself; NO_DATE in both orders where it is no date. */
DateReadings grid_date_readings(const Grid *grid, const Cell *cell);

/* Adds a moment to a cell, in a form that grid_dates_text takes for that moment. */
void cell_add_moment(Buffer *cell, Moment moment);

#endif
