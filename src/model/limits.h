/* The largest instance. Sums of two or three times stay far inside an int. */
#ifndef MAXNPV_MODEL_LIMITS_H
#define MAXNPV_MODEL_LIMITS_H

enum {
    MOST_ACTIVITIES = 200000,
    MOST_LINKS = 1000000,
    /* Of all durations and lags together, where the ledger walks through them day by day. */
    MOST_WALKED_DAYS = 20000000,
    MOST_CHOSEN_PAYMENTS = 1000,
    MOST_FACTOR = 1000,   /* of a spread */
    MOST_PERIODS = 100000 /* of a duration, a lag, the deadline or the payment delay */
};

#define MOST_MONEY 1e18
/* Stands in for an amount of 0 that is divided by, or that a strict inequality needs. */
#define LEAST_MONEY 1e-200

#endif
