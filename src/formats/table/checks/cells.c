/* What a workbook shows of the cells that are read, beyond their text. */
#include "formats/table/checks/steps.h"

#include <string.h>

typedef bool ShownTest(const Table *table, const Entry *entry, const Cell *cell);

static const Role figures[] = {ROLE_DURATION, ROLE_COST, ROLE_VALUE, ROLE_QUANTITY};

static bool is_set_aside(const Table *table, Role role) {
    return table->options.draw_costs && role >= ROLE_COST && role <= ROLE_QUANTITY;
}

/* The first task whose cell of that role passes, or NULL. */
static const Entry *find_cell(const Table *table, Role role, ShownTest *test) {
    const Entry *end = table->entries + (table_has(table, role) ? table->count : 0);
    for (const Entry *entry = table->entries; !is_set_aside(table, role) && entry < end; entry++) {
        if (entry_is_task(entry) && test(table, entry, table_role_cell(table, entry->row, role))) {
            return entry;
        }
    }
    return NULL;
}

static bool lacks_result(const Table *table, const Entry *entry, const Cell *cell) {
    (void)table;
    (void)entry;
    return cell->lacks_result;
}

static bool check_results(const Table *table, Role role, Error *error) {
    char letters[COLUMN_LETTERS_SIZE];
    const Entry *entry = find_cell(table, role, lacks_result);
    return entry == NULL ||
           FAIL_AT(error, table_place(table, entry->row),
                   "the %s, cell %s%ld, is a formula with no saved result; open the file in a "
                   "spreadsheet, recalculate all formulas, and save it",
                   role_name(role), grid_column_letters(table->header.columns[role], letters),
                   entry->row->line);
}

bool table_check_key_cells(const Table *table, Error *error) {
    return check_results(table, ROLE_ID, error) && check_results(table, ROLE_PREDECESSORS, error);
}

static bool shows_date(const Table *table, const Entry *entry, const Cell *cell) {
    (void)entry;
    return cell->is_date && grid_date_readings(table->grid, cell).day_first != NO_DATE;
}

/* Such as "/day" or "k". */
static bool shows_no_amount(const Table *table, const Entry *entry, const Cell *cell) {
    const NumberFormat *format = grid_format(table->grid, cell);
    const char *rest = format->label + currency_length(format->label);
    bool is_percent = format->shows == SHOWS_PERCENT;
    (void)entry;
    return is_percent || strchr(rest, '/') != NULL || strstr(rest, "per ") != NULL;
}

static bool is_zero_formula(const Table *table, const Entry *entry, const Cell *cell) {
    (void)entry;
    return cell->is_formula && table->grid->has_only_zero_results;
}

static bool is_shared(const Table *table, const Entry *entry, const Cell *cell) {
    (void)table;
    (void)entry;
    return cell->is_merged;
}

/* A row of a group is only folded away. */
static bool is_hidden(const Table *table, const Entry *entry, const Cell *cell) {
    (void)table;
    (void)cell;
    return entry->row->is_hidden && entry->row->level == 0;
}

static bool is_struck(const Table *table, const Entry *entry, const Cell *cell) {
    return cell->is_struck || table_role_cell(table, entry->row, ROLE_NAME)->is_struck ||
           table_role_cell(table, entry->row, ROLE_ID)->is_struck;
}

static bool check_amounts(const Table *table, Role role, Error *error) {
    const char *title = table_title(table, role);
    const Entry *entry = find_cell(table, role, shows_date);
    if (entry != NULL) {
        return FAIL_AT(error, table_place(table, entry->row),
                       "the %s in \"%.40s\" shows as a date; format the cell as a number, and see "
                       "that it is the right one",
                       role_name(role), title);
    }
    entry = find_cell(table, role, shows_no_amount);
    if (entry != NULL) {
        TABLE_WARN(table, entry->row,
                   "\"%.40s\" is formatted as a rate or a percentage, but is read as the amount %s",
                   title, table_text(table, entry->row, role));
    }
    return true;
}

static void warn_of_shared(const Table *table, Role role) {
    const Entry *entry = find_cell(table, role, is_shared);
    if (entry != NULL && table_is_blank(table, entry->row, role)) {
        TABLE_WARN(
            table, entry->row,
            "a merged cell of \"%.40s\" counts once, for the first of its rows; unmerge it to "
            "say otherwise",
            table_title(table, role));
    }
}

static void warn_of_figures(const Table *table, Role role) {
    const Entry *entry = find_cell(table, role, is_zero_formula);
    if (entry != NULL) {
        TABLE_WARN(table, entry->row,
                   "every formula of the sheet gives 0, as in \"%.40s\"; if they were never "
                   "calculated, recalculate them in a spreadsheet and save the file",
                   table_title(table, role));
    }
    if (table_has(table, role) && table->header.meanings[role].fit != FIT_CHOSEN &&
        !is_set_aside(table, role) && grid_hides_column(table->grid, table->header.columns[role])) {
        TABLE_WARN(table, table->header.row,
                   "the column \"%.40s\" is hidden, but is read as the %s",
                   table_title(table, role), role_name(role));
    }
}

static void warn_of_rows(const Table *table, ShownTest *test, const char *state) {
    const Entry *entry = find_cell(table, ROLE_DURATION, test);
    if (entry != NULL) {
        TABLE_WARN(table, entry->row,
                   "%s rows, such as that of \"%.40s\", are scheduled like the others; delete them "
                   "to leave them out",
                   state, table_label(table, entry));
    }
}

bool table_check_cells(const Table *table, Error *error) {
    if (table->grid->delimiter != 0) {
        return true;
    }
    for (size_t k = 0; k < COUNT_OF(figures); k++) {
        if (!check_results(table, figures[k], error)) {
            return false;
        }
        warn_of_figures(table, figures[k]);
    }
    warn_of_shared(table, ROLE_COST);
    warn_of_shared(table, ROLE_VALUE);
    warn_of_shared(table, ROLE_PAYMENT);
    warn_of_rows(table, is_hidden, "hidden");
    warn_of_rows(table, is_struck, "struck-out");
    return check_amounts(table, ROLE_COST, error) && check_amounts(table, ROLE_VALUE, error);
}
