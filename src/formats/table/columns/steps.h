/* The steps that give columns their roles. The first goes by the header, the others by the cells of
 * the entries. */
#ifndef MAXNPV_FORMATS_TABLE_COLUMNS_STEPS_H
#define MAXNPV_FORMATS_TABLE_COLUMNS_STEPS_H

#include "formats/table/columns/table.h"

/* Settles contests, and refuses a table that lacks a column that it needs. */
bool table_settle_roles(Table *table, Error *error);
/* Chooses between whole amounts and rates, once the table's terms are known. */
void table_settle_money(Table *table);

/* Finds the unit of the durations, and stops or warns where they may be something else. */
bool table_weigh_durations(Table *table, Error *error);
/* Takes the ids from the column that the links refer to. */
bool table_name_rows(Table *table, Error *error);
/* Refuses a task whose id is blank or repeated, once tasks are told from other rows. */
bool table_check_ids(const Table *table, Error *error);
bool table_find_link_columns(Table *table, Error *error);

#endif
