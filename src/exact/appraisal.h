/* The NPV of given times of spending and of payment, in full precision (bound.md, step 1). */
#ifndef MAXNPV_EXACT_APPRAISAL_H
#define MAXNPV_EXACT_APPRAISAL_H

#include "model/cash.h"

typedef struct {
    double npv;
    double peak_debt;
} Appraisal;

/* Fills in the signed debt of each period: nodes spend at `times` and are paid for at `covers`,
 * and the closing amount that belongs to `finish` is billed at `billed`. */
void appraisal_book(const Cash *cash, const int *times, const int *covers, int finish, int billed,
                    double *debt);

Appraisal appraise(const Cash *cash, const double *debt, int finish);

#endif
