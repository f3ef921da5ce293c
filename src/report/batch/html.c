#include "report/batch/html.h"

#include "report/batch/charts.h"
#include "report/batch/tables.h"
#include "report/draw/html.h"

#include <inttypes.h>

enum { MOST_SHOWN_LEVELS = 200, MOST_SHOWN_ATTEMPTS = 20, NOTE_SIZE = 200 };

static Table slowest_table(const Reducer *reducer) {
    static const TableColumn columns[] = {
        {"Row", COLUMN_NUMBER},     {"Name", COLUMN_TEXT},  {"Status", COLUMN_TEXT},
        {"Seconds", COLUMN_NUMBER}, {"NPV", COLUMN_NUMBER}, {"Gap", COLUMN_NUMBER},
    };
    Table table = TABLE_OF(columns);
    int decimals = summary_money_decimals(&reducer->all);
    for (int k = 0; k < reducer->highlights.slowest_count; k++) {
        const Notable *slow = &reducer->highlights.slowest[k];
        table_add(&table, "%" PRIu64, slow->number);
        table_add_text(&table, slow->name);
        table_add_text(&table, status_name(slow->measures.status));
        table_add_fixed(&table, slow->measures.seconds, 4);
        table_add_fixed(&table, slow->measures.npv, decimals);
        table_add_fixed(&table, slow->measures.gap, decimals);
    }
    return table;
}

static bool write_failed(FILE *stream, const Reducer *reducer, Error *error) {
    static const TableColumn columns[] = {{"Row", COLUMN_NUMBER},
                                          {"Name", COLUMN_TEXT},
                                          {"Status", COLUMN_TEXT},
                                          {"Why", COLUMN_NOTE}};
    Table table = TABLE_OF(columns);
    const Highlights *highlights = &reducer->highlights;
    for (int k = 0; k < highlights->failed_count; k++) {
        const Notable *failed = &highlights->failed[k];
        table_add(&table, "%" PRIu64, failed->number);
        table_add_text(&table, failed->name);
        table_add_text(&table, status_name(failed->measures.status));
        table_add_text(&table, failed->message);
    }
    char note[NOTE_SIZE];
    uint64_t count = reducer->all.count - reducer->all.npv.count;
    snprintf(note, sizeof note, "Without a schedule: %" PRIu64 ".%s", count,
             count > MOST_FAILED ? " These are the first, errors before the rest." : "");
    return html_section(stream, "Failed instances", note, table, error);
}

static bool write_groups(FILE *stream, const Grouping *grouping, const Summary *all, Error *error) {
    char heading[NOTE_SIZE];
    snprintf(heading, sizeof heading, "By %s", grouping->key);
    if (grouping->levels.count <= MOST_SHOWN_LEVELS) {
        return html_section(stream, heading, NULL, summary_groups_table(grouping, all), error);
    }
    html_heading(stream, 2, heading);
    html_paragraph(stream, "There are too many levels to show here; summary.csv has them all.");
    return true;
}

static Table options_table(const Manifest *manifest) {
    static const TableColumn columns[] = {{"Option", COLUMN_TEXT}, {"Value", COLUMN_TEXT}};
    Table table = TABLE_OF(columns);
    const char *name = NULL;
    json_t *value = NULL;
    json_object_foreach(manifest->recipe.chosen, name, value) {
        table_add_text(&table, name);
        table_add_text(&table, json_string_value(value));
    }
    return table;
}

static void add_attempt(Table *table, const Attempt *attempt) {
    table_add(table, "%d", attempt->shard);
    table_add_text(table, attempt->state);
    table_add(table, "%" PRIu64, attempt->solved);
    table_add_fixed(table, attempt->wall_seconds, 2);
    table_add_fixed(table, attempt->processor_seconds, 2);
    table_add(table, "%d", attempt->threads);
    table_add_text(table, attempt->kernel);
    table_add_text(table, attempt->cpu);
    table_add_text(table, attempt->version);
}

static bool write_attempts(FILE *stream, const Gather *gather, Error *error) {
    static const TableColumn columns[] = {
        {"Shard", COLUMN_NUMBER},  {"State", COLUMN_TEXT},         {"Solved", COLUMN_NUMBER},
        {"Wall s", COLUMN_NUMBER}, {"Processor s", COLUMN_NUMBER}, {"Threads", COLUMN_NUMBER},
        {"Kernel", COLUMN_TEXT},   {"CPU", COLUMN_TEXT},           {"Version", COLUMN_TEXT},
    };
    Table table = TABLE_OF(columns);
    size_t count = 0;
    for (int shard = 0; shard < gather->manifest.shards; shard++) {
        const Journal *journal = &gather->journals[shard];
        for (size_t k = 0; k < journal->attempt_count; k++) {
            if (count++ < MOST_SHOWN_ATTEMPTS) {
                add_attempt(&table, &journal->attempts[k].attempt);
            }
        }
    }
    const char *note =
        count > MOST_SHOWN_ATTEMPTS ? "The first runs; shards.csv has them all." : NULL;
    return html_section(stream, "Shards and machines", note, table, error);
}

bool batch_html_write(FILE *stream, const Gather *gather, const Reducer *reducer, Error *error) {
    char text[PARTIAL_NOTICE_SIZE];
    const char *notice = summary_partial_notice(gather, text);
    const char *title = notice == NULL ? "Batch report" : "Partial batch report";
    html_begin(stream, title);
    html_heading(stream, 1, title);
    if (notice != NULL) {
        html_warning(stream, notice);
    }
    bool ok = html_cards(stream, summary_facts_table(&reducer->all), error);
    batch_charts_write_distributions(stream, reducer);
    batch_charts_write_factors(stream, reducer);
    for (size_t i = 0; ok && i < reducer->asked_count; i++) {
        ok = write_groups(stream, &reducer->asked[i], &reducer->all, error);
    }
    ok = ok && html_section(stream, "Slowest instances", NULL, slowest_table(reducer), error) &&
         write_failed(stream, reducer, error) &&
         html_section(stream, "Options", "Those that differ from their defaults.",
                      options_table(&gather->manifest), error) &&
         write_attempts(stream, gather, error);
    html_end(stream);
    return ok;
}
