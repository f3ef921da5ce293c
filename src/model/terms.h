/* The terms of the contract, and the one table that declares them. */
#ifndef MAXNPV_MODEL_TERMS_H
#define MAXNPV_MODEL_TERMS_H

#include "base/date/date.h"
#include "base/settings/param.h"

typedef enum { FINANCING_RAISED, FINANCING_OVERDRAFT } Financing;
typedef enum { ACCRUAL_LUMP, ACCRUAL_EVEN } Accrual;

/* The rows of `term_table`. Lists, such as payment events, belong to the instance. */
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
    /* The terms of a site. A result has them only where they are given. */
    TERM_START_DATE,
    TERM_OVERHEAD,
    TERM_ACCRUAL,
    TERM_PAYMENT_DAY,
    TERM_OPENING_DEBT,
    TERM_SPREAD,
    TERM_CONFIDENCE,
    TERM_PAYMENT_COUNT,
    TERM_CLIENT_DISCOUNT_RATE,
    TERM_COUNT,
    FIRST_SITE_TERM = TERM_START_DATE
} TermId;

/* All zero means that no term is given. */
typedef struct {
    uint32_t given;  /* a bit for each TermId */
    Moment deadline; /* once resolved, a time; and so is `due` */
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
    Moment due;
    double bonus;
    double penalty;
    Date start_date;
    double overhead;
    int accrual;     /* an Accrual */
    int payment_day; /* 0 for none */
    double opening_debt;
    Spread spread; /* of the tasks that have none of their own; see model/spread.h */
    double confidence;
    int payment_count;
    double client_discount_rate; /* see terms_client_rate */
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
 * given, but for `slack`, which has become a deadline, and any credit limit or term of a site that
 * is absent. */
bool terms_resolve(const Terms *given, int critical_path, double total_value, Terms *resolved,
                   Error *error);

/* A time is the midnight between two days. A start is on the day that begins then, and all else on
 * the day that ends. */
typedef enum { DAY_BEGIN, DAY_END } DayEdge;

/* The time that a moment stands for, and back. Dates need the terms to have a start date. */
int terms_time_of(const Terms *terms, Moment moment, DayEdge edge);
Date terms_date_of(const Terms *terms, int time, DayEdge edge);
/* As users read a time: its date where there is a start date, else its digits. Returns `text`. */
const char *terms_time_text(const Terms *terms, int time, DayEdge edge, char text[DATE_TEXT_SIZE]);

/* Fails where the moment is a date and the terms have no start date. */
bool terms_check_moment(const Terms *terms, Moment moment, const char *what, Error *error);

/* The time of the deadline that given terms come to. */
int terms_deadline(const Terms *given, int critical_path);

/* What the balance opens at, before any cash of period 0. It is negative for a debt. */
double terms_opening_balance(const Terms *terms);

/* The rate that the client discounts by: its own where that is given, else the contractor's. */
double terms_client_rate(const Terms *terms);

/* The share of earned value that a progress payment brings in. */
double terms_paid_share(const Terms *terms);

/* The bonus for a finish, or as a negative amount its penalty. It never rises with the finish. */
double terms_incentive(const Terms *terms, int finish);

#endif
