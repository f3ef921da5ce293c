/* Turns links between a table's entries into links between tasks: a link on a summary goes to the
 * tasks below it. */
#ifndef MAXNPV_FORMATS_TABLE_ROWS_SUMMARY_LINKS_H
#define MAXNPV_FORMATS_TABLE_ROWS_SUMMARY_LINKS_H

#include "formats/table/columns/table.h"

bool summary_links_add(Table *table, const Link *links, int count, Error *error);

#endif
