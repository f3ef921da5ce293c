/* The steps that make tasks and links of a table's rows. */
#ifndef MAXNPV_FORMATS_TABLE_ROWS_STEPS_H
#define MAXNPV_FORMATS_TABLE_ROWS_STEPS_H

#include "formats/table/columns/table.h"

/* Makes entries of the rows that may be work. */
bool table_collect_rows(Table *table, Error *error);
bool table_read_money(Table *table, Error *error);
/* Drops a last row that is plainly the total, before rows are named or numbered. */
void table_drop_last_total(Table *table);

/* Gives entries the durations that can be read, as evidence; a task's is judged when it is added.
 */
void table_estimate_durations(Table *table);
/* Reads the links between entries, and dates each entry by them. */
bool table_read_links(Table *table, Error *error);
bool table_join_links(Table *table, Error *error);

/* These three tell summaries, totals and headings from tasks. */
bool table_read_outline(Table *table, Error *error);
bool table_find_sums(Table *table, Error *error);
void table_leave_out_idle_rows(Table *table);

bool table_add_activities(Table *table, Error *error);
bool table_add_links(Table *table, Error *error);

/* Refuses a table without costs, or without values and a way to derive them. */
bool table_complete_money(Table *table, Error *error);

#endif
