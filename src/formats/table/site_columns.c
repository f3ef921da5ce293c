/* Which columns of calendars and bounds are read. A table may have such columns for its own ends,
 * so none is read or left out without a word, unless --column has spoken. */
#include "formats/table/table.h"

#include "formats/sheet/words.h"

#include <strings.h>

static const char *heading_of(const Table *table, Role role) {
    return table_text(table, table->header.row, role);
}

static bool says_something(const Table *table, int column) {
    for (int k = 0; k < table->count; k++) {
        const char *text = grid_cell(table->grid, table->entries[k].row, column)->text;
        if (!words_mean_none(text)) {
            return true;
        }
    }
    return false;
}

/* Fails only when out of memory. */
static bool holds_periods(Table *table, Role role, bool *holds, Error *error) {
    *holds = role_is_bound(role) && strcasecmp(heading_of(table, role), role_name(role)) == 0 &&
             !table->header.contested[role];
    for (int k = 0; *holds && k < table->count; k++) {
        Activity task = {0};
        if (!table_read_bound(table, table->entries[k].row, role, &task, error)) {
            *holds = false;
            return !error_is_transient(error);
        }
    }
    return true;
}

static void warn_of_ignored(const Table *table, const char *heading, Role role) {
    Error advice;
    if (table->form == FORM_ARCS) {
        error_set(&advice, MAXNPV_OK, "%s is for tasks, and this table has arcs", role_name(role));
    } else if (table_has(table, role)) {
        error_set(&advice, MAXNPV_OK, "\"%.40s\" is the %s", heading_of(table, role),
                  role_name(role));
    } else {
        error_set(&advice, MAXNPV_OK,
                  "--start-date makes it count as %s, and --column %s= leaves it out quietly",
                  role_name(role), role_name(role));
    }
    notes_warn(table->reading->notes, table_place(table, table->header.row),
               "the column \"%.40s\" is ignored: %s", heading, advice.message);
}

static bool is_read(const Table *table, int column) {
    for (Role role = 0; role < ROLE_COUNT; role++) {
        if (table->header.columns[role] == column) {
            return true;
        }
    }
    return false;
}

/* A few warnings for each role are enough, however many columns fit it. */
static void warn_of_all_ignored(const Table *table) {
    enum { MOST_CANDIDATES = 4 };
    const Header *header = &table->header;
    int candidates[ROLE_COUNT] = {0};
    for (int i = 0; i < header->row->cell_count; i++) {
        const Cell *cell = &grid_cells(table->grid, header->row)[i];
        Role role = role_of_header(cell->text).role;
        if (role_is_of_site(role) && !header->declined[role] &&
            header->meanings[role].fit != FIT_CHOSEN && !is_read(table, cell->column) &&
            candidates[role]++ < MOST_CANDIDATES && says_something(table, cell->column)) {
            warn_of_ignored(table, cell->text, role);
        }
    }
}

static void note_those_read(const Table *table) {
    Error columns = {0};
    Error options = {0};
    for (Role role = FIRST_SITE_ROLE; role < ROLE_COUNT; role++) {
        if (table_has(table, role) && table->header.meanings[role].fit != FIT_CHOSEN &&
            says_something(table, table->header.columns[role])) {
            bool is_first = columns.message[0] == '\0';
            error_append(&columns, "%s\"%.40s\" as %s", is_first ? "" : ", ",
                         heading_of(table, role), role_name(role));
            error_append(&options, "%s--column %s=", is_first ? "" : " or ", role_name(role));
        }
    }
    if (columns.message[0] != '\0') {
        notes_warn(table->reading->notes, table_place(table, table->header.row),
                   "reading %s%s; to leave a column out, add %s", columns.message,
                   table_is_dated(table) ? "" : ", in periods, and these now bind the tasks",
                   options.message);
    }
}

static bool admit(Table *table, Role role, Error *error) {
    Header *header = &table->header;
    bool is_asked_for = table_is_dated(table) || header->meanings[role].fit == FIT_CHOSEN;
    if (is_asked_for && table->form == FORM_ARCS && says_something(table, header->columns[role])) {
        return FAIL_AT(error, table_place(table, header->row),
                       "%s, the column \"%.40s\", is for tasks, and this table has arcs",
                       role_name(role), heading_of(table, role));
    }
    if (is_asked_for && header->contested[role]) {
        header_refuse_rivals(header, table->grid, &table->options, role, error);
        return false;
    }
    bool counts = is_asked_for;
    if (!counts && !holds_periods(table, role, &counts, error)) {
        return false;
    }
    if (!counts || table->form == FORM_ARCS) {
        header->columns[role] = NO_COLUMN;
    }
    return true;
}

bool table_admit_site_columns(Table *table, Error *error) {
    for (Role role = FIRST_SITE_ROLE; role < ROLE_COUNT; role++) {
        if (table_has(table, role) && !admit(table, role, error)) {
            return false;
        }
    }
    note_those_read(table);
    warn_of_all_ignored(table);
    return true;
}
