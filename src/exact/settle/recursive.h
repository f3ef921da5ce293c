/* The recursive search of Demeulemeester, Herroelen and Van Dommelen (1996), which solves the
 * classical max-NPV problem: no financing cost, and each event paid at once. That relaxes any
 * instance, so its optimum is a bound at any size (bound.md, step 10). */
#ifndef MAXNPV_EXACT_SETTLE_RECURSIVE_H
#define MAXNPV_EXACT_SETTLE_RECURSIVE_H

#include "base/control/stop.h"
#include "model/cash/cash.h"

/* Sets `bound`, and `times` to a schedule that meets the lags. Without bonus and penalty, and
 * unless stopped or out of work, these are the classical optimum. False when out of memory. */
bool recursive_search(const Cash *cash, Stop *stop, double most_work, int *times, double *bound);

#endif
