#include "formats/table/rows/block.h"

#include <math.h>

/* Amounts and times are shown rounded. */
static const double cost_tolerance = 1e-4;
static const double time_tolerance = 0.02;

void block_add(Block *block, const Block *other) {
    if (other->count == 0) {
        return;
    }
    block->start = block->count == 0 ? other->start : fmin(block->start, other->start);
    block->finish = fmax(block->finish, other->finish);
    block->longest = fmax(block->longest, other->longest);
    block->count += other->count;
    block->cost += other->cost;
    block->periods += other->periods;
}

Block block_of_entry(const Entry *entry, const Block *below) {
    double periods = fmax(entry->periods, 0);
    Block own = {1, entry->cost, entry->start, entry->start + periods, periods, periods};
    if (entry_is_task(entry) || below->count == 0) {
        block_add(&own, below);
        return isnan(entry->periods) && entry->cost == 0 ? *below : own;
    }
    own.cost = entry->cost > 0 ? entry->cost : below->cost;
    own.start = fmax(entry->start, below->start);
    own.finish = own.start + (periods > 0 ? periods : below->finish - below->start);
    own.longest = fmax(periods, below->longest);
    return own;
}

bool block_has_cost_of(const Block *block, const Entry *entry) {
    return block->cost > 0 && fabs(entry->cost - block->cost) <= cost_tolerance * block->cost;
}

bool block_has_span_of(const Block *block, const Entry *entry) {
    return entry->periods > 0 &&
           fabs(entry->periods - (block->finish - block->start)) <= time_tolerance;
}

bool block_has_periods_of(const Block *block, const Entry *entry) {
    return entry->periods > 0 && fabs(entry->periods - block->periods) <= time_tolerance;
}

bool table_is_band(const Table *table, const Entry *entry) {
    return table_is_blank(table, entry->row, ROLE_NAME) && table_has(table, ROLE_NAME) &&
           table->header.all[table->header.columns[ROLE_NAME]].filled_count > 0;
}

void table_adopt(Table *table, int parent, int child) {
    Entry *above = &table->entries[parent];
    Entry *entry = &table->entries[child];
    entry->parent = parent;
    entry->depth = above->depth + 1;
    entry->next_sibling = above->first_child;
    above->first_child = child;
    above->use = ROW_SUMMARY;
}
