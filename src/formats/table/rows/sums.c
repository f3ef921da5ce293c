/* Summaries and totals that only their figures show, in whatever language. A cost that is the sum
 * of others may be chance, so the row's duration or its label must say the same. */
#include "base/integer.h"
#include "formats/input/limits.h"
#include "formats/table/rows/block.h"
#include "formats/table/rows/steps.h"

#include <ctype.h>
#include <string.h>

enum { MOST_BELOW = 200, SHORTEST_WORD = 4 };

/* A row with all that it summarises. */
typedef struct {
    int end;    /* the entry after its last */
    int height; /* of the summaries within it */
    Block block;
} Stretch;

/* A row that is called "C" or "A120" is no summary, whatever it costs. */
static bool has_label(const Table *table, const Entry *entry) {
    int letters = 0;
    for (const char *at = table_label(table, entry); *at != '\0' && letters < SHORTEST_WORD; at++) {
        letters += isalpha((unsigned char)*at) || (unsigned char)*at >= 0x80;
    }
    return letters == SHORTEST_WORD;
}

static bool says_total(const Table *table, const Entry *entry) {
    return vocabulary_occurs(TOPIC_TOTAL_STEM, table_label(table, entry));
}

static bool has_link_from(const Table *table, int successor, int first, int end) {
    int link = table->entries[successor].first_link;
    for (int k = 0; link != NO_LINK && k < MOST_BELOW; k++) {
        if (table->links[link].predecessor >= first && table->links[link].predecessor < end) {
            return true;
        }
        link = table->links[link].next;
    }
    return false;
}

static bool is_tied(const Table *table, int top, int end) {
    bool tied = table->entries[top].is_linked && has_link_from(table, top, top + 1, end);
    for (int k = top + 1; table->entries[top].is_linked && !tied && k < end; k++) {
        tied = has_link_from(table, k, top, top + 1);
    }
    return tied;
}

static bool summarises(const Table *table, const Entry *entry, const Stretch *below) {
    bool has_several = below->block.count > 1 || below->height > 0;
    bool spans = block_has_span_of(&below->block, entry);
    if (entry->use == ROW_SUMMARY || table_is_blank(table, entry->row, ROLE_DURATION)) {
        return has_several || spans;
    }
    bool is_band = table_is_band(table, entry);
    if (!has_label(table, entry) || !has_several) {
        return has_label(table, entry) && is_band && spans;
    }
    /* What a summary follows, its first row need not. And to last as long as one of two rows is
     * easily chance. */
    bool leads = entry->first_link == NO_LINK || entry[1].first_link == NO_LINK;
    bool is_telling = entry->periods > below->block.longest || below->block.count != 2;
    return (spans && leads && is_telling) || is_band || entry->id[0] == '\0' ||
           says_total(table, entry) ||
           (!entry->is_linked && block_has_periods_of(&below->block, entry));
}

/* Enough in a table that is known to have summaries, whose dates may stretch them. Two tasks that
 * are alike would have links alike. */
static bool may_summarise(const Table *table, const Entry *entry, const Stretch *below) {
    bool has_several = below->block.count > 1 || below->height > 0;
    bool is_not_twin =
        !entry->is_linked && entry[1].is_linked && block_has_span_of(&below->block, entry);
    return has_label(table, entry) && entry->periods >= below->block.longest &&
           (has_several || is_not_twin);
}

/* The rows after `top` that cost what it does, with any that follow at no cost if it needs their
 * time. Their end is `top + 1` where it is no summary. */
static Stretch find_rows_below(const Table *table, const Stretch *stretches, int top,
                               bool is_trusted) {
    const Entry *entry = &table->entries[top];
    const Stretch none = {.end = top + 1};
    Stretch below = none;
    Stretch found = none;
    for (int k = 0; entry->cost > 0 && k < MOST_BELOW && below.end < table->count; k++) {
        const Stretch *next = &stretches[below.end];
        block_add(&below.block, &next->block);
        below.height = max_int(below.height, next->height);
        below.end = next->end;
        bool sums = block_has_cost_of(&below.block, entry);
        if (sums && summarises(table, entry, &below)) {
            found = below;
            break;
        }
        if (sums && is_trusted && found.end == none.end && may_summarise(table, entry, &below)) {
            found = below;
        }
        if (!sums && below.block.cost > entry->cost) {
            break;
        }
    }
    return found.height < MOST_NESTING - 1 && !is_tied(table, top, found.end) ? found : none;
}

/* From the last row up. Returns whether it finds a summary. */
static bool stretch_rows(const Table *table, Stretch *stretches, bool is_trusted) {
    bool found = false;
    for (int top = table->count - 1; top >= 0; top--) {
        Entry entry = table->entries[top];
        Stretch below = find_rows_below(table, stretches, top, is_trusted);
        bool is_summary = below.end > top + 1;
        entry.use = is_summary ? ROW_SUMMARY : entry.use;
        stretches[top] =
            (Stretch){below.end, below.height + is_summary, block_of_entry(&entry, &below.block)};
        found |= is_summary;
    }
    return found;
}

