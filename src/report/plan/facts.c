#include "report/plan/facts.h"

#include "model/capacity.h"
#include "model/compile/prepare.h"
#include "record/plan/earliest.h"
#include "report/draw/figures.h"
#include "report/plan/risk_tables.h"
#include "report/plan/tables.h"
#include "report/plan/terms_table.h"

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

static bool aims_at_finish(const Result *result) {
    return result->settings.objective == AIM_FINISH;
}

static bool aims_at_debt(const Result *result) {
    return result->settings.objective == AIM_PEAK_DEBT;
}

/* The schedules among which the NPV is to be the best; NULL for all. */
static const char *scope_of(const Result *result) {
    if (aims_at_finish(result) || result->cap.finish < MOST_PERIODS) {
        return "with that finish";
    }
    return aims_at_debt(result) || isfinite(result->cap.peak_debt) ? "within that debt" : NULL;
}

/* Part of a remark. */
typedef struct {
    char text[2 * FIGURE_SIZE];
} Phrase;

static Phrase phrase_of(const char *before, const char *figure, const char *after) {
    Phrase phrase;
    snprintf(phrase.text, sizeof phrase.text, "%s%s%s", before, figure, after);
    return phrase;
}

static Phrase deadline_phrase(const Instance *instance) {
    char text[FIGURE_SIZE];
    if (!terms_has(&instance->terms, TERM_DEADLINE)) {
        return (Phrase){"no deadline"};
    }
    return phrase_of("deadline ", end_text(instance, instance->terms.deadline, text), "");
}

/* What the finish is measured against, with a separator. Under resources or modes the critical path
 * need be neither possible nor a bound. */
static Phrase finish_phrase(const Result *result) {
    const Instance *instance = result->instance;
    char text[FIGURE_SIZE];
    if (aims_at_finish(result) && result->ledger.finish == result->objective_bound) {
        return (Phrase){"proven the earliest possible; "};
    }
    if (aims_at_finish(result) && !isnan(result->objective_bound)) {
        return phrase_of("not proven; none is possible before ",
                         end_text(instance, (int)result->objective_bound, text), "; ");
    }
    if (!instance_has_choices(instance)) {
        return phrase_of(is_dated(instance) ? "earliest " : "critical path ",
                         end_text(instance, instance->critical_path, text), ", ");
    }
    if (result->earliest == NULL) {
        return (Phrase){""};
    }
    return phrase_of("", end_text(instance, (int)earliest_schedule_finish(result), text),
                     " with earliest starts, ");
}

static void add_end(Table *table, const Instance *instance, const char *name, int time) {
    char text[FIGURE_SIZE];
    table_add_text(table, name);
    table_add_text(table, end_text(instance, time, text));
}

static void add_finish(Table *table, const Result *result) {
    add_end(table, result->instance, "Finish", result->ledger.finish);
    table_add(table, "%s%s", finish_phrase(result).text, deadline_phrase(result->instance).text);
}

static void add_npv(Table *table, const Result *result, int decimals) {
    char gap[FIGURE_SIZE];
    const char *scope = scope_of(result);
    add_fact(table, "NPV", result->npv, decimals);
    if (result->risk != NULL && result->status == MAXNPV_STATUS_FEASIBLE) {
        table_add_text(table, "at the stated durations, as are the figures that follow");
    } else if (result->status == MAXNPV_STATUS_OPTIMAL && scope != NULL) {
        table_add(table, "optimal: %sproven the best %s",
                  result->settings.objective != AIM_NPV ? "also " : "", scope);
    } else if (result->status == MAXNPV_STATUS_OPTIMAL) {
        table_add_text(table, "optimal");
    } else if (result->status != MAXNPV_STATUS_FEASIBLE) {
        bool in_credit = result->ledger.peak_debt <= instance_debt_ceiling(result->instance);
        table_add(table, "but the schedule %s",
                  in_credit ? "overloads a resource" : "breaks the credit limit");
    } else if (isfinite(result->bound)) {
        table_add(table, "at most %s below the %s%s",
                  figure_ceiling(fmax(0, result->bound - result->npv), decimals, gap),
                  scope != NULL ? "best " : "optimum", scope != NULL ? scope : "");
    } else {
        table_add_text(table, result->searched ? "the best found; not proven" : "as scheduled");
    }
}

static void add_gain(Table *table, const Result *result, int decimals) {
    const Terms *terms = &result->instance->terms;
    char earliest[FIGURE_SIZE];
    bool is_late =
        terms_has(terms, TERM_DEADLINE) && earliest_schedule_finish(result) > terms->deadline;
    add_fact(table, "Gain", result->npv - result->earliest_npv, decimals);
    table_add(table, "over the earliest-start schedule, worth %s%s",
              figure_fixed(result->earliest_npv, decimals, earliest),
              is_late ? ", which misses the deadline" : "");
}

