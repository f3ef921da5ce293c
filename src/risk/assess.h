/* Prices a plan, and the earliest schedule, on samples that no search has seen. */
#ifndef MAXNPV_RISK_ASSESS_H
#define MAXNPV_RISK_ASSESS_H

#include "risk/outlook.h"
#include "risk/request.h"

/* With 0 `samples`, as many as suit the instance. A stop leaves fewer, but at least one block. The
 * caller frees the risk; NULL on failure. */
Risk *risk_assess(RiskRequest *request, int samples, Error *error);

#endif
