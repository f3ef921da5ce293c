#include "formats/table/rows/nesting.h"

#include "base/text.h"
#include "formats/input/limits.h"

#include <math.h>
#include <string.h>

/* The rows that the next may stand below, from the top down. */
typedef struct {
    int entries[MOST_NESTING];
    double levels[MOST_NESTING];
    int depth;
} Stack;

static bool push(const Table *table, Tree *tree, Stack *stack, int entry, double level,
                 Error *error) {
    if (stack->depth == MOST_NESTING) {
        return FAIL_AT(error, table_place(table, table->entries[entry].row),
                       "the outline is deeper than the limit of %d levels", MOST_NESTING);
    }
    tree->above[entry] = stack->depth == 0 ? NO_ENTRY : stack->entries[stack->depth - 1];
    stack->levels[stack->depth] = level;
    stack->entries[stack->depth++] = entry;
    return true;
}

/* "2.1" lies under "2", and under "2.0". */
static bool is_below(const char *code, const char *above) {
    size_t length = strlen(above);
    length -= length > 2 && strcmp(above + length - 2, ".0") == 0 ? 2 : 0;
    length -= length > 1 && above[length - 1] == '.';
    return length > 0 && strncmp(code, above, length) == 0 && code[length] == '.' &&
           strcmp(code, above) != 0;
}

static bool holds_codes(const Table *table, int column) {
    for (int k = 1; k < table->count; k++) {
        if (is_below(table_entry_text(table, k, column), table_entry_text(table, k - 1, column))) {
            return true;
        }
    }
    return false;
}

/* A spacer interrupts nothing. */
static bool is_spacer(const Table *table, int entry) {
    const GridRow *row = table->entries[entry].row;
    return table_is_blank(table, row, ROLE_DURATION) && table_is_blank(table, row, ROLE_NAME) &&
           table->entries[entry].cost == 0 && !table->entries[entry].is_linked;
}

static bool nest_by_codes(const Table *table, Tree *tree, Error *error) {
    Stack stack = {0};
    bool ok = true;
    for (int k = 0; ok && k < table->count; k++) {
        const char *code = table_entry_text(table, k, tree->column);
        if (code[0] == '\0' && is_spacer(table, k)) {
            continue;
        }
        while (stack.depth > 0 &&
               !is_below(code,
                         table_entry_text(table, stack.entries[stack.depth - 1], tree->column))) {
            stack.depth--;
        }
        ok = push(table, tree, &stack, k, 0, error);
    }
    return ok;
}

static bool find_repeats(const Table *table, Tree *tree, Error *error) {
    Names codes = {0};
    bool ok = true;
    for (int k = 0; ok && !tree->has_repeats && k < table->count; k++) {
        const char *code = table_entry_text(table, k, tree->column);
        int known = codes.count;
        ok = names_add(&codes, code) >= 0;
        tree->has_repeats = codes.count == known && code[0] != '\0';
    }
    names_release(&codes);
    return ok || FAIL_MEMORY(error);
}

int table_row_kind(const Table *table, int entry, int column) {
    return vocabulary_sense(TOPIC_KIND, table_entry_text(table, entry, column), ENGLISH);
}

static bool is_marked(const Table *table, int k, int column) {
    const Entry *entry = &table->entries[k];
    return table_row_kind(table, k, column) == KIND_SUMMARY ||
           (table_is_blank(table, entry->row, ROLE_DURATION) && isnan(entry->periods) &&
            entry->cost == 0 && entry->value == 0 && !table_is_blank(table, entry->row, ROLE_NAME));
}

/* NaN for a row that has none. One space is a slip of the hand, so an indent counts in steps. */
static double level_of(const Table *table, const Tree *tree, int entry) {
    const GridRow *row = table->entries[entry].row;
    const Cell *cell = grid_cell(table->grid, row, tree->column);
    double level = NAN;
    switch (tree->way) {
    case BY_GROUPING:
        return row->level;
    case BY_NAME_INDENT:
    case BY_ID_INDENT:
        return cell->text[0] == '\0' ? NAN : floor((double)cell->indent / INDENT_STEP);
    case BY_MARKS:
        return !is_marked(table, entry, tree->column);
    default:
        return text_to_number(cell->text, &level) && level == floor(level) ? level : NAN;
    }
}

