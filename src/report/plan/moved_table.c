#include "report/plan/moved_table.h"

#include "report/plan/tables.h"

const char moved_title[] = "What moved";

const char *moved_note(const Plan *plan, const Moved *moved, char text[MOVED_NOTE_SIZE]) {
    const Subtotal *whole = &moved->whole;
    char which[FIGURE_SIZE] = "";
    if (moved->count < whole->moved) {
        snprintf(which, sizeof which, " These are the largest %d.", moved->count);
    }
    snprintf(text, MOVED_NOTE_SIZE, "%d of %d %s moved from the earliest schedule.%s", whole->moved,
             whole->count, activities_noun(plan, whole->count), which);
    return text;
}

static void add_row(Table *table, const Plan *plan, const PlanRow *row) {
    const Activity *activity = row->activity;
    const Outline *outline = &plan->result->instance->outline;
    bool has_heading = activity->heading != NO_HEADING;
    char text[FIGURE_SIZE];
    table_add_text(table, activity->id);
    table_add_text(table, row->from);
    table_add_text(table, row->to);
    table_add_text(table, activity->name);
    table_add_text(table, row_time(plan, row, row->earliest_start, DAY_BEGIN, text));
    table_add_text(table, row_time(plan, row, row->start, DAY_BEGIN, text));
    table_add_text(table, row_time(plan, row, row->earliest_finish, DAY_END, text));
    table_add_text(table, row_time(plan, row, row->finish, DAY_END, text));
    table_add(table, "%d", row->delay);
    table_add_fixed(table, row->cost, plan_decimals(plan));
    table_add_fixed(table, activity->value, plan_decimals(plan));
    table_add_text(table, has_heading ? outline_at(outline, activity->heading)->name : NULL);
}

Table moved_table(const Plan *plan, const Moved *moved) {
    static const TableColumn columns[] = {
        {"Id", COLUMN_TEXT},
        {"From", COLUMN_TEXT},
        {"To", COLUMN_TEXT},
        {"Name", COLUMN_TEXT},
        {"Earliest start", COLUMN_NUMBER},
        {"Start", COLUMN_NUMBER},
        {"Earliest finish", COLUMN_NUMBER},
        {"Finish", COLUMN_NUMBER},
        {"Delay", COLUMN_NUMBER},
        {"Cost", COLUMN_NUMBER},
        {"Value", COLUMN_NUMBER},
        {"Heading", COLUMN_TEXT},
    };
    Table table = TABLE_OF(columns);
    for (int k = 0; k < moved->count; k++) {
        add_row(&table, plan, moved->rows[k]);
    }
    return table;
}
