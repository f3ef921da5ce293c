/* Which rows may be work, as far as each shows by itself. */
#include "formats/sheet/words.h"
#include "formats/table/rows/block.h"
#include "formats/table/rows/steps.h"
#include "formats/table/site/steps.h"

#include <string.h>

static bool is_total_word(const char *text) {
    return vocabulary_sense(TOPIC_TOTAL, text, ENGLISH) != NO_SENSE;
}

/* In its id or its name; or in any cell, where it has neither. */
static bool mentions_total(const Table *table, const GridRow *row) {
    const char *id = table_text(table, row, ROLE_ID);
    const char *name = table_text(table, row, ROLE_NAME);
    for (int i = 0; i < row->cell_count; i++) {
        const char *text = grid_cells(table->grid, row)[i].text;
        bool is_label = text == id || text == name || (id[0] == '\0' && name[0] == '\0');
        if (is_label && (is_total_word(text) || strcasestr(text, "total") != NULL)) {
            return true;
        }
    }
    return false;
}

static Role key_role(const Table *table) {
    return table->form == FORM_ARCS ? ROLE_FROM : ROLE_ID;
}

/* A task may be called "Total station survey", but it has an id and a duration. */
static bool is_total(const Table *table, const GridRow *row) {
    if (table->exact || !words_mean_none(table_text(table, row, ROLE_PREDECESSORS)) ||
        (table->form == FORM_ARCS && !table_is_blank(table, row, ROLE_TO))) {
        return false;
    }
    const char *key = table_text(table, row, key_role(table));
    bool outlined =
        !table_is_blank(table, row, ROLE_OUTLINE) || !table_is_blank(table, row, ROLE_WBS);
    if (is_total_word(key) || (!outlined && is_total_word(table_text(table, row, ROLE_NAME)))) {
        return true;
    }
    bool is_bare = key[0] == '\0' || (!outlined && table_is_blank(table, row, ROLE_DURATION));
    return is_bare && mentions_total(table, row);
}

/* A heading, or a note below the table. */
static bool is_remark(const Table *table, const GridRow *row) {
    const char *key = table_text(table, row, key_role(table));
    bool keyed_by_name =
        table->header.meanings[ROLE_ID].role != ROLE_ID && table->form == FORM_TASKS;
    if (key[0] != '\0') {
        bool is_prose =
            strchr("#`*=_", key[0]) != NULL || (!keyed_by_name && strchr(key, ' ') != NULL);
        return row->cell_count == 1 && is_prose;
    }
    return table_is_blank(table, row, ROLE_DURATION) &&
           table_is_blank(table, row, ROLE_PREDECESSORS) && table_lacks_money(table, row) &&
           table_is_blank(table, row, ROLE_OUTLINE);
}

/* A list of holidays may run on below the last task. */
static bool holds_only_settings(const Table *table, const GridRow *row) {
    for (int i = 0; i < row->cell_count; i++) {
        if (!table_is_setting(table, &grid_cells(table->grid, row)[i])) {
            return false;
        }
    }
    return true;
}

static bool repeats_header(const Table *table, const GridRow *row, Role role) {
    const char *text = table_text(table, row, role);
    bool repeats = false;
    for (const GridRow *own = table->header.row; own < table->header.body; own++) {
        repeats |= text[0] != '\0' && strcmp(text, table_text(table, own, role)) == 0;
    }
    return repeats;
}

/* As GanttProject's list of resources does, after a gap. */
static bool begins_other_table(const Table *table, const GridRow *row) {
    bool follows_gap = row->line > row[-1].line + row[-1].further_lines + 1;
    return table->count > 0 && follows_gap && repeats_header(table, row, ROLE_ID) &&
           !repeats_header(table, row, ROLE_DURATION) &&
           strpbrk(table_text(table, row, ROLE_DURATION), "0123456789") == NULL;
}

