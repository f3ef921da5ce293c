#include "report/plan/html.h"

#include "record/plan/sections.h"
#include "record/plan/statement.h"
#include "report/draw/fold.h"
#include "report/draw/html.h"
#include "report/draw/plots.h"
#include "report/plan/cash_chart.h"
#include "report/plan/facts.h"
#include "report/plan/folded.h"
#include "report/plan/gantt.h"
#include "report/plan/moved_table.h"
#include "report/plan/resources.h"
#include "report/plan/risk_charts.h"
#include "report/plan/risk_tables.h"
#include "report/plan/tables.h"
#include "report/plan/terms_table.h"
#include "report/plan/waits_table.h"

#include <string.h>

enum { NOTE_SIZE = 4 * FIGURE_SIZE };

static void write_parts(FILE *stream, const Plan *plan) {
    Bar parts[MOST_NPV_PARTS];
    size_t count = npv_parts(&plan->result->ledger, parts);
    html_heading(stream, 2, "Parts of the NPV");
    plot_bars(stream, "Present value", parts, count, plan_decimals(plan));
}

static bool write_cash(FILE *stream, const Plan *plan, const TimeFrame *frame, Error *error) {
    const Result *result = plan->result;
    char note[NOTE_SIZE];
    snprintf(note, sizeof note,
             "Not discounted. The balance is own capital plus receipts less costs%s; retention and "
             "financing are no part of it.",
             result->instance->terms.opening_debt > 0 ? " and the opening debt" : "");
    html_heading(stream, 2, "Cash");
    html_paragraph(stream, note);
    bool ok = cash_chart_write(stream, result, frame, error);
    write_parts(stream, plan);
    return ok;
}

/* Without names, and with short ids, the charts can have more of the width. */
static bool is_terse(const Instance *instance) {
    enum { SHORT_ID = 4 };
    bool terse = true;
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *activity = &instance->activities[k];
        terse &=
            activity->name == NULL && (activity->id == NULL || strlen(activity->id) < SHORT_ID);
    }
    for (int point = 0; point < instance->points.count; point++) {
        terse &= strlen(instance->points.texts[point]) < SHORT_ID;
    }
    return terse;
}

static const char *activities_note(const Plan *plan) {
    static const char in_periods[] =
        "In periods. Delay is the start less that in the earliest schedule, float left how far the "
        "start can slip before the planned finish moves, and paid is when the client's money "
        "arrives.";
    static const char in_dates[] =
        "A finish is the last day worked. Delay is the start less that in the earliest schedule, "
        "and "
        "float left how far the start can slip before the planned finish moves, both in the task's "
        "working days. Paid is when the last of the client's money for it arrives.";
    return plan_is_dated(plan) ? in_dates : in_periods;
}

/* A large plan folds it away, or it would be laid out on opening and fill scores of printed pages.
 */
static bool write_long_table(FILE *stream, const Plan *plan, const char *heading, const char *note,
                             Table table, Error *error) {
    return (sections_plan_is_large(plan) ? fold_section : html_section)(stream, heading, note,
                                                                        table, error);
}

static bool write_ledger(FILE *stream, const Plan *plan, Error *error) {
    int stride = statement_stride(plan->result);
    char sums[FIGURE_SIZE] = "";
    char note[NOTE_SIZE];
    if (stride > 1) {
        snprintf(sums, sizeof sums, " A row sums up to %d periods, and names the last.", stride);
    }
    snprintf(note, sizeof note, "Not discounted. Periods in which nothing moves are left out.%s%s",
             plan_is_dated(plan) ? " Cash moves at the end of its date, so what a day begins with "
                                   "is dated the day before."
                                 : "",
             sums);
    return write_long_table(stream, plan, "Ledger", note, ledger_table(plan, stride, false), error);
}

static bool write_moved(FILE *stream, const Plan *plan, Error *error) {
    char note[MOVED_NOTE_SIZE];
    Moved moved = moved_most(plan);
    html_heading(stream, 2, moved_title);
    html_paragraph(stream, moved_note(plan, &moved, note));
    html_division_begin(stream, "moved");
    bool ok = moved.count == 0 || html_table(stream, moved_table(plan, &moved), error);
    html_division_end(stream);
    return ok;
}

