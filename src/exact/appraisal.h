/* The NPV of given times of spending and of payment, in full precision (bound.md, step 1). */
#ifndef MAXNPV_EXACT_APPRAISAL_H
#define MAXNPV_EXACT_APPRAISAL_H

#include "model/cash/cash.h"

typedef struct {
    double npv;
    double peak_debt;
} Appraisal;

/* Turns what the nodes spend in each period, less what they are paid, into its signed debt. It adds
 * the overhead and the closing amount that belong to `finish`, and bills the latter at `billed`. */
void appraisal_close(const Cash *cash, int finish, int billed, double *debt);

/* The same from the start, where slots are times and accrual is lump: nodes spend at `times` and
 * are paid for at `covers`. */
void appraisal_book(const Cash *cash, const int *times, const int *covers, int finish, int billed,
                    double *debt);

/* When the closing amount is best billed in that window of the end: a receipt at the earliest
 * finish, and a net penalty at the latest. */
static inline int appraisal_best_billing(const Cash *cash, int first, int last) {
    return cash->closing[first] >= 0 ? first : last;
}

Appraisal appraise(const Cash *cash, const double *debt, int finish);

#endif
