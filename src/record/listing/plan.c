/* A row for each activity of a plan. */
#include "record/listing/listing.h"

#include "base/rounding.h"
#include "model/chosen.h"
#include "model/site.h"
#include "record/plan/plan.h"

#include <math.h>

static const char *const columns[] = {
    "instance",
    "status",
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
    NULL,
};

static void put_time(Rows *rows, int time) {
    rows_put_number(rows, time == NO_TIME ? NAN : (double)time);
}

static void put_date(Rows *rows, const Instance *instance, const Activity *activity, int time,
                     DayEdge edge) {
    if (time == NO_TIME) {
        rows_put_text(rows, NULL);
    } else {
        rows_put_date(rows, &instance->terms, site_shown_time(instance, activity, time, edge),
                      edge);
    }
}

static void put_reasons(Rows *rows, const Plan *plan, const PlanRow *row) {
    const Waits *waits = &plan->waits;
    const Risk *risk = plan->result->risk;
    ptrdiff_t task = row - plan->rows;
    rows_put_number(rows, plan->has_float ? (double)(row->last_start - row->start) : NAN);
    if (waits->is_held == NULL) {
        rows_put_text(rows, NULL);
        rows_put_text(rows, NULL);
    } else {
        rows_put_switch(rows, waits->is_held[task]);
        rows_put_number(rows, waits->worths[task]);
    }
    rows_put_number(rows, row->billed);
    rows_put_number(rows, risk != NULL ? risk->plan.drives_finish[task] : NAN);
}

static void write_row(Rows *rows, const Plan *plan, const PlanRow *row) {
    const Result *result = plan->result;
    const Terms *terms = &result->instance->terms;
    const Activity *activity = row->activity;
    double at_start = terms->cost_at_start * row->cost;
    listing_begin_row(rows, result);
    rows_put_text(rows, activity->id);
    rows_put_text(rows, activity->name);
    rows_put_text(rows, row->from);
    rows_put_text(rows, row->to);
    rows_put_number(rows, row->duration);
    rows_put_number(rows, row->start);
    rows_put_number(rows, row->finish);
    put_time(rows, row->earliest_start);
    put_time(rows, row->latest_finish);
    rows_put_number(rows, row->cost);
    rows_put_number(rows, number_tidied(at_start));
    rows_put_number(rows, number_tidied(row->cost - at_start));
    rows_put_number(rows, activity->value);
    rows_put_number(rows, number_tidied(terms_paid_share(terms) * activity->value));
    rows_put_number(rows, row->paid);
    put_date(rows, result->instance, activity, row->start, DAY_BEGIN);
    put_date(rows, result->instance, activity, row->finish, DAY_END);
    put_date(rows, result->instance, activity, row->earliest_start, DAY_BEGIN);
    put_date(rows, result->instance, activity, row->earliest_finish, DAY_END);
    rows_put_number(rows, row->mode > 0 ? (double)row->mode : NAN);
    put_reasons(rows, plan, row);
    if (terms->payment_count > 0) {
        rows_put_switch(rows, chosen_has(result->instance, activity->to));
    } else {
        rows_put_text(rows, NULL);
    }
}

static bool write_rows(Rows *rows, const Result *result, Error *error) {
    Plan plan;
    bool ok = plan_init(&plan, result, error);
    for (int k = 0; ok && k < plan.row_count; k++) {
        write_row(rows, &plan, &plan.rows[k]);
    }
    plan_release(&plan);
    return ok;
}

const Listing plan_listing = {"plan", columns, .of_result = write_rows};
