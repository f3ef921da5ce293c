/* What a search maximises. */
#ifndef MAXNPV_MODEL_OBJECTIVE_H
#define MAXNPV_MODEL_OBJECTIVE_H

/* The second has no credit limit, and its "NPV" is minus the peak debt. */
typedef enum { OBJECTIVE_NPV, OBJECTIVE_PEAK_DEBT } Objective;

#endif
