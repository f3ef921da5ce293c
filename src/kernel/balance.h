/* A schedule's debt by period, and a trial change to it.
 *
 * All money here is a whole multiple of a power of two, small enough that sums are exact. The
 * order of a sum then does not matter, so every vector width gives the same bits. */
#ifndef MAXNPV_KERNEL_BALANCE_H
#define MAXNPV_KERNEL_BALANCE_H

#include "model/cash.h"

typedef struct {
    const Cash *cash;
    double rounder;        /* adding and subtracting it rounds a present value to its grid */
    double ceiling;        /* the debt ceiling, on the grid */
    const double *counted; /* 1 for a period, 0 for padding */
    double *outflow;       /* the trial's change in each period's net spending */
    double *debt;          /* signed: negative for cash at hand */
    double *peak;          /* highest debt so far, at least 0, from index -1; only under `raised` */
    double *trial_debt;
    double *trial_peak;
} Balance;

typedef struct {
    double loss;   /* of NPV, but for the retention */
    double excess; /* change in the debt over the ceiling, summed over periods */
    int first;     /* the trial arrays are filled from here ... */
    int end;       /* ... up to here; the rest stays as it is */
} BalanceChange;

#endif
