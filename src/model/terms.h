/* The terms of the contract, and the one table that declares them. */
#ifndef MAXNPV_MODEL_TERMS_H
#define MAXNPV_MODEL_TERMS_H

#include "base/param.h"

typedef enum { FINANCING_RAISED, FINANCING_OVERDRAFT } Financing;

/* The rows of `term_table`. The payment events are ids, and so belong to the instance. */
typedef enum {
    TERM_DEADLINE,
    TERM_SLACK,
    TERM_DISCOUNT_RATE,
    TERM_PRICE,
    TERM_COST_AT_START,
    TERM_ADVANCE,
    TERM_PROGRESS,
    TERM_RETENTION,
    TERM_RETENTION_PERIOD,
    TERM_FINANCING,
    TERM_FINANCING_RATE,
    TERM_OWN_CAPITAL,
    TERM_CREDIT_LIMIT,
    TERM_PAYMENT_INTERVAL,
    TERM_PAYMENT_DELAY,
    TERM_DUE,
    TERM_BONUS,
    TERM_PENALTY,
    TERM_COUNT
} TermId;

/* All zero means that no term is given. */
typedef struct {
    uint32_t given; /* a bit for each TermId */
    int deadline;
    int slack;
    double discount_rate;
    double price;
    double cost_at_start;
    double advance;
    double progress;
    double retention;
    double retention_period;
    int financing; /* a Financing */
    double financing_rate;
    double own_capital;
    double credit_limit;  /* once resolved, INFINITY for none */
    int payment_interval; /* 0 for none */
    int payment_delay;
    int due;
    double bonus;
    double penalty;
} Terms;

extern const ParamTable term_table;

/* The term of that name, or TERM_COUNT. */
TermId term_find(const char *name);

static inline bool terms_has(const Terms *terms, TermId term) {
    return (terms->given >> term & 1U) != 0;
}

/* Both fail with MAXNPV_ERROR_USAGE on a bad value. `deadline` and `slack` replace each other. */
bool terms_parse(Terms *terms, TermId term, const char *text, Error *error);
bool terms_set(Terms *terms, TermId term, double number, Error *error);

/* Copies the terms that `overrides` gives. */
void terms_overlay(Terms *terms, const Terms *overrides);

/* Fills in defaults and checks the terms against each other. Afterwards every term counts as
 * given, but for `slack`, which has become a deadline, and a credit limit that is absent. */
bool terms_resolve(const Terms *given, int critical_path, double total_value, Terms *resolved,
                   Error *error);

/* The share of earned value that a progress payment brings in. */
double terms_paid_share(const Terms *terms);

/* The bonus for a finish, or as a negative amount its penalty. It never rises with the finish. */
double terms_incentive(const Terms *terms, int finish);

#endif
