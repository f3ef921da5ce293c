#include "report/plan/text.h"

#include "record/plan/sections.h"
#include "report/draw/terminal.h"
#include "report/plan/facts.h"
#include "report/plan/moved_table.h"
#include "report/plan/resources.h"
#include "report/plan/risk_tables.h"
#include "report/plan/tables.h"
#include "report/plan/waits_table.h"

static bool write_resources(FILE *stream, const Result *result, Error *error) {
    Loads loads;
    bool ok = loads_init(&loads, result, 1, error) &&
              terminal_table(stream, "Resources", resources_table(&loads), error);
    loads_release(&loads);
    return ok;
}

static bool write_noted(FILE *stream, const char *heading, const char *note, Table table,
                        Error *error) {
    fprintf(stream, "\n%s\n", heading);
    terminal_paragraph(stream, note);
    return terminal_table(stream, NULL, table, error);
}

static bool write_moved(FILE *stream, const Plan *plan, Error *error) {
    char note[MOVED_NOTE_SIZE];
    Moved moved = moved_most(plan);
    return plan->result->earliest == NULL ||
           write_noted(stream, moved_title, moved_note(plan, &moved, note),
                       moved_table(plan, &moved), error);
}

static bool write_reasons(FILE *stream, const Plan *plan, Error *error) {
    const Result *result = plan->result;
    char risk[RISK_NOTE_SIZE];
    char waits[WAITS_NOTE_SIZE];
    return (result->risk == NULL ||
            write_noted(stream, "Risk", risk_note(result, risk), risk_table(result), error)) &&
           (plan->waits.count == 0 ||
            write_noted(stream, waits_title, waits_note(plan, waits), waits_table(plan), error));
}

/* The first lines of a large plan have left the screen by its end, so it closes with its gist. */
static bool write_gist(FILE *stream, const Plan *plan, Error *error) {
    return write_moved(stream, plan, error) && write_reasons(stream, plan, error) &&
           terminal_table(stream, "Summary", facts_table(plan), error);
}

static bool write_plan(FILE *stream, const Plan *plan, bool with_ledger, Error *error) {
    bool is_large = sections_plan_is_large(plan);
    return terminal_table(stream, "Events", events_table(plan), error) &&
           terminal_table(stream, activities_title(plan), activities_table(plan), error) &&
           (is_large || write_reasons(stream, plan, error)) &&
           write_resources(stream, plan->result, error) &&
           terminal_table(stream, "Payments", receipts_table(plan), error) &&
           (!with_ledger || terminal_table(stream, "Ledger", ledger_table(plan, 1, true), error)) &&
           terminal_table(stream, "Present values", parts_table(plan), error) &&
           (!is_large || write_gist(stream, plan, error));
}

bool result_write_text(FILE *stream, const Result *result, bool with_ledger, Error *error) {
    terminal_text(stream, result->name);
    fprintf(stream, "%s%s\n", result->name[0] == '\0' ? "" : ": ", status_name(result->status));
    if (result->message != NULL) {
        terminal_paragraph(stream, result->message);
    }
    Plan plan;
    bool ok = plan_init(&plan, result, error) &&
              terminal_table(stream, NULL, facts_table(&plan), error) &&
              (result->schedule == NULL || write_plan(stream, &plan, with_ledger, error));
    plan_release(&plan);
    return ok;
}