static void adopt_stretches(Table *table, const Stretch *stretches) {
    for (int top = 0; top < table->count; top++) {
        const Entry *entry = &table->entries[top];
        if (stretches[top].end > top + 1 && table_is_blank(table, entry->row, ROLE_SUMMARY) &&
            table_first(table, WARN_SUMMARY_BY_SUM)) {
            TABLE_WARN(table, entry->row,
                       "rows such as \"%.40s\", which add up the rows below them, are left out as "
                       "their summaries; if they are tasks, add --column outline=",
                       table_label(table, entry));
        }
        for (int k = top + 1; k < stretches[top].end; k = stretches[k].end) {
            table_adopt(table, top, k);
        }
    }
}

static bool find_summaries(Table *table, Error *error) {
    Stretch *stretches = ARENA_ARRAY(&table->arena, Stretch, table->count);
    if (stretches == NULL) {
        return FAIL_MEMORY(error);
    }
    if (stretch_rows(table, stretches, false)) {
        stretch_rows(table, stretches, true);
        adopt_stretches(table, stretches);
        table->has_summaries_by_sum = true;
    }
    return true;
}

static bool is_total_of(const Table *table, const Entry *entry, const Block *above) {
    if (entry->is_linked || !block_has_cost_of(above, entry)) {
        return false;
    }
    bool is_bare = table_is_blank(table, entry->row, ROLE_DURATION) || entry->id[0] == '\0';
    bool agrees = entry->periods == 0 || block_has_span_of(above, entry) ||
                  block_has_periods_of(above, entry);
    return says_total(table, entry) ||
           (above->count > 1 && (is_bare || (agrees && has_label(table, entry))));
}

static void leave_out_total(Table *table, Entry *entry) {
    entry->use = ROW_TOTAL;
    if (table_first(table, WARN_TOTAL)) {
        TABLE_WARN(table, entry->row,
                   "rows such as \"%.40s\", which add up the rows above them, are left out as "
                   "totals; if they are tasks, add --column outline=",
                   table_label(table, entry));
    }
}

/* A total adds up all tasks above it, and a subtotal those since the last row that is none. */
static void find_totals(Table *table) {
    const Block none = {0};
    Block all = {0};
    Block run = {0};
    for (Entry *entry = table->entries; entry < table->entries + table->count; entry++) {
        if (entry_is_task(entry) &&
            (is_total_of(table, entry, &run) || is_total_of(table, entry, &all))) {
            leave_out_total(table, entry);
        }
        if (!entry_is_task(entry)) {
            run = none;
            continue;
        }
        if (entry == table->entries + table->count - 1 && all.count > 1 &&
            block_has_cost_of(&all, entry) &&
            (says_total(table, entry) || (!entry->is_linked && has_label(table, entry)))) {
            TABLE_WARN(table, entry->row,
                       "task \"%.40s\" costs just what all the others do; if it is their total, "
                       "delete it, or that cost counts twice",
                       table_label(table, entry));
        }
        Block own = block_of_entry(entry, &none);
        block_add(&all, &own);
        block_add(&run, &own);
    }
}

/* The row of the whole project comes first, and MS Project numbers it 0. */
static void find_grand_total(Table *table) {
    enum { FEWEST_BY_COST_ALONE = 4 };
    const Block none = {0};
    Entry *first = table->entries;
    Block rest = {0};
    for (const Entry *entry = first + 1; entry < table->entries + table->count; entry++) {
        Block own = entry_is_task(entry) ? block_of_entry(entry, &none) : none;
        block_add(&rest, &own);
    }
    if (!entry_is_task(first) || first->is_linked || rest.count < 2 || !(first->periods > 0) ||
        first->periods < rest.longest) {
        return;
    }
    bool is_zero = strcmp(first->id, "0") == 0;
    bool sums = block_has_cost_of(&rest, first);
    bool spans = block_has_span_of(&rest, first);
    if ((is_zero && first->cost == 0 && spans) || (sums && (is_zero || has_label(table, first)) &&
                                                   (spans || rest.count >= FEWEST_BY_COST_ALONE))) {
        first->use = ROW_TOTAL;
        TABLE_WARN(table, first->row,
                   "\"%.40s\" adds up all other rows, and is left out as their total; if it is a "
                   "task, add --column outline=",
                   table_label(table, first));
    }
}

static bool has_outline(const Table *table) {
    bool any = table_uses(table, ROLE_OUTLINE);
    for (int k = 0; k < table->count; k++) {
        any |= table->entries[k].parent != NO_ENTRY;
    }
    return any;
}

bool table_find_sums(Table *table, Error *error) {
    if (table->form == FORM_ARCS || table->exact || table->header.declined[ROLE_OUTLINE]) {
        return true;
    }
    if (!has_outline(table) && !find_summaries(table, error)) {
        return false;
    }
    find_totals(table);
    find_grand_total(table);
    return true;
}
