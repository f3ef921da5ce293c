#include "report/plan/inspection_text.h"

#include "report/draw/figures.h"
#include "report/draw/terminal.h"

static const TableColumn fact_columns[] = {
    {NULL, COLUMN_TEXT}, {NULL, COLUMN_NUMBER}, {NULL, COLUMN_TEXT}};

static void add_count(Table *table, const char *name, int count, const char *remark) {
    table_add_text(table, name);
    table_add(table, "%d", count);
    table_add_text(table, remark);
}

static void add_count_if_any(Table *table, const char *name, int count) {
    if (count > 0) {
        add_count(table, name, count, NULL);
    }
}

static void add_unlinked(Table *table, const Inspection *inspection) {
    enum { MOST_NAMED = 10 };
    Error ids = {0};
    for (int k = 0; k < inspection->unlinked_count && k < MOST_NAMED; k++) {
        error_append(&ids, "%s%.40s", k == 0 ? "" : ", ", inspection->unlinked[k]);
    }
    error_append(&ids, "%s", inspection->unlinked_count > MOST_NAMED ? ", ..." : "");
    add_count(table, "Tasks with no links", inspection->unlinked_count, ids.message);
}

static void add_critical_path(Table *table, const Instance *instance) {
    const Terms *terms = &instance->terms;
    char first[FIGURE_SIZE];
    char last[FIGURE_SIZE];
    char remark[3 * FIGURE_SIZE];
    snprintf(remark, sizeof remark, "days, from %s to %s", figure_time(terms, 0, DAY_BEGIN, first),
             figure_time(terms, instance->critical_path, DAY_END, last));
    add_count(table, "Critical path", instance->critical_path,
              terms_has(terms, TERM_START_DATE) ? remark : "periods");
}

static void add_money(Table *table, const char *name, const Instance *instance, double amount,
                      bool is_missing) {
    char text[FIGURE_SIZE];
    table_add_text(table, name);
    table_add_text(table,
                   is_missing ? "none" : figure_fixed(amount, money_decimals(instance), text));
    table_add_text(table, NULL);
}

static Table facts_of(const Inspection *inspection) {
    const Instance *instance = inspection->instance;
    Table table = TABLE_OF(fact_columns);
    if (instance->form == FORM_ARCS) {
        add_count(&table, "Arcs", instance->activity_count, NULL);
        add_count(&table, "Events", instance->points.count, NULL);
    } else {
        add_count(&table, "Tasks", instance->activity_count, NULL);
        add_count(&table, "Links", instance->link_count, NULL);
        add_unlinked(&table, inspection);
    }
    add_count_if_any(&table, "Tasks with modes", inspection->tasks_with_modes);
    add_count_if_any(&table, "Headings", outline_count(&instance->outline));
    add_count_if_any(&table, "Calendars", instance->calendars.names.count);
    add_count_if_any(&table, "Resources", instance->resources.names.count);
    add_count_if_any(&table, "Payment events", inspection->payment_events);
    add_critical_path(&table, instance);
    add_money(&table, instance->has_modes ? "Total cost, at most" : "Total cost", instance,
              instance->total_cost, inspection->lacks.costs);
    add_money(&table, "Total value", instance, instance->total_value, inspection->lacks.values);
    return table;
}

static Table missing_of(const Inspection *inspection) {
    static const TableColumn columns[] = {{NULL, COLUMN_TEXT}, {NULL, COLUMN_TEXT}};
    Table table = TABLE_OF(columns);
    for (int k = 0; k < inspection->missing_count; k++) {
        table_add_text(&table, inspection->missing[k].name);
        table_add_text(&table, inspection->missing[k].advice);
    }
    return table;
}

bool inspection_write_text(FILE *stream, const Inspection *inspection, Error *error) {
    terminal_text(stream, inspection->instance->name);
    fprintf(stream, ": %s\n", inspection->format);
    if (!terminal_table(stream, NULL, facts_of(inspection), error)) {
        return false;
    }
    fputs(inspection->notes->count > 0 ? "\nNotes\n" : "", stream);
    for (int k = 0; k < inspection->notes->count; k++) {
        terminal_paragraph(stream, inspection->notes->texts[k]);
    }
    if (inspection->conflict.message[0] != '\0') {
        fputs("\nInfeasible\n", stream);
        terminal_paragraph(stream, inspection->conflict.message);
    }
    fputs(inspection->missing_count == 0 ? "\nNo term is missing.\n" : "", stream);
    return terminal_table(stream, "Still missing", missing_of(inspection), error);
}
