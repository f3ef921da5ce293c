#include "report/plan/waits_table.h"

#include "model/capacity.h"
#include "record/plan/sections.h"
#include "report/plan/tables.h"

#include <math.h>
#include <string.h>

enum { SHOWN_OF_LARGE_PLAN = 20 };

const char waits_title[] = "Why tasks wait";

static int count_shown(const Plan *plan) {
    int most = sections_plan_is_large(plan) ? SHOWN_OF_LARGE_PLAN : plan->row_count;
    return min_int(plan->waits.priced, most);
}

#define ADD_TO_NOTE(text, ...)                                                                     \
    snprintf(strchr(text, '\0'), WAITS_NOTE_SIZE - strlen(text), __VA_ARGS__)

/* What the gain has beyond the waits. In samples that would be mostly chance. */
static void add_rest(const Plan *plan, char text[WAITS_NOTE_SIZE]) {
    const Result *result = plan->result;
    char figure[FIGURE_SIZE];
    double rest = result->npv - result->earliest_npv - plan->waits.total;
    figure_fixed(rest, plan_decimals(plan), figure);
    if (result->risk == NULL && plan->waits.priced == plan->waits.count &&
        strpbrk(figure, "123456789") != NULL) {
        ADD_TO_NOTE(text, "\nThe rest of the gain, %s, comes from %s.", figure,
                    instance_has_choices(result->instance) ? "the order and the modes"
                                                           : "waits that maximal lags enforce");
    }
}

const char *waits_note(const Plan *plan, char text[WAITS_NOTE_SIZE]) {
    const Waits *waits = &plan->waits;
    char figure[FIGURE_SIZE];
    snprintf(text, WAITS_NOTE_SIZE,
             "The plan holds back %d of %d %s; the others start as soon as they can.", waits->count,
             plan->row_count, activities_noun(plan, plan->row_count));
    if (waits->priced < waits->count) {
        ADD_TO_NOTE(text, "\nThe plan is large, so only %d waits are priced, which bring",
                    waits->priced);
    } else {
        ADD_TO_NOTE(text, "\n%s", waits->count == 1 ? "The wait brings" : "The waits bring");
    }
    ADD_TO_NOTE(text, " %s%s%s", plan->result->risk != NULL ? "about " : "",
                figure_fixed(waits->total, plan_decimals(plan), figure),
                plan->result->risk != NULL ? " on average" : "");
    if (waits->count > LEADING_WAITS) {
        ADD_TO_NOTE(text, "; the first %d alone would bring %s", LEADING_WAITS,
                    figure_fixed(waits->leading, plan_decimals(plan), figure));
    }
    ADD_TO_NOTE(text, ".");
    add_rest(plan, text);
    if (count_shown(plan) < waits->count) {
        ADD_TO_NOTE(text, "\nThese are the largest %d; --format plan has all.", count_shown(plan));
    }
    return text;
}

static void add_aim(Table *table, const Plan *plan, const PlanRow *row) {
    char time[FIGURE_SIZE];
    const char *at = plan_is_dated(plan) ? "on" : "at";
    figure_time(&plan->result->instance->terms, row->billed, DAY_END, time);
    if (row->activity->value == 0 && !row->pays) {
        table_add_text(table, "no payment of its own");
    } else if (row->billed == plan->result->ledger.finish) {
        table_add(table, "the final payment, %s %s", at, time);
    } else if (row->payer != NULL) {
        table_add(table, "the payment for %.60s, %s %s", row->payer->id, at, time);
    } else {
        table_add(table, "the payment %s %s", at, time);
    }
}

Table waits_table(const Plan *plan) {
    static const TableColumn columns[] = {
        {"Id", COLUMN_TEXT},      {"Worth", COLUMN_NUMBER}, {"Held until", COLUMN_NUMBER},
        {"Delay", COLUMN_NUMBER}, {"Name", COLUMN_NOTE},    {"Aims at", COLUMN_NOTE},
    };
    Table table = TABLE_OF(columns);
    for (int k = 0, shown = count_shown(plan); k < shown; k++) {
        int task = plan->waits.ranking[k];
        const PlanRow *row = &plan->rows[task];
        char text[FIGURE_SIZE];
        table_add_text(&table, row->activity->id);
        table_add_fixed(&table, plan->waits.worths[task], plan_decimals(plan));
        table_add_text(&table, row_time(plan, row, row->start, DAY_BEGIN, text));
        table_add_fixed(&table, row->earliest_start != NO_TIME ? (double)row->delay : NAN, 0);
        table_add_text(&table, row->activity->name);
        add_aim(&table, plan, row);
    }
    return table;
}
