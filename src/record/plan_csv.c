#include "record/plan_csv.h"

#include "base/rounding.h"
#include "model/chosen.h"
#include "model/site.h"
#include "record/plan.h"

#include <math.h>

static const char *const columns[] = {
    "id",
    "name",
    "from",
    "to",
    "duration",
    "start",
    "finish",
    "earliest_start",
    "latest_finish",
    "cost",
    "spent_at_start",
    "spent_at_finish",
    "value",
    "paid_amount",
    "paid_period",
    "start_date",
    "finish_date",
    "earliest_start_date",
    "earliest_finish_date",
    "mode",
    "float_left",
    "held",
    "wait_worth",
    "billed_period",
    "drives_finish",
    "chosen_payment",
};

static void put_time(CsvWriter *csv, int time) {
    csv_put_number(csv, time == NO_TIME ? NAN : (double)time);
}

static void put_date(CsvWriter *csv, const Instance *instance, const Activity *activity, int time,
                     DayEdge edge) {
    if (time == NO_TIME) {
        csv_put_text(csv, NULL);
    } else {
        listing_put_date(csv, &instance->terms, site_shown_time(instance, activity, time, edge),
                         edge);
    }
}

static void put_reasons(CsvWriter *csv, const Plan *plan, const PlanRow *row) {
    const Waits *waits = &plan->waits;
    const Risk *risk = plan->result->risk;
    ptrdiff_t task = row - plan->rows;
    csv_put_number(csv, plan->has_float ? (double)(row->last_start - row->start) : NAN);
    if (waits->is_held == NULL) {
        csv_put_text(csv, NULL);
        csv_put_text(csv, NULL);
    } else {
        csv_put_text(csv, waits->is_held[task] ? "true" : "false");
        csv_put_number(csv, waits->worths[task]);
    }
    csv_put_number(csv, row->billed);
    csv_put_number(csv, risk != NULL ? risk->plan.drives_finish[task] : NAN);
}

static void write_row(CsvWriter *csv, const Plan *plan, const PlanRow *row) {
    const Result *result = plan->result;
    const Terms *terms = &result->instance->terms;
    const Activity *activity = row->activity;
    double at_start = terms->cost_at_start * row->cost;
    listing_begin_row(csv, result);
    csv_put_text(csv, activity->id);
    csv_put_text(csv, activity->name);
    csv_put_text(csv, row->from);
    csv_put_text(csv, row->to);
    csv_put_number(csv, row->duration);
    csv_put_number(csv, row->start);
    csv_put_number(csv, row->finish);
    put_time(csv, row->earliest_start);
    put_time(csv, row->latest_finish);
    csv_put_number(csv, row->cost);
    csv_put_number(csv, number_tidied(at_start));
    csv_put_number(csv, number_tidied(row->cost - at_start));
    csv_put_number(csv, activity->value);
    csv_put_number(csv, number_tidied(terms_paid_share(terms) * activity->value));
    csv_put_number(csv, row->paid);
    put_date(csv, result->instance, activity, row->start, DAY_BEGIN);
    put_date(csv, result->instance, activity, row->finish, DAY_END);
    put_date(csv, result->instance, activity, row->earliest_start, DAY_BEGIN);
    put_date(csv, result->instance, activity, row->earliest_finish, DAY_END);
    csv_put_number(csv, row->mode > 0 ? (double)row->mode : NAN);
    put_reasons(csv, plan, row);
    csv_put_text(csv, chosen_has(result->instance, activity->to) ? "true" : NULL);
    csv_end_row(csv);
}

static bool write_rows(CsvWriter *csv, const Result *result, Error *error) {
    Plan plan;
    bool ok = plan_init(&plan, result, error);
    for (int k = 0; ok && k < plan.row_count; k++) {
        write_row(csv, &plan, &plan.rows[k]);
    }
    plan_release(&plan);
    return ok;
}

const Listing plan_listing = {columns, COUNT_OF(columns), write_rows};
