/* A plan's cash: a row for each period, and one for each payment. */
#include "base/rounding.h"
#include "record/listing/listing.h"
#include "record/plan/plan.h"
#include "record/plan/statement.h"

static const char *const cash_columns[] = {"instance", "status",    "period", "date",
                                           "earned",   "receipts",  "costs",  "balance",
                                           "debt",     "financing", NULL};

static void put_period(Rows *rows, const Result *result, int time) {
    StatementLine line = statement_line(result, time, 1);
    const double amounts[] = {line.earned,  line.receipts, line.costs,
                              line.balance, line.debt,     line.financing};
    listing_begin_row(rows, result);
    rows_put_number(rows, time);
    rows_put_date(rows, &result->instance->terms, time, DAY_END);
    for (size_t k = 0; k < COUNT_OF(amounts); k++) {
        rows_put_number(rows, number_tidied(amounts[k]));
    }
}

static bool list_cash(Rows *rows, const Result *result, Error *error) {
    (void)error;
    for (int time = 0; time < result->ledger.period_count; time++) {
        put_period(rows, result, time);
    }
    return true;
}

const Listing cash_listing = {"cash", cash_columns, .of_result = list_cash};

static const char *const payment_columns[] = {"instance",    "status",    "kind",   "billed_period",
                                              "paid_period", "paid_date", "amount", NULL};

static void put_payment(Rows *rows, const Result *result, const Receipt *receipt) {
    listing_begin_row(rows, result);
    rows_put_text(rows, receipt->kind);
    rows_put_number(rows, receipt->billed);
    rows_put_number(rows, receipt->time);
    if (receipt->time <= 2 * MOST_PERIODS) {
        rows_put_date(rows, &result->instance->terms, (int)ceil(receipt->time), DAY_END);
    } else {
        rows_put_text(rows, NULL);
    }
    rows_put_number(rows, number_tidied(receipt->amount));
}

static bool list_payments(Rows *rows, const Result *result, Error *error) {
    Plan plan;
    bool ok = plan_init(&plan, result, error);
    for (int k = 0; ok && k < plan.receipt_count; k++) {
        put_payment(rows, result, &plan.receipts[k]);
    }
    plan_release(&plan);
    return ok;
}

const Listing payments_listing = {"payments", payment_columns, .of_result = list_payments};