static bool nest_by_levels(const Table *table, Tree *tree, Error *error) {
    Stack stack = {0};
    bool ok = true;
    for (int k = 0; ok && k < table->count; k++) {
        double level = level_of(table, tree, k);
        if (isnan(level) && tree->way == BY_OUTLINE && !is_spacer(table, k)) {
            return FAIL_AT(error, table_place(table, table->entries[k].row),
                           "the outline level must be a whole number, not \"%.40s\"; --column "
                           "outline= ignores that column",
                           table_entry_text(table, k, tree->column));
        }
        while (stack.depth > 0 && stack.levels[stack.depth - 1] >= level) {
            stack.depth--;
        }
        ok = isnan(level) || push(table, tree, &stack, k, level, error);
    }
    return ok;
}

static int depth_in(const Tree *tree, int entry) {
    int depth = 0;
    for (; entry != NO_ENTRY; entry = tree->above[entry]) {
        depth++;
    }
    return depth;
}

/* A parent that is named, and not given by its id, is the last row so far of that name. */
static void nest_by_parents(const Table *table, Tree *tree) {
    for (int k = 1; k < table->count; k++) {
        const char *text = table_entry_text(table, k, tree->column);
        int parent = names_find(&table->ids, text);
        for (int open = k - 1; parent < 0 && text[0] != '\0' && open != NO_ENTRY;
             open = tree->above[open]) {
            parent = strcmp(table_label(table, &table->entries[open]), text) == 0 ? open : parent;
        }
        bool fits = parent >= 0 && parent < k && depth_in(tree, parent) < MOST_NESTING;
        tree->above[k] = fits ? parent : NO_ENTRY;
    }
}

static int column_of(const Table *table, Nesting way) {
    const int *columns = table->header.columns;
    switch (way) {
    case BY_OUTLINE:
        return table_uses(table, ROLE_OUTLINE) ? columns[ROLE_OUTLINE] : NO_COLUMN;
    case BY_WBS:
        return columns[ROLE_WBS] != columns[ROLE_ID] ? columns[ROLE_WBS] : NO_COLUMN;
    case BY_PARENT:
        return columns[ROLE_PARENT];
    case BY_ID_CODES:
        return table_uses(table, ROLE_WBS) && columns[ROLE_WBS] != columns[ROLE_ID]
                   ? NO_COLUMN
                   : columns[ROLE_ID];
    case BY_ID_INDENT:
        return columns[ROLE_ID];
    case BY_NAME_INDENT:
        return columns[ROLE_NAME];
    case BY_LEVEL:
        return header_find_hint(&table->header, HINT_LEVEL);
    case BY_MARKS:
        return header_find_hint(&table->header, HINT_TYPE);
    default:
        return NO_COLUMN;
    }
}

bool table_find_tree(const Table *table, Tree *tree, Error *error) {
    tree->column = column_of(table, tree->way);
    tree->has_repeats = false;
    for (int k = 0; k < table->count; k++) {
        tree->above[k] = NO_ENTRY;
    }
    if (tree->column == NO_COLUMN && tree->way != BY_GROUPING && tree->way != BY_MARKS) {
        return true;
    }
    if (tree->way == BY_PARENT) {
        nest_by_parents(table, tree);
        return true;
    }
    if (tree->way == BY_WBS && !find_repeats(table, tree, error)) {
        return false;
    }
    bool has_codes = tree->way == BY_WBS || tree->way == BY_ID_CODES ||
                     (tree->way == BY_OUTLINE && holds_codes(table, tree->column));
    return (has_codes ? nest_by_codes : nest_by_levels)(table, tree, error);
}
