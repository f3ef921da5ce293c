#include "report/study/frontier_report.h"

#include "record/plan/earliest.h"
#include "report/draw/figures.h"
#include "report/draw/html.h"
#include "report/draw/terminal.h"
#include "report/plan/terms_table.h"
#include "report/study/frontier_chart.h"
#include "study/frontier_rows.h"

#include <string.h>

static bool is_for_finish(const Frontier *frontier) {
    return frontier->stairs.aim == AIM_FINISH;
}

static void add_point(Table *table, const Result *result, const Result *best) {
    int decimals = money_decimals(result->instance);
    char text[FIGURE_SIZE];
    double gap = result->status == MAXNPV_STATUS_FEASIBLE ? result->bound - result->npv : NAN;
    table_add_fixed(table, result->ledger.peak_debt, decimals);
    table_add_fixed(table, result->npv, decimals);
    table_add_fixed(table, best->npv - result->npv, decimals);
    table_add_text(table,
                   figure_time(&result->instance->terms, result->ledger.finish, DAY_END, text));
    table_add_text(table, status_name(result->status));
    table_add_text(table, figure_ceiling(gap, decimals, text));
}

static void add_earliest(Table *table, const Result *best) {
    int decimals = money_decimals(best->instance);
    char text[FIGURE_SIZE];
    table_add_text(table, "earliest starts");
    table_add_fixed(table, best->earliest_peak_debt, decimals);
    table_add_fixed(table, best->earliest_npv, decimals);
    table_add_fixed(table, best->npv - best->earliest_npv, decimals);
    table_add_text(
        table, figure_time(&best->instance->terms, earliest_schedule_finish(best), DAY_END, text));
    table_add_text(table, NULL);
    table_add_text(table, NULL);
}

static Table points_table(const Frontier *frontier) {
    static const TableColumn columns[] = {
        {"Point", COLUMN_TEXT},     {"Peak debt", COLUMN_NUMBER}, {"NPV", COLUMN_NUMBER},
        {"Forgone", COLUMN_NUMBER}, {"Finish", COLUMN_NUMBER},    {"Status", COLUMN_TEXT},
        {"Max gap", COLUMN_NUMBER},
    };
    const Result *best = frontier_best(frontier);
    Table table = TABLE_OF(columns);
    for (int k = 0; k < frontier->stairs.count; k++) {
        table_add(&table, "%d", k + 1);
        add_point(&table, frontier->stairs.steps[k].result, best);
    }
    if (best->schedule != NULL && best->earliest != NULL) {
        add_earliest(&table, best);
    }
    return table;
}

static void explain_least(Buffer *text, const Frontier *frontier) {
    const Instance *instance = frontier_best(frontier)->instance;
    char figure[FIGURE_SIZE];
    buffer_add(text, is_for_finish(frontier) ? "The first point's finish is "
                                             : "The first point's debt is ");
    buffer_add(text, frontier->is_least_proven ? "proven the least possible" : "the least found");
    if (!frontier->is_least_proven && frontier->least > 0) {
        buffer_add(text, is_for_finish(frontier) ? "; none is possible before "
                                                 : "; none is possible below ");
        buffer_add(text, is_for_finish(frontier)
                             ? figure_time(&instance->terms, frontier->least, DAY_END, figure)
                             : figure_fixed(frontier->least, money_decimals(instance), figure));
    }
    buffer_add(text, ".\n");
}

/* A line for each thing that the table does not say. The caller releases it. */
static Buffer notes_of(const Frontier *frontier, const char *command) {
    Buffer text = {0};
    if (frontier->failure != NULL) {
        buffer_add(&text, status_name(frontier->failure->status));
        buffer_add(&text, ": ");
        buffer_add(&text, frontier->failure->message);
        return text;
    }
    explain_least(&text, frontier);
    buffer_add(&text, is_for_finish(frontier)
                          ? "Optimal means that no plan which finishes by then has a higher NPV."
                          : "Optimal means that no plan within that debt has a higher NPV.");
    if (command != NULL) {
        buffer_add(&text, "\nFor the plan of a point, here the first:\n  ");
        frontier_add_command(&text, command, 1);
    }
    return text;
}

static const char *purpose_of(const Frontier *frontier) {
    return is_for_finish(frontier) ? "best NPV against the finish" : "best NPV against peak debt";
}

bool frontier_write_text(FILE *stream, const Frontier *frontier, const char *command,
                         Error *error) {
    Buffer notes = notes_of(frontier, command);
    terminal_text(stream, frontier_best(frontier)->name);
    fprintf(stream, ": %s\n", purpose_of(frontier));
    bool ok = (!notes.failed || FAIL_MEMORY(error)) &&
              terminal_table(stream, NULL, points_table(frontier), error);
    if (ok) {
        fputs(frontier->failure == NULL ? "\n" : "", stream);
        terminal_paragraph(stream, notes.text);
    }
    buffer_release(&notes);
    return ok;
}

static bool write_html_notes(FILE *stream, const Frontier *frontier, const char *command,
                             Error *error) {
    Buffer notes = notes_of(frontier, command);
    bool ok = !notes.failed || FAIL_MEMORY(error);
    char *rest = NULL;
    for (char *line = ok ? strtok_r(notes.text, "\n", &rest) : NULL; line != NULL;
         line = strtok_r(NULL, "\n", &rest)) {
        (frontier->failure != NULL ? html_warning : html_paragraph)(stream, line);
    }
    buffer_release(&notes);
    return ok;
}

bool frontier_write_html(FILE *stream, const Frontier *frontier, const char *command,
                         Error *error) {
    const Result *best = frontier_best(frontier);
    char purpose[FIGURE_SIZE];
    snprintf(purpose, sizeof purpose, "The %s.", purpose_of(frontier));
    html_begin(stream, best->name);
    html_heading(stream, 1, best->name);
    html_paragraph(stream, purpose);
    bool ok = (frontier->failure != NULL || frontier_chart_write(stream, frontier, error)) &&
              html_section(stream, "Points", NULL, points_table(frontier), error) &&
              write_html_notes(stream, frontier, command, error) &&
              html_section(stream, "Terms", NULL, terms_table(best->instance), error);
    html_end(stream);
    return ok;
}
