/* Rows taken together, to compare with a row that may be their summary or their total. */
#ifndef MAXNPV_FORMATS_TABLE_ROWS_BLOCK_H
#define MAXNPV_FORMATS_TABLE_ROWS_BLOCK_H

#include "formats/table/columns/table.h"

/* All zero is empty. */
typedef struct {
    int count; /* of the rows right below, without those below them */
    double cost;
    double start;
    double finish;
    double longest;
    double periods; /* in sum */
} Block;

void block_add(Block *block, const Block *other);
/* An entry as one row of a block. `below` is what it summarises, or what merely stands below it. */
Block block_of_entry(const Entry *entry, const Block *below);

/* Whether the entry costs what the block does, and that is something. */
bool block_has_cost_of(const Block *block, const Entry *entry);
/* Whether the entry takes as long as the block does from its first start to its last finish. */
bool block_has_span_of(const Block *block, const Entry *entry);
bool block_has_periods_of(const Block *block, const Entry *entry);

/* Whether a row has no name, as where P6 puts that of a band in the column of ids. */
bool table_is_band(const Table *table, const Entry *entry);

/* Makes `parent`, which stands above, the summary of `child`. */
void table_adopt(Table *table, int parent, int child);

#endif
