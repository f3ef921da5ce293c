/* Which rows that have others below them are their summaries. Only an outline level says so by
 * itself. Anything else needs a cost or a duration that agrees. */
#include "formats/sheet/words.h"
#include "formats/table/rows/block.h"
#include "formats/table/rows/nesting.h"
#include "formats/table/rows/steps.h"

#include <math.h>
#include <string.h>

typedef struct {
    Table *table;
    Tree tree;
    Block *below;  /* by entry */
    bool *is_tied; /* by entry: it is linked with a row below it, as no summary is */
    bool has_costs;
    bool is_trusted; /* the tree has shown itself to be an outline */
} Judge;

typedef enum { IS_TASK, IS_DOUBTED_TASK, IS_DOUBTED_SUMMARY, IS_SUMMARY } Verdict;

/* The first row of which a verdict is in doubt. */
typedef struct {
    int entry;
    Verdict verdict;
    Nesting way;
    int column;
} Doubt;

static void find_ties(const Judge *judge) {
    const Table *table = judge->table;
    for (int k = 0; k < table->link_count; k++) {
        const EntryLink *link = &table->links[k];
        bool runs_down = link->predecessor < link->successor;
        int upper = runs_down ? link->predecessor : link->successor;
        int lower = runs_down ? link->successor : link->predecessor;
        while (lower > upper) {
            lower = judge->tree.above[lower];
        }
        judge->is_tied[upper] |= lower == upper;
    }
}

/* In P6 a task has the code of its package, and packages nest. Elsewhere each row has its own. */
static Verdict judge_by_wbs(const Entry *entry, const Block *below) {
    const double near = 0.01;
    bool is_misfit = below->count == 1 || entry->periods < below->longest;
    if (entry->cost > 0 && fabs(entry->cost - below->cost) <= near * below->cost) {
        return IS_SUMMARY;
    }
    if (entry->cost > 0 && is_misfit) {
        return IS_DOUBTED_TASK;
    }
    bool is_doubted = entry->cost > 0 || (is_misfit && entry->periods > 0);
    return is_doubted && !block_has_span_of(below, entry) ? IS_DOUBTED_SUMMARY : IS_SUMMARY;
}

/* Dates and calendars can stretch a summary beyond what the links of its rows need. */
static Verdict judge_by_layout(const Table *table, const Entry *entry, const Block *below) {
    bool spans = block_has_span_of(below, entry);
    bool outlasts = entry->periods > 0 && entry->periods >= below->longest;
    bool has_several = below->count > 1 || table_is_band(table, entry);
    if (block_has_cost_of(below, entry) && ((has_several && outlasts) || spans)) {
        return IS_SUMMARY;
    }
    if (entry->cost == 0) {
        return spans || (outlasts && has_several) ? IS_SUMMARY : IS_DOUBTED_TASK;
    }
    if (entry->cost > below->cost && spans && has_several) {
        return IS_SUMMARY;
    }
    return outlasts && (entry->cost >= below->cost || spans) ? IS_DOUBTED_TASK : IS_TASK;
}

/* Nothing says where a heading's rows end, so no link may depend on that. */
static Verdict judge_by_marks(const Judge *judge, const Entry *entry, const Block *below) {
    if (judge->is_tied[entry - judge->table->entries]) {
        return IS_TASK;
    }
    bool spans = block_has_span_of(below, entry);
    bool agrees = entry->cost == 0 ? spans || !entry->is_linked
                                   : block_has_cost_of(below, entry) && (spans || below->count > 1);
    if (agrees) {
        return IS_SUMMARY;
    }
    return isnan(entry->periods) ? IS_TASK : IS_DOUBTED_TASK;
}

