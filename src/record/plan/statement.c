#include "record/plan/statement.h"

#include "base/integer.h"

enum { MOST_LINES = 2000 };

StatementLine statement_line(const Result *result, int first, int stride) {
    const Ledger *ledger = &result->ledger;
    StatementLine line = {.last = min_int(first + stride, ledger->period_count) - 1};
    for (int time = first; time <= line.last; time++) {
        const Period *period = &ledger->periods[time];
        line.earned += period->earned;
        line.receipts += period->receipts;
        line.costs += period->costs;
        line.financed += period->financed;
    }
    line.balance = ledger->periods[line.last].balance;
    line.debt = ledger->periods[line.last].debt;
    line.financing = result->instance->terms.financing_rate * line.financed;
    return line;
}

int statement_stride(const Result *result) {
    bool is_site = result->instance->terms.given >> FIRST_SITE_TERM != 0;
    int least = round_up(result->ledger.period_count, MOST_LINES) / MOST_LINES;
    return is_site && least > 1 ? round_up(least, DAYS_IN_WEEK) : 1;
}
