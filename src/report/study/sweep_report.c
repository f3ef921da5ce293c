#include "report/study/sweep_report.h"

#include "model/spread.h"
#include "report/draw/figures.h"
#include "report/draw/html.h"
#include "report/draw/terminal.h"
#include "report/plan/terms_table.h"
#include "report/study/sweep_charts.h"

#include <math.h>

static const char *const scopes[] = {
    [AIM_NPV] = "",
    [AIM_FINISH] = " at the earliest finish",
    [AIM_PEAK_DEBT] = " at the lowest peak debt",
};

static const char sides_note[] = "Changes are from the first value. A joint gain is what the "
                                 "contractor gains beyond what it costs the client.";

static Table points_table(const Sweep *sweep, const Series *series) {
    static const TableColumn columns[] = {
        {"Value", COLUMN_NUMBER},
        {"Mean NPV", COLUMN_NUMBER},
        {"Late %", COLUMN_NUMBER},
        {"NPV", COLUMN_NUMBER},
        {"Status", COLUMN_TEXT},
        {"Max gap", COLUMN_NUMBER},
        {"Finish", COLUMN_NUMBER},
        {"Peak debt", COLUMN_NUMBER},
        {"Client's cost", COLUMN_NUMBER},
        {"NPV change", COLUMN_NUMBER},
        {"Cost change", COLUMN_NUMBER},
        {"Joint gain", COLUMN_NUMBER},
        {"Note", COLUMN_NOTE},
    };
    int decimals = money_decimals(sweep->instance);
    Table table = TABLE_OF(columns);
    for (int k = 0; k < series->variation.levels.count; k++) {
        const SweepPoint *point = &series->points[k];
        char text[FIGURE_SIZE];
        double gap = point->status == MAXNPV_STATUS_FEASIBLE ? point->bound - point->npv : NAN;
        table_add_text(&table, point->level->text);
        table_add_fixed(&table, point->mean_npv.number, decimals);
        table_add_fixed(&table, 100 * point->late_share.number, 1);
        table_add_fixed(&table, point->npv, decimals);
        table_add_text(&table, point->status == MAXNPV_STATUS_ERROR ? "invalid"
                                                                    : status_name(point->status));
        table_add_text(&table, figure_ceiling(gap, decimals, text));
        table_add_text(&table, point->finish_date.dated ? point->finish_date.text
                                                        : figure_fixed(point->finish, 0, text));
        table_add_fixed(&table, point->peak_debt, decimals);
        table_add_fixed(&table, point->client_cost, decimals);
        table_add_fixed(&table, point->npv_change, decimals);
        table_add_fixed(&table, point->client_cost_change, decimals);
        table_add_fixed(&table, point->joint_gain, decimals);
        table_add_text(&table, point->message);
    }
    return table;
}

static void add_significant(Table *table, double number) {
    int decimals = isnormal(number) ? 4 - (int)floor(log10(fabs(number))) : 0;
    table_add_fixed(table, number, (int)fmin(15, fmax(0, decimals)));
}

static Table fits_table(const Sweep *sweep) {
    static const TableColumn columns[] = {
        {"Term", COLUMN_TEXT},
        {"Slope", COLUMN_NUMBER},
        {"Line R2", COLUMN_NUMBER},
        {"Exponential R2", COLUMN_NUMBER},
        {"Exponential rate", COLUMN_NUMBER},
        {"Better fit", COLUMN_NOTE},
    };
    Table table = TABLE_OF(columns);
    for (size_t k = 0; k < sweep->series_count; k++) {
        const Series *series = &sweep->series[k];
        table_add_text(&table, series->variation.name);
        add_significant(&table, series->fit.slope);
        table_add_fixed(&table, series->fit.linear_r2, 5);
        table_add_fixed(&table, series->fit.exponential_r2, 5);
        add_significant(&table, series->fit.exponential_rate);
        table_add_text(&table, fit_better_curve(&series->fit));
    }
    return table;
}

bool sweep_write_text(FILE *stream, const Sweep *sweep, Error *error) {
    terminal_text(stream, sweep->instance->name);
    fprintf(stream, ": %sNPV%s as one term varies at a time\n",
            instance_is_uncertain(sweep->instance) ? "mean " : "", scopes[sweep->objective]);
    terminal_paragraph(stream, sides_note);
    bool ok = true;
    for (size_t k = 0; ok && k < sweep->series_count; k++) {
        const Series *series = &sweep->series[k];
        ok = terminal_table(stream, series->variation.name, points_table(sweep, series), error);
    }
    return ok && terminal_table(stream, "Fits", fits_table(sweep), error);
}

static void write_purpose(FILE *stream, const Sweep *sweep) {
    char text[128];
    snprintf(text, sizeof text, "The best NPV%s as one term varies at a time.",
             scopes[sweep->objective]);
    html_paragraph(stream, instance_is_uncertain(sweep->instance)
                               ? "The mean NPV of the best plan found as one term varies at a "
                                 "time. All points have the same samples."
                               : text);
    html_paragraph(stream, sides_note);
}

bool sweep_write_html(FILE *stream, const Sweep *sweep, Error *error) {
    html_begin(stream, sweep->instance->name);
    html_heading(stream, 1, sweep->instance->name);
    write_purpose(stream, sweep);
    bool ok = sweep_charts_write(stream, sweep, error) &&
              html_section(stream, "Fits",
                           "The slope is NPV per unit of the term. R2 is the share of the NPV's "
                           "variance that a line, or a multiple of exp(rate x), explains.",
                           fits_table(sweep), error);
    for (size_t k = 0; ok && k < sweep->series_count; k++) {
        const Series *series = &sweep->series[k];
        ok = html_section(stream, series->variation.name, NULL, points_table(sweep, series), error);
    }
    ok = ok && html_section(stream, "Terms", "Each holds while another one varies.",
                            terms_table(sweep->instance), error);
    html_end(stream);
    return ok;
}
