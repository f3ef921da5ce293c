/* Summary rows: those with rows below them, by outline level or by codes such as 2.1 under 2. */
#include "base/text.h"
#include "formats/input/limits.h"
#include "formats/sheet/words.h"
#include "formats/table/table.h"

#include <math.h>
#include <string.h>

static bool adopt(Table *table, int parent, int child, Error *error) {
    Entry *above = &table->entries[parent];
    Entry *entry = &table->entries[child];
    entry->parent = parent;
    entry->depth = above->depth + 1;
    entry->next_sibling = above->first_child;
    above->first_child = child;
    above->is_summary = true;
    return entry->depth < MOST_NESTING ||
           FAIL_AT(error, table_place(table, entry->row),
                   "the outline is deeper than the limit of %d levels", MOST_NESTING);
}

static bool read_levels(Table *table, Error *error) {
    double *levels = ARENA_ARRAY(&table->arena, double, table->count);
    if (levels == NULL) {
        return FAIL_MEMORY(error);
    }
    for (int k = 0; k < table->count; k++) {
        const GridRow *row = table->entries[k].row;
        const char *text = table_text(table, row, ROLE_OUTLINE);
        if (!text_to_number(text, &levels[k]) || levels[k] != floor(levels[k])) {
            return FAIL_AT(error, table_place(table, row),
                           "the outline level must be a whole number, not \"%.40s\"; --column "
                           "outline= ignores that column",
                           text);
        }
        int parent = k - 1;
        while (parent != NO_ENTRY && levels[parent] >= levels[k]) {
            parent = table->entries[parent].parent;
        }
        if (parent != NO_ENTRY && !adopt(table, parent, k, error)) {
            return false;
        }
    }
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

static bool has_repeats(Table *table, Role role, bool *repeats, Error *error) {
    Names codes = {0};
    int number = 0;
    for (int k = 0; number >= 0 && !*repeats && k < table->count; k++) {
        number = names_add(&codes, table_text(table, table->entries[k].row, role));
        *repeats = number != k;
    }
    names_release(&codes);
    return number >= 0 || FAIL_MEMORY(error);
}

/* Where codes are only ids, a row with a duration may well be work. A cost that is the sum of
 * those right below it shows that it is not. */
static bool acts_as_summary(const Table *table, Role role, int parent) {
    const Entry *entry = &table->entries[parent];
    const char *code = table_text(table, entry->row, role);
    const char *child = "";
    double sum = 0;
    for (int k = parent + 1; k < table->count; k++) {
        const char *next = table_text(table, table->entries[k].row, role);
        if (!is_below(next, code)) {
            break;
        }
        if (!is_below(next, child)) {
            child = next;
            sum += table->entries[k].cost;
        }
    }
    return table_text(table, entry->row, ROLE_DURATION)[0] == '\0' ||
           words_answer(table_text(table, entry->row, ROLE_SUMMARY)) == ANSWER_YES ||
           (sum > 0 && fabs(entry->cost - sum) <= 1e-4 * sum);
}

static void warn_of_codes(Table *table, Role role, const GridRow *row) {
    if (table_first(table, WARN_CODES)) {
        notes_warn(table->reading->notes, table_place(table, row),
                   "\"%.40s\" has rows numbered below it but a duration of its own, so it is read "
                   "as a task; if such rows are summaries, add --column 'outline=%.40s'",
                   table_text(table, row, role), table_text(table, table->header.row, role));
    }
}

/* `sure` says that every row with codes below it is a summary. */
static bool read_codes(Table *table, Role role, bool sure, Error *error) {
    int open[MOST_NESTING];
    bool summarises[MOST_NESTING];
    int depth = 0;
    for (int k = 0; k < table->count; k++) {
        const GridRow *row = table->entries[k].row;
        const char *code = table_text(table, row, role);
        while (depth > 0 &&
               !is_below(code, table_text(table, table->entries[open[depth - 1]].row, role))) {
            depth--;
        }
        if (depth == MOST_NESTING) {
            return FAIL_AT(error, table_place(table, row),
                           "the outline is deeper than the limit of %d levels", MOST_NESTING);
        }
        int level = depth - 1;
        for (; level >= 0 && !summarises[level]; level--) {
            warn_of_codes(table, role, table->entries[open[level]].row);
        }
        if (level >= 0 && !adopt(table, open[level], k, error)) {
            return false;
        }
        open[depth] = k;
        summarises[depth++] = sure || acts_as_summary(table, role, k);
    }
    return true;
}

static bool holds_codes(const Table *table, Role role) {
    for (int k = 1; k < table->count; k++) {
        if (is_below(table_text(table, table->entries[k].row, role),
                     table_text(table, table->entries[k - 1].row, role))) {
            return true;
        }
    }
    return false;
}

static bool find_parents(Table *table, Error *error) {
    if (table_uses(table, ROLE_OUTLINE)) {
        return holds_codes(table, ROLE_OUTLINE) ? read_codes(table, ROLE_OUTLINE, true, error)
                                                : read_levels(table, error);
    }
    if (table->exact || table->header.declined[ROLE_OUTLINE]) {
        return true;
    }
    const int *columns = table->header.columns;
    if (!table_uses(table, ROLE_WBS) || columns[ROLE_WBS] == columns[ROLE_ID]) {
        return read_codes(table, ROLE_ID, false, error);
    }
    /* Codes that repeat name the package that a task belongs to, not the task. */
    bool repeats = false;
    return has_repeats(table, ROLE_WBS, &repeats, error) &&
           read_codes(table, ROLE_WBS, !repeats, error);
}

static void check_summary_cost(Table *table, const Entry *summary) {
    double sum = 0;
    for (int k = summary->first_child; k != NO_ENTRY; k = table->entries[k].next_sibling) {
        sum += table->entries[k].cost;
    }
    if (summary->cost > 1.001 * sum + 1 && table_first(table, WARN_SUMMARY_COST)) {
        notes_warn(table->reading->notes, table_place(table, summary->row),
                   "summary \"%.40s\" costs %.10g, but the rows below it only %.10g; only their "
                   "costs count, so give the rest a task of its own",
                   summary->id, summary->cost, sum);
    }
}

/* Whether a row has no predecessors, and costs just what the next few cost and outlasts them. */
static bool looks_like_summary(const Table *table, int first) {
    enum { MOST_BELOW = 100 };
    const Entry *entry = &table->entries[first];
    if (table_text(table, entry->row, ROLE_PREDECESSORS)[0] != '\0') {
        return false;
    }
    double sum = 0;
    for (int count = 1; count <= MOST_BELOW && first + count < table->count; count++) {
        const Entry *below = entry + count;
        sum += below->cost;
        if (below->periods > entry->periods || below->cost >= entry->cost) {
            return false;
        }
        if (fabs(entry->cost - sum) <= 1e-9 * sum) {
            return true;
        }
    }
    return false;
}

void table_doubt_summaries(const Table *table) {
    if (table->form == FORM_ARCS || table->exact || table->header.declined[ROLE_OUTLINE] ||
        table_has(table, ROLE_OUTLINE) || table->instance->activity_count < table->count) {
        return;
    }
    for (int k = 0; k < table->count; k++) {
        if (looks_like_summary(table, k)) {
            notes_warn(
                table->reading->notes, table_place(table, table->entries[k].row),
                "task \"%.40s\" costs just what the rows below it do; if it is their summary, "
                "add an outline level column, or that cost counts twice",
                table->entries[k].id);
            return;
        }
    }
}

bool table_read_outline(Table *table, Error *error) {
    if (table->form == FORM_ARCS) {
        return true;
    }
    if (!find_parents(table, error)) {
        return false;
    }
    /* Backward, so that a summary without a cost has that of its rows before it is checked. */
    for (int k = table->count - 1; k >= 0; k--) {
        Entry *entry = &table->entries[k];
        if (entry->is_summary) {
            check_summary_cost(table, entry);
        }
        if (entry->parent != NO_ENTRY &&
            table_text(table, table->entries[entry->parent].row, ROLE_COST)[0] == '\0') {
            table->entries[entry->parent].cost += entry->cost;
        }
        entry->is_summary |=
            words_answer(table_text(table, entry->row, ROLE_SUMMARY)) == ANSWER_YES;
    }
    return true;
}