static Verdict judge_row(const Judge *judge, int k) {
    const Table *table = judge->table;
    const Entry *entry = &table->entries[k];
    const Block *below = &judge->below[k];
    const char *mark = table_text(table, entry->row, ROLE_SUMMARY);
    Nesting way = judge->tree.way;
    if (way == BY_MARKS) {
        return judge_by_marks(judge, entry, below);
    }
    if (way == BY_OUTLINE || words_answer(mark) == ANSWER_YES ||
        words_mean_none(table_text(table, entry->row, ROLE_DURATION))) {
        return IS_SUMMARY;
    }
    bool has_codes = way == BY_WBS || way == BY_ID_CODES;
    if (judge->is_tied[k] || (mark[0] != '\0' && words_answer(mark) == ANSWER_NO)) {
        return has_codes ? IS_DOUBTED_TASK : IS_TASK;
    }
    if (judge->is_trusted && !has_codes && (entry->cost == 0 || block_has_cost_of(below, entry))) {
        return IS_SUMMARY;
    }
    if (!has_codes) {
        return judge_by_layout(table, entry, below);
    }
    if (way == BY_WBS && !judge->tree.has_repeats) {
        return judge_by_wbs(entry, below);
    }
    bool is_costless = judge->has_costs && entry->cost == 0 && block_has_span_of(below, entry);
    return block_has_cost_of(below, entry) || is_costless ? IS_SUMMARY : IS_DOUBTED_TASK;
}

static void check_summary_cost(Table *table, const Entry *summary, const Block *below) {
    if (summary->cost > 1.001 * below->cost + 1 && table_first(table, WARN_SUMMARY_COST)) {
        TABLE_WARN(table, summary->row,
                   "summary \"%.40s\" costs %.10g, but the rows below it only %.10g; only their "
                   "costs count, so give the rest a task of its own",
                   summary->id, summary->cost, below->cost);
    }
}

/* From the last row up, so that all below a row are judged before it. Returns whether it finds a
 * summary. */
static bool judge_rows(const Judge *judge, Doubt *doubt) {
    Table *table = judge->table;
    const Tree *tree = &judge->tree;
    bool found = false;
    *doubt = (Doubt){.entry = NO_ENTRY};
    memset(judge->below, 0, (size_t)table->count * sizeof *judge->below);
    for (int k = table->count - 1, lowest = NO_ENTRY; k >= 0; k--) {
        Entry *entry = &table->entries[k];
        bool has_rows = judge->below[k].count > 0 || (lowest == k && tree->way != BY_MARKS);
        Verdict verdict = has_rows ? judge_row(judge, k) : IS_TASK;
        if (verdict >= IS_DOUBTED_SUMMARY) {
            entry->use = ROW_SUMMARY;
            entry->is_unproven = tree->way == BY_MARKS && isnan(entry->periods) &&
                                 table_row_kind(table, k, tree->column) != KIND_SUMMARY;
            found = true;
        }
        if (verdict == IS_DOUBTED_TASK || verdict == IS_DOUBTED_SUMMARY) {
            *doubt = (Doubt){k, verdict, tree->way, tree->column};
        }
        lowest = tree->above[k];
        if (lowest != NO_ENTRY) {
            Block own = block_of_entry(entry, &judge->below[k]);
            block_add(&judge->below[lowest], &own);
        }
    }
    return found;
}

static void adopt_rows(const Judge *judge) {
    Table *table = judge->table;
    for (int k = 0; k < table->count; k++) {
        int parent = judge->tree.above[k];
        while (parent != NO_ENTRY && table->entries[parent].use != ROW_SUMMARY) {
            parent = judge->tree.above[parent];
        }
        if (parent != NO_ENTRY) {
            table_adopt(table, parent, k);
        }
        if (table->entries[k].use == ROW_SUMMARY) {
            check_summary_cost(table, &table->entries[k], &judge->below[k]);
        }
    }
}

