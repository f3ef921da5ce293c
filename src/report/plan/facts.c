#include "report/plan/facts.h"

#include "report/draw/figures.h"

#include <math.h>

static void add_fact(Table *table, const char *name, double figure, int decimals) {
    table_add_text(table, name);
    table_add_fixed(table, figure, decimals);
}

static bool is_dated(const Instance *instance) {
    return terms_has(&instance->terms, TERM_START_DATE);
}

static const char *end_text(const Instance *instance, int time, char text[FIGURE_SIZE]) {
    return figure_time(&instance->terms, time, DAY_END, text);
}

static void add_finish(Table *table, const Instance *instance, int finish) {
    char first[FIGURE_SIZE];
    char second[FIGURE_SIZE];
    table_add_text(table, "Finish");
    table_add_text(table, end_text(instance, finish, first));
    table_add(table, "%s %s, deadline %s", is_dated(instance) ? "earliest" : "critical path",
              end_text(instance, instance->critical_path, first),
              end_text(instance, instance->terms.deadline, second));
}

static void add_npv(Table *table, const Result *result, int decimals) {
    char gap[FIGURE_SIZE];
    add_fact(table, "NPV", result->npv, decimals);
    if (result->status == MAXNPV_STATUS_OPTIMAL) {
        table_add_text(table, "optimal");
    } else if (result->status != MAXNPV_STATUS_FEASIBLE) {
        table_add_text(table, "but the schedule breaks the credit limit");
    } else if (isfinite(result->bound)) {
        table_add(table, "at most %s below the optimum",
                  figure_ceiling(fmax(0, result->bound - result->npv), decimals, gap));
    } else {
        table_add_text(table, result->searched ? "the best found; not proven" : "as scheduled");
    }
}

static void add_schedule(Table *table, const Result *result, int decimals) {
    const Instance *instance = result->instance;
    const Ledger *ledger = &result->ledger;
    char earliest[FIGURE_SIZE];
    char peak[FIGURE_SIZE];
    add_npv(table, result, decimals);
    add_fact(table, "Gain", result->npv - result->earliest_npv, decimals);
    table_add(table, "over the earliest-start schedule, worth %s",
              figure_fixed(result->earliest_npv, decimals, earliest));
    add_fact(table, "Peak debt", ledger->peak_debt, decimals);
    figure_fixed(result->earliest_peak_debt, decimals, earliest);
    if (ledger->peak_debt > 0) {
        table_add(table, "%s %s; %s with earliest starts",
                  is_dated(instance) ? "at the end of" : "in period",
                  end_text(instance, ledger->peak_period, peak), earliest);
    } else {
        table_add(table, "%s with earliest starts", earliest);
    }
    add_finish(table, instance, ledger->finish);
}

static void add_shortfall(Table *table, const Result *result, int decimals) {
    const Instance *instance = result->instance;
    char figure[FIGURE_SIZE];
    if (!isnan(result->lowest_peak_debt)) {
        table_add_text(table, "Credit to ask for");
        table_add_text(table, figure_ceiling(result->lowest_peak_debt, decimals, figure));
        table_add(table, "the lowest peak debt found; the limit is %s",
                  figure_fixed(instance->terms.credit_limit, decimals, figure));
    }
    table_add_text(table, is_dated(instance) ? "Earliest finish" : "Critical path");
    table_add_text(table, end_text(instance, instance->critical_path, figure));
    table_add(table, "deadline %s", end_text(instance, instance->terms.deadline, figure));
}

static void add_search(Table *table, const Result *result, int decimals) {
    char first[FIGURE_SIZE];
    char second[FIGURE_SIZE];
    if (!isnan(result->optimum_without_financing)) {
        add_fact(table, "Yardstick", result->optimum_without_financing, decimals);
        table_add(table, "the optimum without financing cost; RD %s%s",
                  figure_fixed(100 * result->rd, 2, first), isnan(result->rd) ? "undefined" : "%");
    }
    /* Beside a proof, the runs are of no interest. */
    const RunStatistics *runs = &result->runs;
    if (runs->count > 1 && result->status != MAXNPV_STATUS_OPTIMAL) {
        add_fact(table, "Runs", runs->count, 0);
        table_add(table, "%d reached the best; mean %s, worst %s", runs->at_best,
                  figure_fixed(runs->mean, decimals, first),
                  figure_fixed(runs->worst, decimals, second));
    }
    if (result->timed_out || result->interrupted) {
        table_add_text(table, "Search");
        table_add_text(table, "stopped");
        table_add_text(table, result->interrupted ? "by an interruption" : "by the time limit");
    }
}

Table facts_table(const Result *result) {
    static const TableColumn columns[] = {
        {NULL, COLUMN_TEXT}, {NULL, COLUMN_NUMBER}, {NULL, COLUMN_TEXT}};
    Table table = TABLE_OF(columns);
    if (result->instance == NULL) {
        return table;
    }
    int decimals = money_decimals(result->instance);
    if (result->schedule != NULL) {
        add_schedule(&table, result, decimals);
    } else {
        add_shortfall(&table, result, decimals);
    }
    add_search(&table, result, decimals);
    return table;
}
