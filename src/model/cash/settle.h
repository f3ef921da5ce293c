/* "Late is best": with the payment times fixed, and the payment that covers each node, spending
 * later helps discounting, financing and the credit limit alike (exact/bound.md, step 2). */
#ifndef MAXNPV_MODEL_CASH_SETTLE_H
#define MAXNPV_MODEL_CASH_SETTLE_H

#include "model/cash/cash.h"

/* Fills in, for each period up to the finish, the first payment time at or after it. */
void settle_find_covers(const Cash *cash, const int *times, int *cover_at);

/* Makes a schedule as late as its covers allow, with the end at the finish. `cover_at` has room
 * for the deadline, and is left as settle_find_covers gives it. */
void settle_schedule(const Cash *cash, int *times, int *cover_at);

#endif
