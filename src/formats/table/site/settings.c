/* Reads the columns of settings, whose values may stand in any row. */
#include "formats/sheet/csv_writer.h"
#include "formats/table/site/steps.h"

#include <string.h>

/* The order of reading. The start date says what other cells mean, and the parts of the instance's
 * calendar change the one that it names. */
typedef enum { STAGE_DEFINITIONS, STAGE_CALENDAR, STAGE_REST, STAGE_COUNT } Stage;

static bool is_same(const Setting *first, const Setting *second) {
    return first->kind == second->kind && first->id == second->id &&
           strcmp(first->name, second->name) == 0;
}

static Stage stage_of(const Setting *setting) {
    if (setting->kind == SETTING_CALENDAR_PART ||
        is_same(setting, &(Setting){SETTING_TERM, TERM_START_DATE, ""})) {
        return STAGE_DEFINITIONS;
    }
    return is_same(setting, &(Setting){SETTING_LIST, LIST_CALENDAR, ""}) ? STAGE_CALENDAR
                                                                         : STAGE_REST;
}

/* PARAM_DATE or PARAM_MOMENT where the value may hold dates, else PARAM_TEXT. */
static ParamKind kind_of_times(const Table *table, const Setting *setting) {
    if (setting_is_list(setting) && setting->id != LIST_WEEKDAYS) {
        return setting->id == LIST_PAYMENT_DATES ? PARAM_MOMENT : PARAM_DATE;
    }
    ParamKind kind = setting->kind == SETTING_TERM ? setting_row(setting)->kind : PARAM_TEXT;
    return kind == PARAM_DATE || (kind == PARAM_MOMENT && table_is_dated(table)) ? kind
                                                                                 : PARAM_TEXT;
}

/* `values` holds, by column, the first value so far, or NULL. */
static bool check_single(const Table *table, const char **values, int column, Error *error) {
    const Setting *setting = &table->settings[column];
    const Param *row = setting_row(setting);
    for (int other = 0; setting->kind != SETTING_NAME && other <= table->header.last_column;
         other++) {
        if (values[other] == NULL || !is_same(setting, &table->settings[other])) {
            continue;
        }
        return row != NULL ? FAIL(error, MAXNPV_ERROR_INPUT, "%s has two columns", row->name)
                           : FAIL(error, MAXNPV_ERROR_INPUT, "factor \"%.80s\" has two columns",
                                  setting->name);
    }
    return true;
}

/* Without a start date, the number behind a workbook's date counts as a period. */
static void doubt_period(const Table *table, const GridRow *row, int column, const Param *param) {
    const Cell *cell = grid_cell(table->grid, row, column);
    if (cell->is_date && param->kind == PARAM_MOMENT && !table_is_dated(table)) {
        notes_warn(table->reading->notes, table_place(table, row),
                   "%s is formatted as a date, but is read as period %s; add --start-date",
                   param->name, cell->text);
    }
}

static bool apply(Table *table, const GridRow *row, int column, const char **values, Error *error) {
    const Setting *setting = &table->settings[column];
    const Param *param = setting_row(setting);
    const char *value = csv_unguard(grid_cell(table->grid, row, column)->text);
    ParamKind kind = kind_of_times(table, setting);
    const char *text = kind == PARAM_TEXT
                           ? value
                           : grid_dates_text(&table->dates, row, column, param->name, kind, error);
    if (text == NULL) {
        return false;
    }
    bool is_first = values[column] == NULL;
    if ((is_first && !check_single(table, values, column, error)) ||
        !setting_apply(setting, table->instance, text, is_first, error)) {
        return table_refuse(table, row, error);
    }
    if (param != NULL) {
        doubt_period(table, row, column, param);
        term_lines_note(&table->reading->term_lines, param->name, row->line);
    }
    values[column] = value;
    return true;
}

static bool read_cell(Table *table, const GridRow *row, const Cell *cell, const char **values,
                      Error *error) {
    const char *known = values[cell->column];
    const char *value = csv_unguard(cell->text);
    if (known != NULL && strcmp(known, value) == 0) {
        return true;
    }
    if (known != NULL && !setting_is_list(&table->settings[cell->column])) {
        return FAIL_AT(error, table_place(table, row), "%.80s is both \"%.80s\" and \"%.80s\"",
                       grid_cell(table->grid, table->header.row, cell->column)->text, known, value);
    }
    if (table->settings[cell->column].kind == SETTING_LIMIT) {
        values[cell->column] = value;
        return table_read_limit(table, row, cell, known == NULL, error);
    }
    return apply(table, row, cell->column, values, error);
}

static bool read_stage(Table *table, Stage stage, const char **values, Error *error) {
    const Grid *grid = table->grid;
    bool ok = true;
    for (const GridRow *row = table->header.body; ok && row < grid->rows + grid->row_count; row++) {
        for (int i = 0; ok && i < row->cell_count; i++) {
            const Cell *cell = &grid_cells(grid, row)[i];
            if (table_is_setting(table, cell) &&
                stage_of(&table->settings[cell->column]) == stage) {
                ok = read_cell(table, row, cell, values, error);
            }
        }
    }
    return ok;
}

bool table_read_settings(Table *table, Error *error) {
    const Grid *grid = table->grid;
    const GridRow *header = table->header.row;
    int width = table->header.last_column + 1;
    const char **values = ARENA_ARRAY(&table->arena, const char *, width);
    table->settings = ARENA_ARRAY(&table->arena, Setting, width);
    if (table->arena.failed) {
        return FAIL_MEMORY(error);
    }
    for (int i = 0; i < header->cell_count; i++) {
        const Cell *cell = &grid_cells(grid, header)[i];
        table->settings[cell->column] = setting_of_header(cell->text);
        table->exact |= table->settings[cell->column].kind == SETTING_NAME;
    }
    if (table->exact && grid->delimiter == ',' && table->options.decimal == DECIMAL_AUTO) {
        table->options.decimal = DECIMAL_POINT;
    }
    table->dates =
        (GridDates){.grid = grid, .header = header, .order = (DateOrder)table->options.date_order};
    bool ok = true;
    for (Stage stage = 0; ok && stage < STAGE_COUNT; stage++) {
        ok = read_stage(table, stage, values, error);
    }
    return ok;
}

void table_doubt_calendars(const Table *table) {
    const Instance *instance = table->instance;
    bool used[MOST_CALENDARS + 1] = {false};
    used[instance->calendar] = true;
    for (int k = 0; table->sites != NULL && k < table->count; k++) {
        used[table->sites[k].calendar] = true;
    }
    for (int k = 0; k < instance->link_count; k++) {
        used[instance->links[k].calendar] = true;
    }
    for (int column = 0; !table->exact && column <= table->header.last_column; column++) {
        const Setting *setting = &table->settings[column];
        bool defines = setting->kind == SETTING_CALENDAR_PART;
        int number =
            defines ? names_find(&instance->calendars.names, setting->name) + 1 : NO_CALENDAR;
        if (number != NO_CALENDAR && !used[number]) {
            notes_warn(
                table->reading->notes, table_place(table, table->header.row),
                "the table defines the calendar \"%.40s\", but nothing in it has that calendar",
                setting->name);
            return;
        }
    }
}
