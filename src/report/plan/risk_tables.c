#include "report/plan/risk_tables.h"

#include "report/draw/figures.h"

#include <math.h>

/* It allows for three standard errors of the share, as the samples are not those of the search. */
static bool falls_short(const Result *result, double missed) {
    double allowed = 1 - result->instance->terms.confidence;
    double samples = result->risk->plan.figures.samples;
    return missed > allowed + 3 * sqrt(allowed * (1 - allowed) / samples) + 1e-9;
}

static void add_share_fact(Table *table, const Result *result, const char *name, double share,
                           double earliest) {
    char text[FIGURE_SIZE];
    char asked[2 * FIGURE_SIZE] = "";
    if (result->searched && falls_short(result, result->risk->plan.figures.miss_share) &&
        share > 0) {
        snprintf(asked, sizeof asked, "; no plan was found with the confidence of %.10g%%",
                 100 * result->instance->terms.confidence);
    }
    table_add_text(table, name);
    table_add_text(table, figure_percent(share, text));
    if (result->risk->has_earliest) {
        table_add(table, "of samples; %s with earliest starts%s", figure_percent(earliest, text),
                  asked);
    } else {
        table_add(table, "of samples%s", asked);
    }
}

static void add_mean_fact(Table *table, const char *name, double mean, double error, int decimals,
                          const char *remark) {
    char text[FIGURE_SIZE];
    table_add_text(table, name);
    table_add_fixed(table, mean, decimals);
    table_add(table, "%s; standard error %s", remark,
              isnan(error) ? "unknown" : figure_fixed(error, decimals, text));
}

void risk_add_facts(Table *table, const Result *result) {
    const Terms *terms = &result->instance->terms;
    const Risk *risk = result->risk;
    const RiskFigures *own = &risk->plan.figures;
    const RiskFigures *earliest = &risk->earliest.figures;
    int decimals = money_decimals(result->instance);
    char remark[2 * FIGURE_SIZE];
    snprintf(remark, sizeof remark, "in %.0f samples%s", own->samples,
             result->searched ? "; the best found, not proven" : "");
    add_mean_fact(table, "Mean NPV", own->mean_npv, own->npv_error, decimals, remark);
    if (risk->has_earliest) {
        add_mean_fact(table, "Mean gain", risk->gain.mean_gain, risk->gain.gain_error, decimals,
                      "over the earliest-start schedule");
    }
    if (terms_has(terms, TERM_DEADLINE)) {
        add_share_fact(table, result, "Late", own->late_share, earliest->late_share);
    }
    if (terms_has(terms, TERM_CREDIT_LIMIT)) {
        add_share_fact(table, result, "Over credit", own->over_credit_share,
                       earliest->over_credit_share);
    }
}

const char *risk_note(const Result *result, char text[RISK_NOTE_SIZE]) {
    char share[FIGURE_SIZE];
    int used =
        snprintf(text, RISK_NOTE_SIZE,
                 "In a sample, a task starts as soon as it can, unless the plan holds it back.\n"
                 "P10 is the figure that 10%% of the samples do not exceed.");
    if (result->risk->has_earliest) {
        snprintf(text + used, (size_t)(RISK_NOTE_SIZE - used),
                 "\nThe plan is worth less than the earliest schedule in %s of them.",
                 figure_percent(result->risk->gain.loss_share, share));
    }
    return text;
}

typedef enum { AS_MONEY, AS_TIME, AS_SHARE } Unit;

/* When a row is shown. */
typedef enum { ALWAYS, WITH_DEADLINE, WITH_CREDIT_LIMIT, WITH_BOTH, UNLESS_ZERO } Occasion;

#define ROW(title, name, unit, occasion)                                                           \
    { title, offsetof(RiskFigures, name), unit, occasion }

static const struct {
    const char *title;
    size_t offset;
    Unit unit;
    Occasion occasion;
} rows[] = {
    ROW("NPV, mean", mean_npv, AS_MONEY, ALWAYS),
    ROW("NPV, standard error", npv_error, AS_MONEY, ALWAYS),
    ROW("NPV, P10", npv_p10, AS_MONEY, ALWAYS),
    ROW("NPV, P50", npv_p50, AS_MONEY, ALWAYS),
    ROW("NPV, P90", npv_p90, AS_MONEY, ALWAYS),
    ROW("Finish, P10", finish_p10, AS_TIME, ALWAYS),
    ROW("Finish, P50", finish_p50, AS_TIME, ALWAYS),
    ROW("Finish, P90", finish_p90, AS_TIME, ALWAYS),
    ROW("Peak debt, P10", peak_debt_p10, AS_MONEY, ALWAYS),
    ROW("Peak debt, P50", peak_debt_p50, AS_MONEY, ALWAYS),
    ROW("Peak debt, P90", peak_debt_p90, AS_MONEY, ALWAYS),
    ROW("Late", late_share, AS_SHARE, WITH_DEADLINE),
    ROW("Over the credit limit", over_credit_share, AS_SHARE, WITH_CREDIT_LIMIT),
    ROW("Either", miss_share, AS_SHARE, WITH_BOTH),
    ROW("Past a start_by or finish_by", broken_constraint_share, AS_SHARE, UNLESS_ZERO),
    ROW("Past a maximal lag", broken_link_share, AS_SHARE, UNLESS_ZERO),
};

static double figure_at(const Outlook *outlook, size_t offset) {
    return *(const double *)((const char *)&outlook->figures + offset);
}

static void add_figure(Table *table, const Instance *instance, double number, Unit unit) {
    char text[FIGURE_SIZE];
    if (unit == AS_MONEY) {
        table_add_fixed(table, number, money_decimals(instance));
    } else if (unit == AS_TIME) {
        table_add_text(table, figure_time(&instance->terms, number, DAY_END, text));
    } else {
        table_add_text(table, figure_percent(number, text));
    }
}

Table risk_table(const Result *result) {
    static const TableColumn columns[] = {
        {"", COLUMN_TEXT}, {"Plan", COLUMN_NUMBER}, {"Earliest", COLUMN_NUMBER}};
    const Risk *risk = result->risk;
    bool has_deadline = terms_has(&result->instance->terms, TERM_DEADLINE);
    bool has_limit = terms_has(&result->instance->terms, TERM_CREDIT_LIMIT);
    Table table = TABLE_OF(columns);
    for (size_t k = 0; k < COUNT_OF(rows); k++) {
        double own = figure_at(&risk->plan, rows[k].offset);
        double earliest = figure_at(&risk->earliest, rows[k].offset);
        const bool is_shown[] = {true, has_deadline, has_limit, has_deadline && has_limit,
                                 own > 0 || earliest > 0};
        if (!is_shown[rows[k].occasion]) {
            continue;
        }
        table_add_text(&table, rows[k].title);
        add_figure(&table, result->instance, own, rows[k].unit);
        if (risk->has_earliest) {
            add_figure(&table, result->instance, earliest, rows[k].unit);
        } else {
            table_add_text(&table, NULL);
        }
    }
    return table;
}
