/* Makes one list of the links that several columns give, and dates the entries by it. */
#include "formats/table/rows/steps.h"

#include <math.h>
#include <stdlib.h>

/* Links mostly run down the table, so that one sweep does. The dates are only evidence. */
enum { MOST_SWEEPS = 32 };

typedef struct {
    EntryLink *link;
} Sorted;

static int compare_numbers(double first, double second) {
    return (first > second) - (first < second);
}

static int compare_pairs(const EntryLink *first, const EntryLink *second) {
    return first->successor != second->successor ? first->successor - second->successor
                                                 : first->predecessor - second->predecessor;
}

static int compare_meanings(const EntryLink *first, const EntryLink *second) {
    return first->type != second->type ? (int)first->type - (int)second->type
                                       : compare_numbers(first->lag, second->lag);
}

static int compare_links(const void *first, const void *second) {
    const EntryLink *one = ((const Sorted *)first)->link;
    const EntryLink *other = ((const Sorted *)second)->link;
    int order = compare_pairs(one, other);
    order = order != 0 ? order : compare_meanings(one, other);
    order = order != 0 ? order : one->source->rank - other->source->rank;
    return order != 0 ? order : (one > other) - (one < other);
}

/* Of the links between two entries. A bare one says only that there is some link, so details take
 * its place, and it adds nothing to those of an earlier column. */
static void join_pair(const Sorted *first, const Sorted *end) {
    bool has_details = false;
    int least_rank = first->link->source->rank;
    for (const Sorted *item = first; item < end; item++) {
        const LinkColumn *source = item->link->source;
        has_details |= source->is_detailed && !item->link->is_bare;
        least_rank = source->rank < least_rank ? source->rank : least_rank;
    }
    const EntryLink *kept = NULL;
    for (const Sorted *item = first; item < end; item++) {
        EntryLink *link = item->link;
        int rank = link->source->rank;
        link->is_dropped = (link->is_bare && (has_details || rank > least_rank)) ||
                           (kept != NULL && rank > 0 && compare_meanings(kept, link) == 0);
        kept = link->is_dropped ? kept : link;
    }
}

static bool drop_repeats(Table *table, Error *error) {
    Sorted *sorted = calloc((size_t)table->link_count, sizeof *sorted);
    if (sorted == NULL) {
        return FAIL_MEMORY(error);
    }
    for (int k = 0; k < table->link_count; k++) {
        sorted[k].link = &table->links[k];
    }
    qsort(sorted, (size_t)table->link_count, sizeof *sorted, compare_links);
    for (int first = 0, end = 0; first < table->link_count; first = end) {
        while (end < table->link_count &&
               compare_pairs(sorted[first].link, sorted[end].link) == 0) {
            end++;
        }
        join_pair(sorted + first, sorted + end);
    }
    free(sorted);
    return true;
}

static void warn_of_further(Table *table, const EntryLink *link) {
    const LinkColumn *source = link->source;
    if (source->rank == 0 || source->is_detailed || !table_first(table, WARN_FURTHER_LINK)) {
        return;
    }
    const char *title = source->header->all[source->links].title;
    TABLE_WARN(table, table_link_row(table, link),
               "\"%.40s\" has links that \"%.40s\" lacks, such as from \"%.40s\" to \"%.40s\"; all "
               "count, unless you add --column 'ignore=%.40s'",
               title, table->header.all[table->link_columns[0].links].title,
               table->entries[link->predecessor].id, table->entries[link->successor].id, title);
}

static void chain_links(Table *table) {
    int count = 0;
    for (int k = 0; k < table->link_count; k++) {
        EntryLink link = table->links[k];
        if (link.is_dropped) {
            continue;
        }
        warn_of_further(table, &link);
        link.next = table->entries[link.successor].first_link;
        table->entries[link.successor].first_link = count;
        table->entries[link.successor].is_linked = true;
        table->entries[link.predecessor].is_linked = true;
        table->links[count++] = link;
    }
    table->link_count = count;
}

/* Returns whether the successor moved. */
static bool push(Table *table, const EntryLink *link) {
    const Entry *predecessor = &table->entries[link->predecessor];
    Entry *successor = &table->entries[link->successor];
    const Link ends = {.type = link->type};
    double before = fmax(predecessor->periods, 0);
    double start = predecessor->start + (link->is_share ? link->lag * before / 100 : link->lag);
    start += link_is_from_start(&ends) ? 0 : before;
    start -= link_is_to_start(&ends) ? 0 : fmax(successor->periods, 0);
    bool moves = start > successor->start;
    successor->start = moves ? start : successor->start;
    return moves;
}

bool table_join_links(Table *table, Error *error) {
    if (table->link_column_count > 1 && table->link_count > 0 && !drop_repeats(table, error)) {
        return false;
    }
    chain_links(table);
    bool moved = !table->exact;
    for (int sweep = 0; moved && sweep < MOST_SWEEPS; sweep++) {
        moved = false;
        for (int k = 0; k < table->link_count; k++) {
            moved |= push(table, &table->links[k]);
        }
    }
    return true;
}
