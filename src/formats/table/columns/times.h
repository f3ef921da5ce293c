/* The durations and lags in a table's cells, with the unit that cell, row or header gives them. */
#ifndef MAXNPV_FORMATS_TABLE_COLUMNS_TIMES_H
#define MAXNPV_FORMATS_TABLE_COLUMNS_TIMES_H

#include "formats/table/columns/table.h"

typedef struct {
    const char *what; /* as an error calls it */
    const char *text;
    Place place;
    Measure bare;   /* of a number without a unit */
    bool has_point; /* as its decimal mark, whatever the options say */
} TimeText;

enum { SHOWN_TIME_SIZE = 64 };

/* Sets the text of a time to what its cell shows, such as "2 wks" or "50%"; it may lie in `shown`.
 * Fails on a date. */
bool table_show_time(Table *table, const Grid *grid, const Cell *cell, TimeText *time,
                     char shown[SHOWN_TIME_SIZE], Error *error);

/* Changes `*measure` to the unit in a cell, unless that is blank. */
bool table_read_unit(const Table *table, const char *text, Place place, Measure *measure,
                     Error *error);
/* That of a bare duration in the row. */
bool table_row_measure(const Table *table, const GridRow *row, Measure *measure, Error *error);

/* With a start date, elapsed time stays in calendar days, and only then is `span->elapsed` set. */
bool table_span(Table *table, const TimeText *time, Span *span, Error *error);
/* Sets an entry's periods, and whether they are elapsed time. */
bool table_read_duration(Table *table, Entry *entry, Error *error);

/* Rounds a time up to whole periods. */
bool table_round(Table *table, const GridRow *row, double periods, int *whole, Error *error);
/* Sets the calendar of a task or a link to one that counts every day. */
bool table_count_every_day(Table *table, const GridRow *row, int *calendar, Error *error);

CellTest table_is_time;
CellTest table_is_unit;

#endif
