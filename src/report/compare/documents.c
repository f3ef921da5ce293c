#include "report/compare/documents.h"

#include "report/compare/charts.h"
#include "report/compare/tables.h"
#include "report/draw/html.h"
#include "report/draw/latex.h"
#include "report/draw/terminal.h"

#include <string.h>

typedef bool TableWriter(FILE *stream, const char *heading, Table table, Error *error);

static bool write_tables(FILE *stream, const Comparison *comparison, const Breakdown *breakdown,
                         TableWriter *write, Error *error) {
    bool ok = true;
    for (Topic topic = 0; ok && topic < TOPIC_COUNT; topic++) {
        char heading[HEADING_SIZE];
        ok = write(stream, topic_heading(breakdown, topic, heading),
                   comparison_table(comparison, breakdown, topic), error);
    }
    return ok;
}

static bool write_all_tables(FILE *stream, const Comparison *comparison, TableWriter *write,
                             Error *error) {
    bool ok = true;
    for (size_t k = 0; ok && k < comparison->breakdown_count; k++) {
        ok = write_tables(stream, comparison, &comparison->breakdowns[k], write, error);
    }
    return ok;
}

bool comparison_write_text(FILE *stream, const Comparison *comparison, Error *error) {
    char text[EXPLANATION_SIZE];
    fprintf(stream, "%s\n", comparison_heading(comparison, text));
    bool ok = write_all_tables(stream, comparison, terminal_table, error);
    fprintf(stream, "\n%s\n", comparison_explanation(comparison, text));
    return ok;
}

bool comparison_write_latex(FILE *stream, const Comparison *comparison, Error *error) {
    char text[EXPLANATION_SIZE];
    latex_comment(stream, "Needs \\usepackage{booktabs}.");
    latex_comment(stream, comparison_heading(comparison, text));
    comparison_explanation(comparison, text);
    for (char *rest = text; rest != NULL;) {
        latex_comment(stream, strsep(&rest, "\n"));
    }
    for (int k = 0; k < comparison->doubts.count; k++) {
        latex_comment(stream, comparison->doubts.texts[k]);
    }
    return write_all_tables(stream, comparison, latex_table, error);
}

static bool write_section(FILE *stream, const char *heading, Table table, Error *error) {
    return html_section(stream, heading, NULL, table, error);
}

static bool write_charts(FILE *stream, const Comparison *comparison, const Breakdown *breakdown,
                         Error *error) {
    if (breakdown->count > MOST_CHARTED_COHORTS) {
        html_paragraph(stream, "This key has too many levels to chart each.");
    }
    bool ok = true;
    html_division_begin(stream, "plates");
    for (size_t k = 0; ok && k < comparison->diagram_count; k++) {
        const Diagram *diagram = &comparison->diagrams[k];
        if (diagram->cohort->key == breakdown->cohorts[0].key) {
            ok = comparison_chart_write(stream, &comparison->field, diagram, error);
        }
    }
    html_division_end(stream);
    return ok;
}

static void add_condition(Table *table, const Names *values) {
    Buffer joined = {0};
    for (int k = 0; k < values->count; k++) {
        buffer_add(&joined, k > 0 ? ", " : "");
        buffer_add(&joined, values->texts[k]);
    }
    table_add_text(table, joined.text);
    table->texts.failed |= joined.failed;
    buffer_release(&joined);
}

static Table conditions_table(const Field *field) {
    static const TableColumn columns[CONDITION_COUNT + 2] = {
        {"Folder", COLUMN_TEXT}, {"Results", COLUMN_NUMBER},    {"Processor", COLUMN_TEXT},
        {"Host", COLUMN_TEXT},   {"Threads", COLUMN_TEXT},      {"Release", COLUMN_TEXT},
        {"Kernel", COLUMN_TEXT}, {"Time limit, s", COLUMN_TEXT}};
    Table table = TABLE_OF(columns);
    for (const Side *side = field->sides; side < field->sides + field->side_count; side++) {
        table_add_text(&table, side->label);
        table_add(&table, "%zu", side->count);
        for (Condition condition = 0; condition < CONDITION_COUNT; condition++) {
            add_condition(&table, &side->conditions[condition]);
        }
    }
    return table;
}

bool comparison_write_html(FILE *stream, const Comparison *comparison, Error *error) {
    char text[EXPLANATION_SIZE];
    html_begin(stream, "Comparison");
    html_heading(stream, 1, comparison_heading(comparison, text));
    for (int k = 0; k < comparison->doubts.count; k++) {
        html_warning(stream, comparison->doubts.texts[k]);
    }
    html_paragraph(stream, comparison_explanation(comparison, text));
    bool ok = true;
    for (size_t k = 0; ok && k < comparison->breakdown_count; k++) {
        const Breakdown *breakdown = &comparison->breakdowns[k];
        ok = write_tables(stream, comparison, breakdown, write_section, error) &&
             write_charts(stream, comparison, breakdown, error);
    }
    ok = ok && write_section(stream, "Machines", conditions_table(&comparison->field), error);
    html_end(stream);
    return ok;
}
