#include "formats/table/columns/table.h"

#include "formats/sheet/csv_writer.h"
#include "formats/sheet/words.h"
#include "formats/table/words/amount.h"

#include <stdlib.h>

const Terms *table_dating(const Table *table) {
    const Terms *overrides = table->reading->overrides;
    return terms_has(overrides, TERM_START_DATE) ? overrides : &table->instance->given;
}

const Cell *table_role_cell(const Table *table, const GridRow *row, Role role) {
    return grid_cell(table->grid, row, table->header.columns[role]);
}

/* An amount or a payment that rows share is there only once. */
const char *table_text(const Table *table, const GridRow *row, Role role) {
    const Cell *cell = table_role_cell(table, row, role);
    bool is_whole =
        (role == ROLE_COST || role == ROLE_VALUE) && table->header.meanings[role].role == role;
    return cell->is_merged && (is_whole || role == ROLE_PAYMENT) ? "" : csv_unguard(cell->text);
}

const char *table_entry_text(const Table *table, int entry, int column) {
    return csv_unguard(grid_cell(table->grid, table->entries[entry].row, column)->text);
}

bool table_lacks_money(const Table *table, const GridRow *row) {
    bool lacks = true;
    for (Role role = ROLE_COST; role <= ROLE_VALUE; role++) {
        lacks &=
            table_is_blank(table, row, role) || amount_guess(table_text(table, row, role)) == 0;
    }
    return lacks;
}

bool table_uses(const Table *table, Role role) {
    for (int k = 0; table_has(table, role) && k < table->count; k++) {
        if (!table_is_blank(table, table->entries[k].row, role)) {
            return true;
        }
    }
    return false;
}

const char *table_label(const Table *table, const Entry *entry) {
    const char *name = table_text(table, entry->row, ROLE_NAME);
    return name[0] != '\0' ? name : entry->id;
}

/* Counts where the lists are not yet there. */
static void list_filled(Table *table) {
    for (int k = 0; k < table->count; k++) {
        const GridRow *row = table->entries[k].row;
        for (int i = 0; i < row->cell_count; i++) {
            const Cell *cell = &grid_cells(table->grid, row)[i];
            Column *column = &table->header.all[cell->column];
            if (words_mean_none(cell->text)) {
                continue;
            }
            if (column->filled != NULL) {
                column->filled[column->filled_count] = k;
            }
            column->filled_count++;
        }
    }
}

bool table_index_columns(Table *table, Error *error) {
    list_filled(table);
    for (Column *column = table->header.all; column < table->header.all + table->header.width;
         column++) {
        column->filled = ARENA_ARRAY(&table->arena, int, column->filled_count + 1);
        column->filled_count = 0;
    }
    if (table->arena.failed) {
        return FAIL_MEMORY(error);
    }
    list_filled(table);
    return true;
}

int table_count_cells(const Table *table, int column, CellTest *test) {
    const Column *own = &table->header.all[column];
    int count = 0;
    for (int k = 0; k < own->filled_count; k++) {
        count += test(table, table_entry_text(table, own->filled[k], column));
    }
    return count;
}

bool table_all_cells(const Table *table, int column, CellTest *test) {
    const Column *own = &table->header.all[column];
    bool all = own->filled_count > 0;
    for (int k = 0; all && k < own->filled_count; k++) {
        all = test(table, table_entry_text(table, own->filled[k], column));
    }
    return all;
}

Place table_place(const Table *table, const GridRow *row) {
    return (Place){table->grid->file, row->line};
}

bool table_refuse(const Table *table, const GridRow *row, Error *error) {
    error->code = error_is_transient(error) ? error->code : MAXNPV_ERROR_INPUT;
    error_locate(error, table_place(table, row));
    return false;
}

bool table_first(Table *table, Warning warning) {
    bool first = (table->warned >> warning & 1U) == 0;
    table->warned |= 1U << warning;
    return first;
}

void table_omit(Table *table, const GridRow *row, RowUse use) {
    Omitted *omitted = &table->omitted[use];
    long line = row->line;
    for (int k = 0; k < MOST_NOTED_LINES && k <= omitted->count; k++) {
        if (k == omitted->count || line < omitted->lines[k]) {
            long later = omitted->lines[k];
            omitted->lines[k] = line;
            line = later;
        }
    }
    omitted->count++;
}

void table_finish(Table *table) {
    grid_dates_release(&table->dates);
    names_release(&table->ids);
    free(table->links);
    buffer_release(&table->scratch);
    arena_release(&table->arena);
}
