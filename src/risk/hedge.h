/* Finds the plan that is best on average, among those that meet the deadline and the credit limit
 * as often as the confidence asks. Where the earliest schedule is late more often, so may the plan
 * be. Where no plan is found that does as well, it is the one that comes nearest. */
#ifndef MAXNPV_RISK_HEDGE_H
#define MAXNPV_RISK_HEDGE_H

#include "risk/request.h"

typedef struct {
    int runs;
    double effort;
    double gain;    /* that the request's plan promises over the earliest schedule; or NaN */
    int *schedule;  /* room for the answer, which is feasible at the stated durations */
    uint64_t moves; /* is set */
} Hedge;

/* The request's plan is feasible, and the best known at the stated durations. */
bool hedge_find(Hedge *hedge, RiskRequest *request, Error *error);

#endif