static bool is_work(Table *table, const GridRow *row) {
    if (repeats_header(table, row, ROLE_DURATION) || holds_only_settings(table, row)) {
        return false;
    }
    if (is_total(table, row)) {
        if (table_first(table, WARN_TOTAL)) {
            TABLE_WARN(table, row, "rows of totals, such as this, are left out");
        }
        table_omit(table, row, ROW_TOTAL);
        return false;
    }
    if (is_remark(table, row)) {
        if (table_first(table, WARN_REMARK)) {
            TABLE_WARN(table, row, "rows that hold only a remark, such as \"%.60s\", are left out",
                       grid_cells(table->grid, row)[0].text);
        }
        table_omit(table, row, ROW_REMARK);
        return false;
    }
    return true;
}

/* A delimiter in a cell without quotes shifts the rest of the row. Only a list of links in the
 * last column can be put together again. */
static bool check_width(const Table *table, const GridRow *row, Error *error) {
    const Header *header = &table->header;
    const Cell *last = &grid_cells(table->grid, row)[row->cell_count - 1];
    /* Blank cells at the end count only where other rows do not have them too. */
    bool shifted =
        last->column >= header->row->width ||
        (row->width > header->row->width && table->entries[0].row->width == header->row->width);
    if (table->grid->delimiter == 0 || !shifted ||
        header->last_column == header->columns[ROLE_PREDECESSORS] ||
        header->last_column == header->columns[ROLE_SUCCESSORS]) {
        return true;
    }
    return FAIL_AT(error, table_place(table, row),
                   "the row has more cells than the header, ending in \"%.40s\"; put a cell that "
                   "holds the delimiter in quotes",
                   last->text);
}

static void add_entry(Table *table, const GridRow *row) {
    table->entries[table->count++] = (Entry){
        .row = row,
        .id = table_text(table, row, ROLE_ID),
        .first_link = NO_LINK,
        .parent = NO_ENTRY,
        .first_child = NO_ENTRY,
        .next_sibling = NO_ENTRY,
    };
}

static void leave_out_rest(Table *table, const GridRow *row, const GridRow *end) {
    if (row < end) {
        TABLE_WARN(table, row, "another table begins here, and is left out");
    }
    for (; row < end; row++) {
        table_omit(table, row, ROW_OF_OTHER_TABLE);
    }
}

bool table_collect_rows(Table *table, Error *error) {
    const GridRow *end = table->grid->rows + table->grid->row_count;
    table->entries = ARENA_ARRAY(&table->arena, Entry, end - table->header.row);
    table->mode_column = table_find_mode_column(table);
    if (table->mode_column != NO_COLUMN) {
        table->further = ARENA_ARRAY(&table->arena, Entry, end - table->header.row);
    }
    if (table->arena.failed) {
        return FAIL_MEMORY(error);
    }
    const GridRow *row = table->header.body;
    for (; row < end && !begins_other_table(table, row); row++) {
        if (!is_work(table, row)) {
            continue;
        }
        if (!table_take_further_mode(table, row)) {
            add_entry(table, row);
        }
        if (!check_width(table, row, error)) {
            return false;
        }
    }
    leave_out_rest(table, row, end);
    return table->count > 0 ||
           FAIL_AT(error, header_place(&table->header), "the table has no tasks below its header");
}

/* It has no label, or one such as "Total for the site". */
void table_drop_last_total(Table *table) {
    const Entry *last = &table->entries[table->count - 1];
    double sum = 0;
    for (const Entry *entry = table->entries; entry < last; entry++) {
        sum += entry->cost;
    }
    bool unlabelled = table_has(table, key_role(table)) &&
                      table_is_blank(table, last->row, key_role(table)) &&
                      table_is_blank(table, last->row, ROLE_NAME);
    bool labelled = table->form == FORM_TASKS && !table->exact &&
                    mentions_total(table, last->row) &&
                    table_is_blank(table, last->row, ROLE_PREDECESSORS);
    if ((unlabelled || labelled) && block_has_cost_of(&(Block){.cost = sum}, last)) {
        TABLE_WARN(table, last->row, "this row is the total of the others, and is left out");
        table_omit(table, last->row, ROW_TOTAL);
        table->count--;
    }
}
