#include "report/plan/tables.h"

#include "model/site.h"
#include "record/plan/statement.h"

#include <math.h>

int plan_decimals(const Plan *plan) {
    return money_decimals(plan->result->instance);
}

bool plan_is_dated(const Plan *plan) {
    return terms_has(&plan->result->instance->terms, TERM_START_DATE);
}

const char *activities_title(const Plan *plan) {
    return plan->result->instance->form == FORM_ARCS ? "Activities" : "Tasks";
}

const char *activities_noun(const Plan *plan, int count) {
    if (plan->result->instance->form == FORM_ARCS) {
        return count == 1 ? "activity" : "activities";
    }
    return count == 1 ? "task" : "tasks";
}

const char *row_time(const Plan *plan, const PlanRow *row, int time, DayEdge edge,
                     char text[FIGURE_SIZE]) {
    const Instance *instance = plan->result->instance;
    DayEdge shown = plan_row_edge(plan, row, time, edge);
    return figure_time(&instance->terms, site_shown_time(instance, row->activity, time, shown),
                       shown, text);
}

/* When cash moves, or where the cell is not wanted, nothing. A column of such cells is not shown.
 */
static void add_time_if(Table *table, bool wanted, const Plan *plan, double time) {
    char text[FIGURE_SIZE];
    const Terms *terms = &plan->result->instance->terms;
    table_add_text(table, wanted ? figure_time(terms, time, DAY_END, text) : NULL);
}

size_t npv_parts(const Ledger *ledger, Bar parts[MOST_NPV_PARTS]) {
    const NpvParts *known = &ledger->parts;
    const Bar all[] = {
        {"Advance", known->advance},
        {"Payments", known->payments},
        {known->incentive > 0 ? "Bonus" : "Penalty", known->incentive},
        {"Retention", known->retention},
        {"Costs", ledger->overhead - known->costs},
        {"Overhead", -ledger->overhead},
        {"Financing", -known->financing},
    };
    size_t count = 0;
    for (size_t k = 0; k < COUNT_OF(all); k++) {
        if (all[k].value != 0) {
            parts[count++] = all[k];
        }
    }
    parts[count++] = (Bar){"NPV", ledger->npv};
    return count;
}

Table events_table(const Plan *plan) {
    static const TableColumn columns[] = {
        {"Event", COLUMN_TEXT},    {"Time", COLUMN_NUMBER},  {"Earliest", COLUMN_NUMBER},
        {"Latest", COLUMN_NUMBER}, {"Payment", COLUMN_TEXT},
    };
    const Instance *instance = plan->result->instance;
    const Network *network = &instance->network;
    Table table = TABLE_OF(columns);
    for (int point = 0; instance->form == FORM_ARCS && point < instance->points.count; point++) {
        int node = network->node[point];
        table_add_text(&table, instance->points.texts[point]);
        table_add(&table, "%d", plan->result->schedule[point]);
        table_add(&table, "%d", network->earliest[node]);
        table_add(&table, "%d", network->latest[node]);
        table_add_text(&table, network->pays[node] ? "yes" : "");
    }
    return table;
}

static void add_whole_if(Table *table, bool wanted, int number) {
    table_add_fixed(table, wanted ? (double)number : NAN, 0);
}

static const TableColumn activity_columns[] = {
    {"Id", COLUMN_TEXT},           {"From", COLUMN_TEXT},
    {"To", COLUMN_TEXT},           {"Start", COLUMN_NUMBER},
    {"Finish", COLUMN_NUMBER},     {"Delay", COLUMN_NUMBER},
    {"Float left", COLUMN_NUMBER}, {"Drives finish", COLUMN_NUMBER},
    {"Mode", COLUMN_NUMBER},       {"Earliest mode", COLUMN_NUMBER},
    {"Duration", COLUMN_NUMBER},   {"Cost", COLUMN_NUMBER},
    {"Value", COLUMN_NUMBER},      {"Paid", COLUMN_NUMBER},
    {"Last paid", COLUMN_NUMBER},  {"Calendar", COLUMN_TEXT},
    {"Name", COLUMN_TEXT},
};