static bool write_risk(FILE *stream, const Result *result, Error *error) {
    char note[RISK_NOTE_SIZE];
    if (result->risk == NULL) {
        return true;
    }
    html_heading(stream, 2, "Risk");
    html_paragraph(stream, risk_note(result, note));
    return risk_charts_write(stream, result, error);
}

static bool write_waits(FILE *stream, const Plan *plan, Error *error) {
    char note[WAITS_NOTE_SIZE];
    if (plan->waits.count == 0) {
        return true;
    }
    html_heading(stream, 2, waits_title);
    html_figured_paragraph(stream, waits_note(plan, note));
    return html_table(stream, waits_table(plan), error);
}

static void write_gantt(FILE *stream, const Plan *plan, const TimeFrame *frame) {
    html_heading(stream, 2, "Schedule");
    gantt_write(stream, plan, frame);
}

static bool write_loads_and_cash(FILE *stream, const Plan *plan, const TimeFrame *frame,
                                 Error *error) {
    return resources_write_html(stream, plan->result, frame, sections_plan_is_large(plan), error) &&
           write_cash(stream, plan, frame, error);
}

/* One chart and one table hold all activities. */
static bool write_flat(FILE *stream, const Plan *plan, const TimeFrame *frame, Error *error) {
    const Result *result = plan->result;
    bool ok = true;
    /* A long schedule goes last, or it would push the cash out of sight. */
    if (plan->row_count > GANTT_BLOCK_ROWS) {
        ok = write_waits(stream, plan, error) && write_cash(stream, plan, frame, error) &&
             resources_write_html(stream, result, frame, false, error);
        write_gantt(stream, plan, frame);
    } else {
        write_gantt(stream, plan, frame);
        ok = write_waits(stream, plan, error) && write_loads_and_cash(stream, plan, frame, error);
    }
    return ok && html_section(stream, "Payments", NULL, receipts_table(plan), error) &&
           html_section(stream, activities_title(plan), activities_note(plan),
                        activities_table(plan), error);
}

static bool write_in_sections(FILE *stream, const Plan *plan, const TimeFrame *frame,
                              Error *error) {
    static const char order_note[] =
        "A line opens and closes its section. The largest of what moved comes first, and a long "
        "list is numbered in that order.";
    if (!write_waits(stream, plan, error) ||
        (plan->result->earliest != NULL && !write_moved(stream, plan, error))) {
        return false;
    }
    html_heading(stream, 2, "Schedule");
    html_paragraph(stream, order_note);
    html_paragraph(stream, activities_note(plan));
    return folded_write(stream, plan, frame, error) &&
           write_loads_and_cash(stream, plan, frame, error) &&
           html_section(stream, "Payments", NULL, receipts_table(plan), error);
}

static bool write_plan(FILE *stream, const Plan *plan, Error *error) {
    TimeFrame frame;
    time_frame_begin(&frame, stream, plan->result);
    return write_risk(stream, plan->result, error) &&
           (sections_are_wanted(plan) ? write_in_sections : write_flat)(stream, plan, &frame,
                                                                        error) &&
           write_long_table(stream, plan, "Events", NULL, events_table(plan), error) &&
           write_ledger(stream, plan, error);
}

bool result_write_html(FILE *stream, const Result *result, Error *error) {
    char status[FIGURE_SIZE];
    snprintf(status, sizeof status, "Status: %s", status_name(result->status));
    bool terse = result->instance != NULL && is_terse(result->instance);
    fputs(terse ? "<article class=\"terse\">\n" : "<article>\n", stream);
    html_heading(stream, 1, result->name);
    html_paragraph(stream, status);
    if (result->message != NULL) {
        html_warning(stream, result->message);
    }
    Plan plan;
    bool ok = plan_init(&plan, result, error) &&
              (result->instance == NULL ||
               (html_cards(stream, facts_table(&plan), error) &&
                (result->schedule == NULL || write_plan(stream, &plan, error)) &&
                html_section(stream, "Terms", NULL, terms_table(result->instance), error)));
    plan_release(&plan);
    fputs("</article>\n", stream);
    return ok;
}
