/* A result's ledger in lines, each for one period or for several. */
#ifndef MAXNPV_RECORD_PLAN_STATEMENT_H
#define MAXNPV_RECORD_PLAN_STATEMENT_H

#include "solve/result.h"

/* Undiscounted. The balance and the debt are those of its last period, and the rest are sums. */
typedef struct {
    int last;
    double earned;
    double receipts;
    double costs;
    double balance;
    double debt;
    double financed;
    double financing; /* what that costs */
} StatementLine;

/* Below, the result has a schedule. */

/* Of `stride` periods from `first` on, as far as the ledger goes. */
StatementLine statement_line(const Result *result, int first, int stride);

/* How many periods a page takes together. On a site cash can move every day, so its long ledgers
 * go by whole weeks; all others go by 1. */
int statement_stride(const Result *result);

#endif
