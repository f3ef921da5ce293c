/* The note of what was read. */
#include "formats/table/checks/steps.h"

enum { MOST_LISTED = 8 };

static bool has_role(const Table *table, int column, Role role) {
    const Header *header = &table->header;
    bool is_stand_in = (role == ROLE_TASK || role == ROLE_WBS || role == ROLE_NAME) &&
                       (header->columns[ROLE_ID] == column ||
                        (role == ROLE_TASK && header->columns[ROLE_NAME] == column));
    return header->all[column].further_role == role ||
           (header->columns[role] == column && !is_stand_in);
}

static void add_duration_unit(const Table *table, Error *note) {
    Measure measure = table->header.meanings[ROLE_DURATION].measure;
    if (measure.unit != UNIT_NONE) {
        error_append(note, " in %s%s", measure.elapsed ? "calendar " : "",
                     time_unit_name(measure.unit));
    } else if (!table_has(table, ROLE_DURATION_UNIT)) {
        error_append(note, table->has_typed_units ? " in its cells' units" : " in periods");
    }
}

static void add_unit(const Table *table, int column, Role role, Error *note) {
    const Meaning *meaning = &table->header.all[column].meaning;
    if (role == ROLE_DURATION) {
        add_duration_unit(table, note);
    } else if (role == ROLE_LAG && measure_is_time(meaning->measure)) {
        error_append(note, " in %s", time_unit_name(meaning->measure.unit));
    } else if (role == ROLE_COST || role == ROLE_VALUE) {
        error_append(note, "%s%s",
                     table->header.meanings[role].role == role ? "" : " for each unit",
                     table->options.draw_costs ? " (set aside)" : "");
    }
}

static void add_roles(const Table *table, Error *note) {
    const Header *header = &table->header;
    bool is_by_rows = table->form == FORM_TASKS && !table_has(table, ROLE_ID);
    const char *gap = is_by_rows ? "; id by row number, " : "; ";
    for (Role role = 0; role < ROLE_COUNT; role++) {
        for (int column = 0, listed = 0; column < header->width && listed < MOST_LISTED; column++) {
            if (!has_role(table, column, role)) {
                continue;
            }
            error_append(note, "%s%s \"%.30s\"", listed == 0 ? gap : " ",
                         listed == 0 ? role_name(role) : "and", header->all[column].title);
            add_unit(table, column, role, note);
            listed++;
            gap = ", ";
        }
    }
    if (table->link_sheet != NULL) {
        error_append(note, ", links from the sheet \"%.30s\"", table->link_sheet->grid->sheet);
    }
}

/* Returns their count. */
static int add_ignored(const Table *table, Error *note) {
    const Header *header = &table->header;
    int count = 0;
    for (int column = 0; column < header->width; column++) {
        bool is_of_modes = column == table->mode_column && table->instance->has_modes;
        if (header->all[column].filled_count == 0 || header_reads(header, column) || is_of_modes) {
            continue;
        }
        if (count++ < MOST_LISTED) {
            error_append(note, "%s\"%.30s\"", count == 1 ? "; ignored " : ", ",
                         header->all[column].title);
        }
    }
    if (count > MOST_LISTED) {
        error_append(note, " and %d more", count - MOST_LISTED);
    }
    return count;
}

static void add_lines(const Omitted *omitted, Error *note) {
    error_append(note, omitted->count == 1 ? " (line" : " (lines");
    for (int k = 0; k < omitted->count && k < MOST_NOTED_LINES; k++) {
        error_append(note, "%s %ld", k > 0 ? "," : "", omitted->lines[k]);
    }
    error_append(note, omitted->count > MOST_NOTED_LINES ? ", ...)" : ")");
}

/* Returns their count. */
static int add_omitted(const Table *table, Error *note) {
    static const char *const names[ROW_USE_COUNT][2] = {
        [ROW_SUMMARY] = {"summary", "summaries"},
        [ROW_TOTAL] = {"total", "totals"},
        [ROW_REMARK] = {"row without work", "rows without work"},
        [ROW_OF_OTHER_TABLE] = {"row of another table", "rows of another table"},
    };
    int count = 0;
    for (RowUse use = ROW_SUMMARY; use < ROW_USE_COUNT; use++) {
        const Omitted *omitted = &table->omitted[use];
        if (omitted->count > 0) {
            error_append(note, "%s%d %s", count == 0 ? "; left out " : ", ", omitted->count,
                         names[use][omitted->count > 1]);
            add_lines(omitted, note);
        }
        count += omitted->count;
    }
    return count;
}

void table_note_reading(const Table *table) {
    int count = table->instance->activity_count;
    Error note = {0};
    error_append(&note, "%d %s%s", count, table->form == FORM_ARCS ? "arc" : "task",
                 count == 1 ? "" : "s");
    add_roles(table, &note);
    int unread = add_ignored(table, &note);
    unread += add_omitted(table, &note);
    /* Nothing is guessed of a table that maxnpv wrote, unless someone has added to it. */
    if (!table->exact || unread > 0 || table->reading->is_inspected) {
        TABLE_WARN(table, table->header.row, "read as: %s", note.message);
    }
}