/* With a separator. */
static Phrase lowest_debt_phrase(const Result *result, int decimals) {
    char text[FIGURE_SIZE];
    if (!aims_at_debt(result)) {
        return (Phrase){""};
    }
    if (result->is_lowest_debt_proven) {
        return (Phrase){"proven the lowest possible; "};
    }
    if (!(result->objective_bound > 0)) {
        return (Phrase){"the lowest found; "};
    }
    return phrase_of("not proven; none is possible below ",
                     figure_fixed(result->objective_bound, decimals, text), "; ");
}

static void add_peak_debt(Table *table, const Result *result, int decimals) {
    const Instance *instance = result->instance;
    const Ledger *ledger = &result->ledger;
    char text[FIGURE_SIZE];
    Phrase when = {""};
    Phrase earliest = {""};
    if (ledger->peak_debt > 0) {
        when = phrase_of(is_dated(instance) ? "at the end of " : "in period ",
                         end_text(instance, ledger->peak_period, text),
                         result->earliest != NULL ? "; " : "");
    }
    if (result->earliest != NULL) {
        earliest = phrase_of("", figure_fixed(result->earliest_peak_debt, decimals, text),
                             " with earliest starts");
    }
    add_fact(table, "Peak debt", ledger->peak_debt, decimals);
    table_add(table, "%s%s%s", lowest_debt_phrase(result, decimals).text, when.text, earliest.text);
}

static void add_client(Table *table, const Result *result, int decimals) {
    const Terms *terms = &result->instance->terms;
    add_fact(table, "Client's cost", result->ledger.client_cost, decimals);
    table_add(table, "the present value of all that the client pays%s",
              terms_has(terms, TERM_CLIENT_DISCOUNT_RATE) ? ", at the client's rate" : "");
}

static void add_fragility(Table *table, const Plan *plan) {
    const Result *result = plan->result;
    char count[FIGURE_SIZE];
    Phrase earliest = {""};
    if (result->earliest != NULL) {
        earliest = phrase_of("; ", figure_fixed(plan->earliest_critical_count, 0, count),
                             " with earliest starts");
    }
    bool ends_sooner = earliest_schedule_finish(result) < result->ledger.finish;
    add_fact(table, "No float left", plan->critical_count, 0);
    table_add(table, "of %d %s%s%s%s", plan->real_count, activities_noun(plan, plan->real_count),
              earliest.text, ends_sooner ? ", which end sooner" : "",
              result->risk == NULL ? ". Test it with --spread 0.9,1,1.3" : "");
}

/* The objective comes first. */
static void add_schedule(Table *table, const Plan *plan, int decimals) {
    const Result *result = plan->result;
    if (result->risk != NULL) {
        risk_add_facts(table, result);
    }
    if (aims_at_finish(result)) {
        add_finish(table, result);
    }
    if (aims_at_debt(result)) {
        add_peak_debt(table, result, decimals);
    }
    add_npv(table, result, decimals);
    if (result->earliest != NULL) {
        add_gain(table, result, decimals);
    }
    if (!aims_at_debt(result)) {
        add_peak_debt(table, result, decimals);
    }
    if (!aims_at_finish(result)) {
        add_finish(table, result);
    }
    if (result->instance->terms.payment_count > 0) {
        terms_add_chosen(table, result->instance);
    }
    add_client(table, result, decimals);
    if (plan->has_float && result->instance->form == FORM_TASKS) {
        add_fragility(table, plan);
    }
}

static void add_shortfall(Table *table, const Result *result, int decimals) {
    const Instance *instance = result->instance;
    char figure[FIGURE_SIZE];
    if (!isnan(result->lowest_peak_debt)) {
        table_add_text(table, "Credit to ask for");
        table_add_text(table, figure_ceiling(result->lowest_peak_debt, decimals, figure));
        table_add(table, "the lowest peak debt %s; the limit is %s",
                  result->is_lowest_debt_proven ? "possible" : "found",
                  figure_fixed(instance->terms.credit_limit, decimals, figure));
    }
    if (!isnan(result->earliest_finish_found)) {
        add_end(table, instance, "Earliest finish found", (int)result->earliest_finish_found);
        table_add_text(table, deadline_phrase(instance).text);
    } else if (instance_has_choices(instance)) {
        add_end(table, instance, "Critical path", instance->critical_path);
        table_add(table, "with the shortest modes and no resource limits; %s",
                  deadline_phrase(instance).text);
    } else {
        add_end(table, instance, is_dated(instance) ? "Earliest finish" : "Critical path",
                instance->critical_path);
        table_add_text(table, deadline_phrase(instance).text);
    }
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

Table facts_table(const Plan *plan) {
    const Result *result = plan->result;
    static const TableColumn columns[] = {
        {NULL, COLUMN_TEXT}, {NULL, COLUMN_NUMBER}, {NULL, COLUMN_TEXT}};
    Table table = TABLE_OF(columns);
    if (result->instance == NULL) {
        return table;
    }
    int decimals = money_decimals(result->instance);
    if (result->schedule != NULL) {
        add_schedule(&table, plan, decimals);
    } else {
        add_shortfall(&table, result, decimals);
    }
    add_search(&table, result, decimals);
    return table;
}
