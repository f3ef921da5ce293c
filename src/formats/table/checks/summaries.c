/* Tasks that may be summaries, though too little shows it to leave them out. */
#include "formats/table/checks/steps.h"
#include "formats/table/rows/block.h"

enum { MOST_BELOW = 100 };

/* It outlasts the next few rows, and costs just what they do; or it is free, and takes just as long
 * as they do from a start that they share. */
static bool looks_like_summary(const Table *table, int first) {
    const Entry *entry = &table->entries[first];
    const Block none = {0};
    Block block = {0};
    for (int k = first + 1; k <= first + MOST_BELOW && k < table->count; k++) {
        const Entry *below = &table->entries[k];
        if (!entry_is_task(below)) {
            continue;
        }
        Block own = block_of_entry(below, &none);
        block_add(&block, &own);
        if (below->periods > entry->periods || (entry->cost > 0 && below->cost >= entry->cost)) {
            return false;
        }
        if (entry->first_link == NO_LINK && block_has_cost_of(&block, entry)) {
            return true;
        }
        if (entry->cost == 0 && block.cost > 0 && block.count > 1 && table_has(table, ROLE_NAME) &&
            block.longest < entry->periods && block_has_span_of(&block, entry)) {
            return block.start < entry->start + entry->periods;
        }
    }
    return false;
}

void table_doubt_summaries(const Table *table) {
    bool marks_summaries = table->omitted[ROW_SUMMARY].count > 0 && !table->has_summaries_by_sum;
    if (table->form == FORM_ARCS || table->exact || table->header.declined[ROLE_OUTLINE] ||
        table_has(table, ROLE_OUTLINE) || marks_summaries) {
        return;
    }
    for (int k = 0; k < table->count; k++) {
        const Entry *entry = &table->entries[k];
        if (entry_is_task(entry) && looks_like_summary(table, k)) {
            TABLE_WARN(table, entry->row,
                       "task \"%.40s\" %s the rows below it do; if it is their summary, add an "
                       "outline level column, or that %s counts twice",
                       table_label(table, entry),
                       entry->cost > 0 ? "costs just what" : "takes just as long as",
                       entry->cost > 0 ? "cost" : "work");
            return;
        }
    }
}
