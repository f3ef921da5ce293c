#include "report/plan/text.h"

#include "record/sections.h"
#include "report/draw/terminal.h"
#include "report/plan/facts.h"
#include "report/plan/moved_table.h"
#include "report/plan/resources.h"
#include "report/plan/tables.h"

static bool write_resources(FILE *stream, const Result *result, Error *error) {
    Loads loads;
    bool ok = loads_init(&loads, result, 1, error) &&
              terminal_table(stream, "Resources", resources_table(&loads), error);
    loads_release(&loads);
    return ok;
}

static bool write_moved(FILE *stream, const Plan *plan, Error *error) {
    char note[MOVED_NOTE_SIZE];
    Moved moved = moved_most(plan);
    fprintf(stream, "\n%s\n", moved_title);
    terminal_paragraph(stream, moved_note(plan, &moved, note));
    return terminal_table(stream, NULL, moved_table(plan, &moved), error);
}

/* The first lines of a large plan have left the screen by its end, so it closes with its gist. */
static bool write_gist(FILE *stream, const Plan *plan, Error *error) {
    return (plan->result->earliest == NULL || write_moved(stream, plan, error)) &&
           terminal_table(stream, "Summary", facts_table(plan->result), error);
}

static bool write_plan(FILE *stream, const Result *result, bool with_ledger, Error *error) {
    Plan plan;
    bool ok =
        plan_init(&plan, result, error) &&
        terminal_table(stream, "Events", events_table(&plan), error) &&
        terminal_table(stream, activities_title(&plan), activities_table(&plan), error) &&
        write_resources(stream, result, error) &&
        terminal_table(stream, "Payments", receipts_table(&plan), error) &&
        (!with_ledger || terminal_table(stream, "Ledger", ledger_table(&plan, 1, true), error)) &&
        terminal_table(stream, "Present values", parts_table(&plan), error) &&
        (!sections_plan_is_large(&plan) || write_gist(stream, &plan, error));
    plan_release(&plan);
    return ok;
}

bool result_write_text(FILE *stream, const Result *result, bool with_ledger, Error *error) {
    terminal_text(stream, result->name);
    fprintf(stream, "%s%s\n", result->name[0] == '\0' ? "" : ": ", status_name(result->status));
    if (result->message != NULL) {
        terminal_paragraph(stream, result->message);
    }
    return terminal_table(stream, NULL, facts_table(result), error) &&
           (result->schedule == NULL || write_plan(stream, result, with_ledger, error));
}
