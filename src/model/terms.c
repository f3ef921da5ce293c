#include "model/terms.h"

#include "model/limits.h"

#include <math.h>
#include <string.h>

#define TERM(name, kind, most, fallback, argument, help)                                           \
    { #name, kind, offsetof(Terms, name), 0, most, fallback, argument, help }

static const Param rows[TERM_COUNT] = {
    [TERM_DEADLINE] = TERM(deadline, PARAM_WHOLE, MOST_PERIODS, NULL, "PERIODS", "latest finish"),
    [TERM_SLACK] = TERM(slack, PARAM_WHOLE, MOST_PERIODS, NULL, "PERIODS",
                        "the deadline, as periods added to the critical path"),
    [TERM_DISCOUNT_RATE] = TERM(discount_rate, PARAM_RATE, 100, NULL, "RATE",
                                "per period: cash at time t counts exp(-rate t)"),
    [TERM_PRICE] = TERM(price, PARAM_REAL, MOST_MONEY, NULL, "MONEY",
                        "contract price (default: the sum of values)"),
    [TERM_COST_AT_START] = TERM(cost_at_start, PARAM_RATE, 1, "0.5", "SHARE",
                                "share of an activity's cost that is spent at its start"),
    [TERM_ADVANCE] = TERM(advance, PARAM_RATE, 1, "0", "SHARE",
                          "share of the price paid at time 0, recovered from later payments"),
    [TERM_PROGRESS] =
        TERM(progress, PARAM_RATE, 1, "1", "SHARE", "share of earned value that a payment covers"),
    [TERM_RETENTION] = TERM(retention, PARAM_RATE, 1, "0", "SHARE", "share of the price held back"),
    [TERM_RETENTION_PERIOD] = TERM(retention_period, PARAM_REAL, 1e9, "0", "PERIODS",
                                   "time from the finish to the release of the retention"),
    [TERM_FINANCING] = TERM(financing, PARAM_CHOICE, 1, "raised", "raised|overdraft",
                            "a fee on capital newly raised, or interest on each period's debt"),
    [TERM_FINANCING_RATE] =
        TERM(financing_rate, PARAM_RATE, 100, "0", "RATE", "cost of a unit of financing"),
    [TERM_OWN_CAPITAL] = TERM(own_capital, PARAM_REAL, MOST_MONEY, "0", "MONEY",
                              "cash at hand at time 0; no part of the NPV"),
    [TERM_CREDIT_LIMIT] = TERM(credit_limit, PARAM_REAL, MOST_MONEY, NULL, "MONEY",
                               "the debt may never exceed it (default: none)"),
    [TERM_PAYMENT_INTERVAL] = TERM(payment_interval, PARAM_WHOLE, MOST_PERIODS, "0", "PERIODS",
                                   "the client also pays at each multiple of it; 0 for never"),
    [TERM_PAYMENT_DELAY] = TERM(payment_delay, PARAM_WHOLE, MOST_PERIODS, "0", "PERIODS",
                                "progress and final payments arrive this much later"),
    [TERM_DUE] = TERM(due, PARAM_WHOLE, MOST_PERIODS, NULL, "PERIODS",
                      "the finish that earns neither bonus nor penalty (default: the deadline)"),
    [TERM_BONUS] = TERM(bonus, PARAM_REAL, MOST_MONEY, "0", "MONEY",
                        "earned per period of finishing before due"),
    [TERM_PENALTY] = TERM(penalty, PARAM_REAL, MOST_MONEY, "0", "MONEY",
                          "charged per period of finishing after due"),
};

const ParamTable term_table = {"terms", rows, TERM_COUNT};

/* Shares typed as decimals miss their exact sums by a few units in the last place. */
static const double share_rounding = 1e-12;

TermId term_find(const char *name) {
    const Param *row = params_find(&term_table, name);
    return row == NULL ? TERM_COUNT : (TermId)(row - rows);
}

static void mark_given(Terms *terms, TermId term) {
    if (term == TERM_DEADLINE || term == TERM_SLACK) {
        terms->given &= ~(1U << TERM_DEADLINE | 1U << TERM_SLACK);
    }
    terms->given |= 1U << term;
}

bool terms_parse(Terms *terms, TermId term, const char *text, Error *error) {
    if (!param_parse(&rows[term], terms, text, error)) {
        return false;
    }
    mark_given(terms, term);
    return true;
}

bool terms_set(Terms *terms, TermId term, double number, Error *error) {
    if (!param_set_number(&rows[term], terms, number, error)) {
        return false;
    }
    mark_given(terms, term);
    return true;
}

void terms_overlay(Terms *terms, const Terms *overrides) {
    for (TermId term = 0; term < TERM_COUNT; term++) {
        if (terms_has(overrides, term)) {
            const Param *row = &rows[term];
            bool whole = row->kind == PARAM_WHOLE || row->kind == PARAM_CHOICE;
            memcpy((char *)terms + row->offset, (const char *)overrides + row->offset,
                   whole ? sizeof(int) : sizeof(double));
            mark_given(terms, term);
        }
    }
}

double terms_paid_share(const Terms *terms) {
    return fmax(0, terms->progress - terms->advance - terms->retention);
}

double terms_incentive(const Terms *terms, int finish) {
    return (finish < terms->due ? terms->bonus : terms->penalty) * (terms->due - finish);
}

static bool check_required(const Terms *terms, Error *error) {
    bool has_deadline = terms_has(terms, TERM_DEADLINE) || terms_has(terms, TERM_SLACK);
    bool has_rate = terms_has(terms, TERM_DISCOUNT_RATE);
    if (has_deadline && has_rate) {
        return true;
    }
    return FAIL(error, MAXNPV_ERROR_INPUT, "missing terms: %s%s%s; for example, add%s%s",
                has_deadline ? "" : "deadline (or slack)", has_deadline || has_rate ? "" : " and ",
                has_rate ? "" : "discount_rate", has_deadline ? "" : " --slack 10",
                has_rate ? "" : " --discount-rate 0.0004");
}

/* These make every progress payment, and the final one before any penalty, at least 0. */
static bool check_payments(const Terms *terms, double total_value, Error *error) {
    if (terms->advance + terms->retention > terms->progress + share_rounding) {
        return FAIL(error, MAXNPV_ERROR_INPUT,
                    "advance (%g) plus retention (%g) must not exceed progress (%g)",
                    terms->advance, terms->retention, terms->progress);
    }
    double owed = (1 - terms->advance - terms->retention) * terms->price;
    double paid = terms_paid_share(terms) * total_value;
    if (paid > owed + share_rounding * total_value) {
        return FAIL(error, MAXNPV_ERROR_INPUT,
                    "price (%.10g) is too low: progress payments would reach %.10g, but only "
                    "%.10g is owed after advance and retention",
                    terms->price, paid, owed);
    }
    return true;
}

bool terms_resolve(const Terms *given, int critical_path, double total_value, Terms *resolved,
                   Error *error) {
    if (!check_required(given, error)) {
        return false;
    }
    *resolved = (Terms){.price = total_value, .credit_limit = INFINITY};
    params_default(&term_table, resolved);
    terms_overlay(resolved, given);
    if (terms_has(given, TERM_SLACK) &&
        !terms_set(resolved, TERM_DEADLINE, critical_path + given->slack, error)) {
        error->code = MAXNPV_ERROR_INPUT;
        return false;
    }
    if (!terms_has(given, TERM_DUE)) {
        resolved->due = resolved->deadline;
    }
    uint32_t optional = 1U << TERM_SLACK | 1U << TERM_CREDIT_LIMIT;
    resolved->given |= ((1U << TERM_COUNT) - 1) & ~optional;
    return check_payments(resolved, total_value, error);
}
