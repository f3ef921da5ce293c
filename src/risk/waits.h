/* What each wait of a plan is worth.
 *
 * The holds are put back, one by one, into the plan without any, and each is worth what it then
 * adds. So the worths add up to what all holds gain together. The first few are those that add most
 * in their turn. The rest follow from the last to start to the first, so each is credited with the
 * tasks that it pushes, up to the next hold. */
#ifndef MAXNPV_RISK_WAITS_H
#define MAXNPV_RISK_WAITS_H

#include "risk/request.h"

enum { LEADING_WAITS = 5 };

typedef struct {
    bool *is_held;  /* these two by task */
    double *worths; /* NaN where it is not held, or where the plan is too large to price them all */
    int *ranking;   /* the tasks that are held, by falling worth */
    int count;
    int priced;
    double total;   /* of those that are priced */
    double leading; /* what the first LEADING_WAITS of the ranking gain without the others */
} Waits;

/* At the stated durations; or with `in_samples`, on average. It takes about so many nanoseconds at
 * most. Of the request it needs no earliest schedule, executor or stop. */
bool waits_price(Waits *waits, const RiskRequest *request, bool in_samples, double most_work,
                 Arena *arena, Error *error);

#endif
