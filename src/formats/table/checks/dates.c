/* Start and Finish are a program's results, and no bounds. But they show a duration that is read in
 * the wrong unit, and a start that something other than a link holds. */
#include "formats/table/checks/steps.h"

/* More than a weekend and the holidays around it. */
enum { LONGEST_IDLE_DAYS = 21, DAYS_OF_A_WEEKEND = 3 };

typedef struct {
    const Table *table;
    int start; /* columns */
    int finish;
    DateOrder order;
} Dating;

typedef const Entry *Finder(const Dating *dating);

static Date date_at(const Dating *dating, const Entry *entry, int column) {
    const Grid *grid = dating->table->grid;
    DateReadings readings = grid_date_readings(grid, grid_cell(grid, entry->row, column));
    return dating->order == DATE_ORDER_MDY ? readings.month_first : readings.day_first;
}

static bool allows_order(const Dating *dating) {
    const Table *table = dating->table;
    Dating other = *dating;
    other.order = dating->order == DATE_ORDER_MDY ? DATE_ORDER_DMY : DATE_ORDER_MDY;
    bool allows = table->options.date_order != (int)other.order;
    for (const Entry *entry = table->entries; allows && entry < table->entries + table->count;
         entry++) {
        for (int k = 0; k < 2; k++) {
            int column = k == 0 ? dating->start : dating->finish;
            allows &= date_at(dating, entry, column) != NO_DATE ||
                      date_at(&other, entry, column) == NO_DATE;
        }
    }
    return allows;
}

/* A fault counts only if it is one in each order of day and month that the dates allow. */
static const Entry *find_in_any_order(Dating dating, Finder *find) {
    const Entry *found = NULL;
    for (dating.order = DATE_ORDER_DMY; dating.order <= DATE_ORDER_MDY; dating.order++) {
        if (allows_order(&dating) && (found = find(&dating)) == NULL) {
            return NULL;
        }
    }
    return found;
}

/* A task that takes longer than its dates allow; or, where most tasks take less than half of
 * theirs, the first of those. */
static const Entry *find_misfit(const Dating *dating) {
    const Table *table = dating->table;
    const Entry *first_short = NULL;
    int balance = 0;
    for (const Entry *entry = table->entries; entry < table->entries + table->count; entry++) {
        Date start = date_at(dating, entry, dating->start);
        Date finish = date_at(dating, entry, dating->finish);
        if (!entry_is_task(entry) || entry->periods == 0 || start == NO_DATE || finish == NO_DATE) {
            continue;
        }
        int days = finish - start + 1;
        if (entry->periods > days + 1) {
            return entry;
        }
        bool is_short = days > 2 * entry->periods + DAYS_OF_A_WEEKEND - 1;
        first_short = is_short && first_short == NULL ? entry : first_short;
        balance += is_short ? 1 : -1;
    }
    return balance > 0 ? first_short : NULL;
}

/* Without a column for it, a generous estimate. */
static Date finish_of(const Dating *dating, const Entry *entry) {
    if (dating->finish != NO_COLUMN) {
        return date_at(dating, entry, dating->finish);
    }
    Date start = date_at(dating, entry, dating->start);
    return start == NO_DATE || !entry_is_task(entry) ? NO_DATE : start + (int)(2 * entry->periods);
}

/* The last day that the entry's links can account for; NO_DATE where that cannot be told. */
static Date linked_start(const Dating *dating, const Entry *entry, Date first) {
    const Table *table = dating->table;
    Date latest = first + DAYS_OF_A_WEEKEND;
    for (int up = entry->parent; up != NO_ENTRY; up = table->entries[up].parent) {
        if (table->entries[up].first_link != NO_LINK) {
            return NO_DATE;
        }
    }
    for (int k = entry->first_link; k != NO_LINK; k = table->links[k].next) {
        const EntryLink *link = &table->links[k];
        Date finish = finish_of(dating, &table->entries[link->predecessor]);
        if (finish == NO_DATE || link->lag > 0) {
            return NO_DATE;
        }
        latest = finish + LONGEST_IDLE_DAYS > latest ? finish + LONGEST_IDLE_DAYS : latest;
    }
    return latest;
}

static Date first_start(const Dating *dating) {
    const Table *table = dating->table;
    Date first = LAST_DATE;
    for (const Entry *entry = table->entries; entry < table->entries + table->count; entry++) {
        Date start = date_at(dating, entry, dating->start);
        first = entry_is_task(entry) && start != NO_DATE && start < first ? start : first;
    }
    return first;
}

static bool is_bounded(const Table *table, const Entry *entry) {
    const Activity *task = &table->instance->activities[entry->task];
    return task->constraints[START_AFTER].given || task->constraints[FINISH_AFTER].given;
}

static const Entry *find_held(const Dating *dating) {
    const Table *table = dating->table;
    Date first = first_start(dating);
    for (const Entry *entry = table->entries; entry < table->entries + table->count; entry++) {
        Date linked = entry_is_task(entry) ? linked_start(dating, entry, first) : NO_DATE;
        if (linked != NO_DATE && date_at(dating, entry, dating->start) > linked &&
            !is_bounded(table, entry)) {
            return entry;
        }
    }
    return NULL;
}

void table_check_dates(const Table *table) {
    const Header *header = &table->header;
    Dating dating = {table, header_find_hint(header, HINT_START),
                     header_find_hint(header, HINT_FINISH), DATE_ORDER_AUTO};
    if (dating.start == NO_COLUMN) {
        return;
    }
    const char *title = header->all[dating.start].title;
    const Entry *entry = dating.finish == NO_COLUMN ? NULL : find_in_any_order(dating, find_misfit);
    if (entry != NULL) {
        TABLE_WARN(table, entry->row,
                   "\"%.40s\" takes %g periods, which as days does not fit its \"%.40s\" and "
                   "\"%.40s\"; the duration counts, so if it is in another unit, head it as in "
                   "\"Duration (hours)\"",
                   entry->id, entry->periods, title, header->all[dating.finish].title);
    }
    entry = table->form == FORM_ARCS ? NULL : find_in_any_order(dating, find_held);
    if (entry != NULL) {
        TABLE_WARN(table, entry->row,
                   "\"%.40s\" is no bound, so tasks such as \"%.40s\", which no link holds until "
                   "then, may start sooner; to keep the dates, give --start-date and --column "
                   "'start_after=%.40s'",
                   title, entry->id, title);
    }
}
