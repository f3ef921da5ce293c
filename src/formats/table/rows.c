/* Which rows are work, and what each is called. */
#include "base/text.h"
#include "formats/sheet/words.h"
#include "formats/table/table.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

static const char total_words[] = "total|totals|subtotal|grandtotal|projecttotal|totalcost|sum|"
                                  "summe|gesamt|totaal|合计|总计|小计";

static bool is_total_word(const char *text) {
    char key[HEADER_KEY_SIZE];
    return words_include(total_words, header_key(text, strlen(text), key));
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

static bool is_blank(const Table *table, const GridRow *row, Role role) {
    return table_text(table, row, role)[0] == '\0';
}

static Role key_role(const Table *table) {
    return table->form == FORM_ARCS ? ROLE_FROM : ROLE_ID;
}

/* A task may be called "Total station survey", but it has an id and a duration. */
static bool is_total(const Table *table, const GridRow *row) {
    if (table->exact || !words_mean_none(table_text(table, row, ROLE_PREDECESSORS)) ||
        (table->form == FORM_ARCS && !is_blank(table, row, ROLE_TO))) {
        return false;
    }
    const char *key = table_text(table, row, key_role(table));
    bool outlined = !is_blank(table, row, ROLE_OUTLINE) || !is_blank(table, row, ROLE_WBS);
    if (is_total_word(key) || (!outlined && is_total_word(table_text(table, row, ROLE_NAME)))) {
        return true;
    }
    bool is_bare = key[0] == '\0' || (!outlined && is_blank(table, row, ROLE_DURATION));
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
    return is_blank(table, row, ROLE_DURATION) && is_blank(table, row, ROLE_PREDECESSORS) &&
           is_blank(table, row, ROLE_COST) && is_blank(table, row, ROLE_VALUE) &&
           is_blank(table, row, ROLE_OUTLINE);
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

static bool is_work(Table *table, const GridRow *row) {
    const char *title = table_text(table, table->header.row, ROLE_DURATION);
    Notes *notes = table->reading->notes;
    if (strcmp(table_text(table, row, ROLE_DURATION), title) == 0 ||
        holds_only_settings(table, row)) {
        return false;
    }
    if (is_total(table, row)) {
        if (table_first(table, WARN_TOTAL)) {
            notes_warn(notes, table_place(table, row),
                       "rows of totals, such as this, are left out");
        }
        return false;
    }
    if (is_remark(table, row)) {
        if (table_first(table, WARN_REMARK)) {
            notes_warn(notes, table_place(table, row),
                       "rows that hold only a remark, such as \"%.60s\", are left out",
                       grid_cells(table->grid, row)[0].text);
        }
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
    for (const GridRow *row = table->header.body; row < end; row++) {
        if (!is_work(table, row)) {
            continue;
        }
        if (!table_take_further_mode(table, row)) {
            table->entries[table->count++] = (Entry){
                .row = row,
                .id = table_text(table, row, ROLE_ID),
                .parent = NO_ENTRY,
                .first_child = NO_ENTRY,
                .next_sibling = NO_ENTRY,
            };
        }
        if (!check_width(table, row, error)) {
            return false;
        }
    }
    return table->count > 0 || FAIL_AT(error, table_place(table, table->header.row),
                                       "the table has no tasks below its header");
}

/* A total that shows itself by its sum: it has no label, or one such as "Total for the site". */
static void drop_bare_total(Table *table) {
    const Entry *last = &table->entries[table->count - 1];
    double sum = 0;
    for (const Entry *entry = table->entries; entry < last; entry++) {
        sum += entry->cost;
    }
    bool unlabelled =
        is_blank(table, last->row, key_role(table)) && is_blank(table, last->row, ROLE_NAME);
    bool labelled = table->form == FORM_TASKS && !table->exact &&
                    mentions_total(table, last->row) &&
                    is_blank(table, last->row, ROLE_PREDECESSORS);
    if ((unlabelled || labelled) && sum > 0 && fabs(last->cost - sum) <= 1e-4 * sum) {
        notes_warn(table->reading->notes, table_place(table, last->row),
                   "this row is the total of the others, and is left out");
        table->count--;
    }
}

/* As in cells copied from MS Project, whose ids are not a column but the rows' numbers. */
static bool links_by_row_number(const Table *table) {
    bool any = false;
    for (int k = 0; k < table->count; k++) {
        const char *links = table_text(table, table->entries[k].row, ROLE_PREDECESSORS);
        bool numbered = isdigit((unsigned char)links[0]);
        if (isdigit((unsigned char)table->entries[k].id[0]) ||
            (!numbered && !words_mean_none(links))) {
            return false;
        }
        any |= numbered && strcmp(links, "0") != 0;
    }
    return any && table->header.meanings[ROLE_ID].role != ROLE_ID;
}

static bool number_rows(Table *table, Error *error) {
    const GridRow *first = table->entries[0].row;
    for (int k = 0; k < table->count; k++) {
        Entry *entry = &table->entries[k];
        char id[NUMBER_TEXT_SIZE];
        if (entry->row->line != first->line + k) {
            return FAIL_AT(error, table_place(table, entry->row),
                           "the predecessors are numbers, but the table has no id column, and a "
                           "gap above this row leaves its number unclear; add an id column");
        }
        entry->id = arena_copy_text(&table->arena, number_to_text(k + 1, id));
    }
    table->header.columns[ROLE_NAME] =
        table->header.columns[table_has(table, ROLE_NAME) ? ROLE_NAME : ROLE_ID];
    notes_warn(table->reading->notes, table_place(table, first),
               "the table has no id column, so tasks are numbered from 1, beginning with this one");
    return !table->arena.failed || FAIL_MEMORY(error);
}

bool table_name_rows(Table *table, Error *error) {
    drop_bare_total(table);
    if (table->form == FORM_ARCS) {
        return true;
    }
    if (links_by_row_number(table) && !number_rows(table, error)) {
        return false;
    }
    for (int k = 0; k < table->count; k++) {
        const Entry *entry = &table->entries[k];
        Place place = table_place(table, entry->row);
        if (entry->id[0] == '\0') {
            return FAIL_AT(error, place, "the id, in the column \"%.40s\", is blank",
                           table_text(table, table->header.row, ROLE_ID));
        }
        int number = names_add(&table->ids, entry->id);
        if (number < 0) {
            return FAIL_MEMORY(error);
        }
        if (number != k) {
            return FAIL_AT(
                error, place, "task id \"%.80s\" is used twice, first on line %ld%s", entry->id,
                table->entries[number].row->line,
                table->mode_column == NO_COLUMN
                    ? ""
                    : "; the modes of a task stand right below each other, numbered 1, 2, 3");
        }
    }
    return true;
}