static void add_activity(Table *table, const Plan *plan, const PlanRow *row) {
    const Instance *instance = plan->result->instance;
    const Activity *activity = row->activity;
    const Risk *risk = plan->result->risk;
    bool in_parts = instance->terms.accrual == ACCRUAL_EVEN;
    bool has_calendar = activity->calendar != NO_CALENDAR;
    char text[FIGURE_SIZE];
    table_add_text(table, activity->id);
    table_add_text(table, row->from);
    table_add_text(table, row->to);
    table_add_text(table, row_time(plan, row, row->start, DAY_BEGIN, text));
    table_add_text(table, row_time(plan, row, row->finish, DAY_END, text));
    add_whole_if(table, row->earliest_start != NO_TIME, row->delay);
    add_whole_if(table, plan->has_float, row->float_left);
    table_add_text(table, risk == NULL
                              ? NULL
                              : figure_percent(risk->plan.drives_finish[row - plan->rows], text));
    add_whole_if(table, row->mode > 0, row->mode);
    add_whole_if(table, row->earliest_mode > 0, row->earliest_mode);
    add_whole_if(table, instance->has_modes, row->duration);
    table_add_fixed(table, row->cost, plan_decimals(plan));
    table_add_fixed(table, activity->value, plan_decimals(plan));
    add_time_if(table, activity->value > 0 && !in_parts, plan, row->paid);
    add_time_if(table, activity->value > 0 && in_parts, plan, row->paid);
    table_add_text(table,
                   has_calendar ? calendars_name(&instance->calendars, activity->calendar) : NULL);
    table_add_text(table, activity->name);
}

Table activities_table(const Plan *plan) {
    Table table = TABLE_OF(activity_columns);
    for (const PlanRow *row = plan->rows; row < plan->rows + plan->row_count; row++) {
        if (!row->is_dummy) {
            add_activity(&table, plan, row);
        }
    }
    return table;
}

Table activities_table_of(const Plan *plan, const PlanRow *const *rows, int count) {
    Table table = TABLE_OF(activity_columns);
    for (int k = 0; k < count; k++) {
        add_activity(&table, plan, rows[k]);
    }
    return table;
}

Table receipts_table(const Plan *plan) {
    static const TableColumn columns[] = {
        {"Period", COLUMN_NUMBER}, {"Date", COLUMN_NUMBER},   {"Billed", COLUMN_NUMBER},
        {"Payment", COLUMN_NOTE},  {"Amount", COLUMN_NUMBER}, {"Present value", COLUMN_NUMBER},
    };
    const Terms *terms = &plan->result->instance->terms;
    Table table = TABLE_OF(columns);
    for (int k = 0; k < plan->receipt_count; k++) {
        const Receipt *receipt = &plan->receipts[k];
        add_time_if(&table, !plan_is_dated(plan), plan, receipt->time);
        add_time_if(&table, plan_is_dated(plan), plan, receipt->time);
        add_time_if(&table, terms->payment_delay > 0, plan, receipt->billed);
        table_add_text(&table, receipt->kind);
        table_add_fixed(&table, receipt->amount, plan_decimals(plan));
        table_add_fixed(&table, receipt->amount * exp(-terms->discount_rate * receipt->time),
                        plan_decimals(plan));
    }
    return table;
}

Table parts_table(const Plan *plan) {
    static const TableColumn columns[] = {{NULL, COLUMN_TEXT}, {NULL, COLUMN_NUMBER}};
    Table table = TABLE_OF(columns);
    Bar parts[MOST_NPV_PARTS];
    size_t count = npv_parts(&plan->result->ledger, parts);
    for (size_t k = 0; k < count; k++) {
        table_add_text(&table, parts[k].name);
        table_add_fixed(&table, parts[k].value, plan_decimals(plan));
    }
    return table;
}

static void add_unless_zero(Table *table, double amount, int decimals) {
    table_add_fixed(table, amount == 0 ? (double)NAN : amount, decimals);
}

Table ledger_table(const Plan *plan, int stride, bool every_row) {
    static const TableColumn columns[] = {
        {"Period", COLUMN_NUMBER},   {"Date", COLUMN_NUMBER},           {"Earned", COLUMN_NUMBER},
        {"Receipts", COLUMN_NUMBER}, {"Costs", COLUMN_NUMBER},          {"Balance", COLUMN_NUMBER},
        {"Financed", COLUMN_NUMBER}, {"Financing cost", COLUMN_NUMBER},
    };
    Table table = TABLE_OF(columns);
    for (int first = 0; first < plan->result->ledger.period_count; first += stride) {
        StatementLine line = statement_line(plan->result, first, stride);
        if (!every_row && line.earned == 0 && line.receipts == 0 && line.costs == 0 &&
            line.financing == 0) {
            continue;
        }
        table_add(&table, "%d", line.last);
        add_time_if(&table, plan_is_dated(plan), plan, line.last);
        add_unless_zero(&table, line.earned, plan_decimals(plan));
        add_unless_zero(&table, line.receipts, plan_decimals(plan));
        add_unless_zero(&table, line.costs, plan_decimals(plan));
        table_add_fixed(&table, line.balance, plan_decimals(plan));
        add_unless_zero(&table, line.financed, plan_decimals(plan));
        add_unless_zero(&table, line.financing, plan_decimals(plan));
    }
    return table;
}
