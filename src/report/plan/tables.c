#include "report/plan/tables.h"

#include <math.h>
#include <string.h>

int plan_decimals(const Plan *plan) {
    return money_decimals(plan->result->instance);
}

size_t npv_parts(const Ledger *ledger, Bar parts[MOST_NPV_PARTS]) {
    const NpvParts *known = &ledger->parts;
    const Bar all[] = {
        {"Advance", known->advance},
        {"Payments", known->payments},
        {known->incentive > 0 ? "Bonus" : "Penalty", known->incentive},
        {"Retention", known->retention},
        {"Costs", -known->costs},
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

Table activities_table(const Plan *plan) {
    static const TableColumn columns[] = {
        {"Id", COLUMN_TEXT},      {"From", COLUMN_TEXT},     {"To", COLUMN_TEXT},
        {"Start", COLUMN_NUMBER}, {"Finish", COLUMN_NUMBER}, {"Delay", COLUMN_NUMBER},
        {"Float", COLUMN_NUMBER}, {"Cost", COLUMN_NUMBER},   {"Value", COLUMN_NUMBER},
        {"Paid", COLUMN_NUMBER},  {"Name", COLUMN_TEXT},
    };
    Table table = TABLE_OF(columns);
    for (const PlanRow *row = plan->rows; row < plan->rows + plan->row_count; row++) {
        if (row->is_dummy) {
            continue;
        }
        table_add_text(&table, row->activity->id);
        table_add_text(&table, row->from);
        table_add_text(&table, row->to);
        table_add(&table, "%d", row->start);
        table_add(&table, "%d", row->finish);
        table_add(&table, "%d", row->start - row->earliest_start);
        table_add(&table, "%d", plan_row_float(row));
        table_add_fixed(&table, row->activity->cost, plan_decimals(plan));
        table_add_fixed(&table, row->activity->value, plan_decimals(plan));
        table_add_fixed(&table, row->activity->value > 0 ? row->paid : (double)NAN, 0);
        table_add_text(&table, row->activity->name);
    }
    return table;
}

Table receipts_table(const Plan *plan) {
    static const TableColumn columns[] = {
        {"Period", COLUMN_NUMBER}, {"Billed", COLUMN_NUMBER},        {"Payment", COLUMN_TEXT},
        {"Amount", COLUMN_NUMBER}, {"Present value", COLUMN_NUMBER},
    };
    const Terms *terms = &plan->result->instance->terms;
    Table table = TABLE_OF(columns);
    for (int k = 0; k < plan->receipt_count; k++) {
        const Receipt *receipt = &plan->receipts[k];
        table_add(&table, "%.10g", receipt->time);
        table_add_fixed(&table, terms->payment_delay > 0 ? receipt->billed : (double)NAN, 0);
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

Table ledger_table(const Plan *plan, bool every_period) {
    static const TableColumn columns[] = {
        {"Period", COLUMN_NUMBER},         {"Earned", COLUMN_NUMBER},  {"Receipts", COLUMN_NUMBER},
        {"Costs", COLUMN_NUMBER},          {"Balance", COLUMN_NUMBER}, {"Financed", COLUMN_NUMBER},
        {"Financing cost", COLUMN_NUMBER},
    };
    const Ledger *ledger = &plan->result->ledger;
    Table table = TABLE_OF(columns);
    for (int time = 0; time < ledger->period_count; time++) {
        const Period *period = &ledger->periods[time];
        double charge = plan->result->instance->terms.financing_rate * period->financed;
        if (!every_period && period->earned == 0 && period->receipts == 0 && period->costs == 0 &&
            charge == 0) {
            continue;
        }
        table_add(&table, "%d", time);
        add_unless_zero(&table, period->earned, plan_decimals(plan));
        add_unless_zero(&table, period->receipts, plan_decimals(plan));
        add_unless_zero(&table, period->costs, plan_decimals(plan));
        table_add_fixed(&table, period->balance, plan_decimals(plan));
        add_unless_zero(&table, period->financed, plan_decimals(plan));
        add_unless_zero(&table, charge, plan_decimals(plan));
    }
    return table;
}

/* Their count, and the first few ids. */
static void add_payment_events(Table *table, const Instance *instance) {
    enum { MOST_IDS = 12, ID_SIZE = 48 };
    const Network *network = &instance->network;
    char ids[MOST_IDS * ID_SIZE] = "";
    int count = 0;
    for (int point = 0; point < instance->points.count; point++) {
        if (instance->pays[point] && network->node[point] != network->end && count++ < MOST_IDS) {
            snprintf(ids + strlen(ids), ID_SIZE, "%.40s, ", instance->points.texts[point]);
        }
    }
    table_add_text(table, "payment_events");
    table_add(table, "%d", count + 1);
    table_add(table, "%s%sthe end", ids, count > MOST_IDS ? "..., " : "");
}

Table terms_table(const Instance *instance) {
    static const TableColumn columns[] = {
        {"Term", COLUMN_TEXT}, {"Value", COLUMN_NUMBER}, {"Meaning", COLUMN_TEXT}};
    Table table = TABLE_OF(columns);
    for (TermId term = 0; term < TERM_COUNT; term++) {
        const Param *row = &term_table.rows[term];
        char text[PARAM_TEXT_SIZE];
        if (!terms_has(&instance->terms, term)) {
            continue;
        }
        table_add_text(&table, row->name);
        if (param_is_word(row, &instance->terms)) {
            table_add_text(&table, param_format(row, &instance->terms, text));
        } else {
            table_add(&table, "%.13g", param_number(row, &instance->terms));
        }
        const char *fallback = strstr(row->help, " (default");
        size_t length = fallback != NULL ? (size_t)(fallback - row->help) : strlen(row->help);
        table_add(&table, "%.*s", (int)length, row->help);
    }
    add_payment_events(&table, instance);
    return table;
}
