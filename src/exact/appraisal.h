/* The NPV of given times of spending and of payment, in full precision. */
#ifndef MAXNPV_EXACT_APPRAISAL_H
#define MAXNPV_EXACT_APPRAISAL_H

#include "model/cash.h"

typedef struct {
    double npv;
    double peak_debt;
} Appraisal;

/* Fills in the signed debt of each period: nodes spend at `times` and are paid for at `covers`,
 * and the settlement that belongs to `finish` is billed at `settled`. */
void appraisal_book(const Cash *cash, const int *times, const int *covers, int finish, int settled,
                    double *debt);

Appraisal appraise(const Cash *cash, const double *debt, int finish);

#endif
