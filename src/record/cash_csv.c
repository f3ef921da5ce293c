#include "record/cash_csv.h"

#include "base/rounding.h"
#include "record/statement.h"

static const char *const columns[] = {
    "period", "date", "earned", "receipts", "costs", "balance", "debt", "financing",
};

static void write_row(CsvWriter *csv, const Result *result, int time) {
    StatementLine line = statement_line(result, time, 1);
    const double amounts[] = {line.earned,  line.receipts, line.costs,
                              line.balance, line.debt,     line.financing};
    listing_begin_row(csv, result);
    csv_put_number(csv, time);
    listing_put_date(csv, &result->instance->terms, time, DAY_END);
    for (size_t k = 0; k < COUNT_OF(amounts); k++) {
        csv_put_number(csv, number_tidied(amounts[k]));
    }
    csv_end_row(csv);
}

static bool write_rows(CsvWriter *csv, const Result *result, Error *error) {
    (void)error;
    for (int time = 0; time < result->ledger.period_count; time++) {
        write_row(csv, result, time);
    }
    return true;
}

const Listing cash_listing = {columns, COUNT_OF(columns), write_rows};
