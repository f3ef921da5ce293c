#include "record/plan_csv.h"

#include "base/rounding.h"
#include "formats/sheet/csv_writer.h"
#include "record/plan.h"

static const char *const columns[] = {
    "instance",       "status",          "id",     "name",           "from",          "to",
    "duration",       "start",           "finish", "earliest_start", "latest_finish", "cost",
    "spent_at_start", "spent_at_finish", "value",  "paid_amount",    "paid_period",
};

void plan_csv_header(FILE *stream) {
    CsvWriter csv = {.stream = stream};
    for (size_t k = 0; k < COUNT_OF(columns); k++) {
        csv_put_text(&csv, columns[k]);
    }
    csv_end_row(&csv);
}

static void begin_row(CsvWriter *csv, const Result *result) {
    csv_put_text(csv, result->name);
    csv_put_text(csv, status_name(result->status));
}

static void write_row(CsvWriter *csv, const Result *result, const PlanRow *row) {
    const Terms *terms = &result->instance->terms;
    const Activity *activity = row->activity;
    double at_start = terms->cost_at_start * activity->cost;
    begin_row(csv, result);
    csv_put_text(csv, activity->id);
    csv_put_text(csv, activity->name);
    csv_put_text(csv, row->from);
    csv_put_text(csv, row->to);
    csv_put_number(csv, activity->duration);
    csv_put_number(csv, row->start);
    csv_put_number(csv, row->finish);
    csv_put_number(csv, row->earliest_start);
    csv_put_number(csv, row->latest_finish);
    csv_put_number(csv, activity->cost);
    csv_put_number(csv, number_tidied(at_start));
    csv_put_number(csv, number_tidied(activity->cost - at_start));
    csv_put_number(csv, activity->value);
    csv_put_number(csv, number_tidied(terms_paid_share(terms) * activity->value));
    csv_put_number(csv, row->paid);
    csv_end_row(csv);
}

bool plan_csv_add(FILE *stream, const Result *result, Error *error) {
    CsvWriter csv = {.stream = stream};
    if (result->schedule == NULL) {
        begin_row(&csv, result);
        for (size_t k = 2; k < COUNT_OF(columns); k++) {
            csv_put_text(&csv, NULL);
        }
        csv_end_row(&csv);
        return true;
    }
    Plan plan;
    bool ok = plan_init(&plan, result, error);
    for (int k = 0; k < plan.row_count; k++) {
        write_row(&csv, result, &plan.rows[k]);
    }
    plan_release(&plan);
    return ok;
}
