/* Which columns of calendars and bounds are read. A table may have such columns for its own ends,
 * so none is read or left out without a word, unless --column has spoken. */
#include "formats/table/site/steps.h"

#include <strings.h>

static bool is_constraint_type(Role role) {
    return role == ROLE_CONSTRAINT || role == ROLE_SECOND_CONSTRAINT;
}

static bool is_default_constraint(const Table *table, const char *text) {
    (void)table;
    return vocabulary_sense(TOPIC_CONSTRAINT, text, ENGLISH) == 0;
}

/* "As Soon As Possible" says nothing. */
static bool says_something(const Table *table, int column) {
    const Column *own = &table->header.all[column];
    return own->filled_count > 0 && !(is_constraint_type(own->meaning.role) &&
                                      table_all_cells(table, column, is_default_constraint));
}

/* Fails only when out of memory. */
static bool holds_periods(Table *table, Role role, bool *holds, Error *error) {
    *holds = role_is_bound(role) && strcasecmp(table_title(table, role), role_name(role)) == 0 &&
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
        error_set(&advice, MAXNPV_OK, "\"%.40s\" is the %s", table_title(table, role),
                  role_name(role));
    } else if (table_is_dated(table)) {
        error_set(&advice, MAXNPV_OK,
                  "a constraint needs one column for its type and one for its date, which --column "
                  "'constraint=HEADER' and 'constraint_date=HEADER' name");
    } else {
        error_set(&advice, MAXNPV_OK,
                  "--start-date makes it count as %s, and --column %s= leaves it out quietly",
                  role_name(role), role_name(role));
    }
    notes_warn(table->reading->notes, table_place(table, table->header.row),
               "the column \"%.40s\" is ignored: %s", heading, advice.message);
}

/* A few warnings for each role are enough, however many columns fit it. */
static void warn_of_all_ignored(const Table *table) {
    enum { MOST_CANDIDATES = 4 };
    const Header *header = &table->header;
    int candidates[ROLE_COUNT] = {0};
    for (int column = 0; column < header->width; column++) {
        Role role = header->all[column].meaning.role;
        bool is_date_of_declined =
            role > 0 && is_constraint_type(role - 1) && header->declined[role - 1];
        if (role_is_of_site(role) && header_passes_over(header, column) && !is_date_of_declined &&
            candidates[role]++ < MOST_CANDIDATES && says_something(table, column)) {
            warn_of_ignored(table, header->all[column].title, role);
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
                         table_title(table, role), role_name(role));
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
                       role_name(role), table_title(table, role));
    }
    if (is_asked_for && header->contested[role]) {
        return header_refuse(header, role, error);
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

/* A constraint's type and its date count only together. */
static void admit_pair(Header *header, Role type) {
    if (!header_has(header, type) || !header_has(header, type + 1)) {
        header->columns[type] = NO_COLUMN;
        header->columns[type + 1] = NO_COLUMN;
    }
}

bool table_admit_site_columns(Table *table, Error *error) {
    for (Role role = FIRST_SITE_ROLE; role < ROLE_COUNT; role++) {
        if (table_has(table, role) && !admit(table, role, error)) {
            return false;
        }
    }
    admit_pair(&table->header, ROLE_CONSTRAINT);
    admit_pair(&table->header, ROLE_SECOND_CONSTRAINT);
    note_those_read(table);
    warn_of_all_ignored(table);
    return true;
}