static void warn_of_doubt(const Table *table, const Doubt *doubt) {
    const Entry *entry = &table->entries[doubt->entry];
    const char *title = doubt->column == NO_COLUMN ? "" : table->header.all[doubt->column].title;
    if (doubt->verdict == IS_DOUBTED_SUMMARY) {
        TABLE_WARN(table, entry->row,
                   "\"%.40s\" is left out as the summary of the rows below it in \"%.40s\", though "
                   "its cost and duration are not theirs; if it is a task, add --column outline=",
                   entry->id, title);
    } else if (doubt->way == BY_WBS || doubt->way == BY_ID_CODES) {
        TABLE_WARN(table, entry->row,
                   "\"%.40s\" has rows numbered below it but a duration of its own, so it is read "
                   "as a task; if such rows are summaries, add --column 'outline=%.40s'",
                   entry->id, title);
    } else {
        TABLE_WARN(table, entry->row,
                   "\"%.40s\" has rows set below it, but not their cost or duration, so it is read "
                   "as a task; if it is their summary, add a column Outline Level",
                   table_label(table, entry));
    }
}

/* A "Level" may be a floor. As an outline, it would make a summary of every row that has others
 * below it. */
static bool holds_throughout(const Judge *judge) {
    const Table *table = judge->table;
    bool holds = true;
    for (int k = 0; holds && k < table->count; k++) {
        const Entry *entry = &table->entries[k];
        const Block *below = &judge->below[k];
        holds = below->count == 0 || (entry->use == ROW_SUMMARY &&
                                      (entry->cost == 0 || block_has_cost_of(below, entry)));
    }
    for (int k = 0; !holds && k < table->count; k++) {
        table->entries[k].use = ROW_TASK;
    }
    return holds;
}

static bool try_nesting(Judge *judge, Doubt *doubt, bool *found, Error *error) {
    Table *table = judge->table;
    if (!table_find_tree(table, &judge->tree, error)) {
        return false;
    }
    memset(judge->is_tied, 0, (size_t)table->count * sizeof *judge->is_tied);
    find_ties(judge);
    Doubt own;
    *found = judge_rows(judge, &own);
    judge->is_trusted = *found;
    if (*found) {
        judge_rows(judge, &own);
    }
    if (judge->tree.way == BY_LEVEL && !holds_throughout(judge)) {
        *found = false;
        judge->is_trusted = false;
        return true;
    }
    if (*found) {
        adopt_rows(judge);
    }
    *doubt = *found || doubt->entry == NO_ENTRY ? own : *doubt;
    return true;
}

/* The columns that showed no outline are not read. */
static void note_columns(Table *table, const Tree *tree, bool found) {
    if (!found || tree->way != BY_PARENT) {
        table->header.columns[ROLE_PARENT] = NO_COLUMN;
    }
    if (found && tree->way == BY_LEVEL) {
        table->header.all[tree->column].further_role = ROLE_OUTLINE;
    }
}

bool table_read_outline(Table *table, Error *error) {
    Arena *arena = &table->arena;
    Judge judge = {
        .table = table,
        .tree = {.above = ARENA_ARRAY(arena, int, table->count)},
        .below = ARENA_ARRAY(arena, Block, table->count),
        .is_tied = ARENA_ARRAY(arena, bool, table->count),
        .has_costs = !table->options.draw_costs && table_uses(table, ROLE_COST),
    };
    bool is_stated =
        table->exact || table->header.declined[ROLE_OUTLINE] || table_uses(table, ROLE_OUTLINE);
    int ways = table->form == FORM_ARCS ? 0 : is_stated ? 1 : NESTING_COUNT;
    Doubt doubt = {.entry = NO_ENTRY};
    bool ok = !arena->failed || FAIL_MEMORY(error);
    bool found = false;
    for (int way = 0; ok && !found && way < ways; way++) {
        judge.tree.way = (Nesting)way;
        ok = try_nesting(&judge, &doubt, &found, error);
    }
    for (int k = 0; ok && ways > 0 && k < table->count; k++) {
        if (words_answer(table_text(table, table->entries[k].row, ROLE_SUMMARY)) == ANSWER_YES) {
            table->entries[k].use = ROW_SUMMARY;
        }
    }
    if (ok && doubt.entry != NO_ENTRY) {
        warn_of_doubt(table, &doubt);
    }
    note_columns(table, &judge.tree, found);
    return ok;
}
