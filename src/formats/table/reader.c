#include "formats/table/reader.h"

#include "formats/sheet/delimited.h"
#include "formats/sheet/xlsx.h"
#include "formats/table/checks/steps.h"
#include "formats/table/columns/steps.h"
#include "formats/table/header.h"
#include "formats/table/rows/steps.h"
#include "formats/table/site/steps.h"

/* A workbook may list its links on a sheet of their own, as P6 does. */
typedef struct {
    Grid grid;
    Header header;
} LinkSheet;

static bool find_link_sheet(Table *table, LinkSheet *sheet, Error *error) {
    const Header *header = &table->header;
    GridJudge judge = header_judge_of_links();
    if (table->grid->sheet == NULL || header->is_settled[ROLE_PREDECESSORS] ||
        header_has(header, ROLE_FROM) || !header_has(header, ROLE_DURATION)) {
        return true;
    }
    if (!xlsx_read_other(&sheet->grid, table->grid->sheet, table->reading, &judge, error)) {
        return false;
    }
    if (sheet->grid.row_count == 0) {
        return true;
    }
    Error name;
    error_set(&name, MAXNPV_OK, "%s, sheet \"%.40s\"", table->grid->file, sheet->grid.sheet);
    sheet->grid.file = arena_copy_text(&table->arena, name.message);
    table->link_sheet = &sheet->header;
    return header_find_of_links(&sheet->header, &sheet->grid, &table->arena, error);
}

/* What the header says. */
static bool read_header(Table *table, LinkSheet *sheet, Error *error) {
    if (!header_find(&table->header, table->grid, table->reading->options, &table->arena, error) ||
        !find_link_sheet(table, sheet, error) || !table_settle_roles(table, error) ||
        !table_read_settings(table, error) || !table_find_demands(table, error)) {
        return false;
    }
    table_settle_money(table);
    return true;
}

/* The rows that may be work, and the roles that their cells decide. */
static bool read_entries(Table *table, Error *error) {
    if (!table_collect_rows(table, error) || !table_read_money(table, error)) {
        return false;
    }
    table_drop_last_total(table);
    return table_index_columns(table, error) && table_check_key_cells(table, error) &&
           table_weigh_durations(table, error) && table_name_rows(table, error) &&
           table_find_link_columns(table, error);
}

/* Which of those rows are tasks. */
static bool sort_entries(Table *table, Error *error) {
    table_estimate_durations(table);
    if (!table_read_links(table, error) || !table_join_links(table, error) ||
        !table_read_outline(table, error) || !table_find_sums(table, error)) {
        return false;
    }
    table_leave_out_idle_rows(table);
    return table_check_ids(table, error) && table_check_cells(table, error);
}

static bool build_instance(Table *table, Error *error) {
    return table_admit_site_columns(table, error) && table_admit_estimates(table, error) &&
           table_read_sites(table, error) && table_add_activities(table, error) &&
           table_add_links(table, error);
}

static bool check_reading(Table *table, Error *error) {
    if (!table_check_money(table, error) || !table_check_unread(table, error)) {
        return false;
    }
    table_check_dates(table);
    table_doubt_summaries(table);
    table_doubt_calendars(table);
    table_note_reading(table);
    return true;
}

static bool read_grid(Instance *instance, const Grid *grid, Reading *reading, Error *error) {
    Table table = {
        .grid = grid, .reading = reading, .instance = instance, .options = *reading->options};
    LinkSheet sheet = {.grid = {.file = grid->file}};
    bool ok = read_header(&table, &sheet, error) && read_entries(&table, error) &&
              sort_entries(&table, error) && build_instance(&table, error) &&
              check_reading(&table, error) && table_complete_money(&table, error);
    reading->is_planners_table = ok && !table.exact;
    grid_release(&sheet.grid);
    table_finish(&table);
    return ok;
}

bool table_read_text(Instance *instance, Reading *reading, Error *error) {
    Grid grid = {.file = reading->place.file, .callbacks = reading->notes->callbacks};
    GridJudge judge = header_judge(reading->options);
    bool ok = delimited_read(&grid, reading->text, &judge, error) &&
              read_grid(instance, &grid, reading, error);
    grid_release(&grid);
    return ok;
}

bool table_read_workbook(Instance *instance, Reading *reading, Error *error) {
    Grid grid = {.file = reading->place.file, .callbacks = reading->notes->callbacks};
    GridJudge judge = header_judge(reading->options);
    bool ok =
        xlsx_read(&grid, reading, &judge, error) && read_grid(instance, &grid, reading, error);
    grid_release(&grid);
    return ok;
}
