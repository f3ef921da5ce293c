/* What a table says of the whole instance and of its site: terms, calendars, bounds, resources,
 * modes and spreads. */
#ifndef MAXNPV_FORMATS_TABLE_SITE_STEPS_H
#define MAXNPV_FORMATS_TABLE_SITE_STEPS_H

#include "formats/table/columns/table.h"

bool table_read_settings(Table *table, Error *error);
bool table_find_demands(Table *table, Error *error);
bool table_admit_site_columns(Table *table, Error *error);
bool table_admit_estimates(Table *table, Error *error);
bool table_read_sites(Table *table, Error *error);

/* For a task that has its duration. */
bool table_read_spread(Table *table, const Entry *entry, Activity *task, Error *error);
/* Warns of a calendar that is defined and not used, as where a header misspells its name. */
void table_doubt_calendars(const Table *table);

/* Both change nothing where the cell says "none". */
bool table_read_bound(Table *table, const GridRow *row, Role role, Activity *task, Error *error);
bool table_name_calendar(Table *table, const GridRow *row, const char *name, int *calendar,
                         Error *error);

/* Reads a cell of a resource's limit. `is_first` tells the first of its column from the others. */
bool table_read_limit(Table *table, const GridRow *row, const Cell *cell, bool is_first,
                      Error *error);
/* Gives a row's demands to the last mode of the entry's task. */
bool table_read_demands(Table *table, const Entry *entry, const GridRow *row, Error *error);

/* The column headed "mode", or NO_COLUMN. */
int table_find_mode_column(const Table *table);
/* Where the row is the next mode of the last entry, adds it to that and returns true. */
bool table_take_further_mode(Table *table, const GridRow *row);
/* Gives an entry's task, once it is added, its modes and their demands. */
bool table_read_modes(Table *table, const Entry *entry, Error *error);

#endif
