/* A task's further modes: the rows right below it that a column "mode" numbers 2, 3 and so on, and
 * that repeat its id or have none. Other tables may have such a column for their own ends. */
#include "formats/table/columns/times.h"
#include "formats/table/site/steps.h"
#include "formats/table/words/amount.h"

#include <math.h>
#include <string.h>
#include <strings.h>

int table_find_mode_column(const Table *table) {
    const GridRow *header = table->header.row;
    for (int i = 0; table->form == FORM_TASKS && i < header->cell_count; i++) {
        const Cell *cell = &grid_cells(table->grid, header)[i];
        if (strcasecmp(cell->text, "mode") == 0) {
            return cell->column;
        }
    }
    return NO_COLUMN;
}

/* 0 where the cell holds no number. */
static double mode_number(const Table *table, const GridRow *row) {
    double number = amount_guess(grid_cell(table->grid, row, table->mode_column)->text);
    return isnan(number) ? 0 : number;
}

bool table_take_further_mode(Table *table, const GridRow *row) {
    if (table->mode_column == NO_COLUMN || table->count == 0) {
        return false;
    }
    Entry *task = &table->entries[table->count - 1];
    const char *id = table_text(table, row, ROLE_ID);
    if ((id[0] != '\0' && strcmp(id, task->id) != 0) || mode_number(table, task->row) > 1 ||
        mode_number(table, row) != task->further_count + 2) {
        return false;
    }
    if (task->further_count++ == 0) {
        task->first_further = table->further_count;
    }
    table->further[table->further_count++] = (Entry){.row = row, .id = task->id};
    return true;
}

/* A name may say what the mode is. */
static bool check_shared_cells(const Table *table, const Entry *task, const GridRow *row,
                               Error *error) {
    const int *columns = table->header.columns;
    for (Role role = 0; role < ROLE_COUNT; role++) {
        const char *text = table_text(table, row, role);
        bool is_own = columns[role] == columns[ROLE_DURATION] ||
                      columns[role] == columns[ROLE_COST] || columns[role] == columns[ROLE_NAME] ||
                      role == ROLE_DURATION_UNIT || role == ROLE_QUANTITY;
        if (!is_own && text[0] != '\0' && strcmp(text, table_text(table, task->row, role)) != 0) {
            return FAIL_AT(error, table_place(table, row),
                           "modes differ only in duration, cost and demands; give \"%.40s\" in the "
                           "first row of task \"%.80s\"",
                           table_title(table, role), task->id);
        }
    }
    return true;
}

static bool add_mode(Table *table, const Entry *task, const Entry *mode, Error *error) {
    bool has_cost = table_text(table, mode->row, ROLE_COST)[0] != '\0';
    int duration = 0;
    return table_round(table, mode->row, mode->periods, &duration, error) &&
           instance_add_mode(table->instance, task->task, duration,
                             has_cost ? mode->cost : task->cost, error) &&
           table_read_demands(table, task, mode->row, error);
}

static bool read_further(Table *table, const Entry *task, Entry *mode, Error *error) {
    if (!check_shared_cells(table, task, mode->row, error) ||
        !table_read_duration(table, mode, error)) {
        return false;
    }
    if (mode->elapsed != task->elapsed) {
        return FAIL_AT(error, table_place(table, mode->row),
                       "the modes of task \"%.80s\" share a calendar, so all or none of them must "
                       "be in elapsed time",
                       task->id);
    }
    return add_mode(table, task, mode, error);
}

static void doubt_lone_mode(Table *table, const Entry *entry) {
    bool is_meant = table->further_count > 0 || table->demands != NULL;
    if (is_meant && mode_number(table, entry->row) > 1 && table_first(table, WARN_MODE)) {
        notes_warn(table->reading->notes, table_place(table, entry->row),
                   "\"%.40s\" is read as a task of its own; a further mode has the id of the row "
                   "above it, or none",
                   entry->id);
    }
}

bool table_read_modes(Table *table, const Entry *entry, Error *error) {
    if (!entry_is_task(entry) && entry->further_count > 0) {
        return FAIL_AT(error, table_place(table, entry->row),
                       "summary \"%.80s\" has modes; give them to its tasks", entry->id);
    }
    /* Only a table that was written from an instance can mean a list of one mode. */
    bool has_one = table->exact && entry_is_task(entry) && mode_number(table, entry->row) == 1;
    if (entry->further_count == 0 && !has_one) {
        doubt_lone_mode(table, entry);
        return table_read_demands(table, entry, entry->row, error);
    }
    bool ok = add_mode(table, entry, entry, error);
    for (int k = 0; ok && k < entry->further_count; k++) {
        ok = read_further(table, entry, &table->further[entry->first_further + k], error);
    }
    return ok;
}
