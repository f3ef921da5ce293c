/* Checks of the reading against what else the table says, and the note of what was read. */
#ifndef MAXNPV_FORMATS_TABLE_CHECKS_STEPS_H
#define MAXNPV_FORMATS_TABLE_CHECKS_STEPS_H

#include "formats/table/columns/table.h"

/* Refuses a formula without a result among the ids and links, before they are read. */
bool table_check_key_cells(const Table *table, Error *error);
/* The same for the figures of tasks; and warns of what a workbook shows other than it is read. */
bool table_check_cells(const Table *table, Error *error);

bool table_check_money(const Table *table, Error *error);
/* Stops at, or warns of, each column that is not read and looks as if it bore on the plan. */
bool table_check_unread(Table *table, Error *error);
/* Compares Start and Finish with the durations and the links. */
void table_check_dates(const Table *table);
/* Warns of a task that may be a summary, in a table that marks none. */
void table_doubt_summaries(const Table *table);

/* Says which column has which role, which are ignored, and which rows are left out. */
void table_note_reading(const Table *table);

#endif
