/* The model once more, in wider arithmetic than the product's and with sums that lose nothing to
 * cancellation. It tells what rounding has done to the ledger itself. */
#ifndef MAXNPV_TESTS_SUPPORT_WIDE_LEDGER_H
#define MAXNPV_TESTS_SUPPORT_WIDE_LEDGER_H

#include "model/instance.h"

typedef struct {
    long double npv;
    long double peak_debt;
} WideVerdict;

/* For a schedule that meets precedence and the deadline, of an instance with few periods. */
WideVerdict wide_judge(const Instance *instance, const int *schedule);

#endif
