#include "model/terms.h"

#include "model/limits.h"

#include <math.h>

#define TERM(name, kind, most, fallback, argument, help)                                           \
    { #name, kind, offsetof(Terms, name), 0, most, fallback, argument, help }

static const Param rows[TERM_COUNT] = {
    [TERM_DEADLINE] = TERM(deadline, PARAM_MOMENT, MOST_PERIODS, NULL, "TIME",
                           "latest finish: a period or a date"),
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
    [TERM_DUE] = TERM(due, PARAM_MOMENT, MOST_PERIODS, NULL, "TIME",
                      "the finish that earns neither bonus nor penalty (default: the deadline)"),
    [TERM_BONUS] = TERM(bonus, PARAM_REAL, MOST_MONEY, "0", "MONEY",
                        "earned per period of finishing before due"),
    [TERM_PENALTY] = TERM(penalty, PARAM_REAL, MOST_MONEY, "0", "MONEY",
                          "charged per period of finishing after due"),
    [TERM_START_DATE] = TERM(start_date, PARAM_DATE, 0, NULL, "DATE",
                             "the first day of the project; a period is then a calendar day"),
    [TERM_OVERHEAD] = TERM(overhead, PARAM_REAL, MOST_MONEY, "0", "MONEY",
                           "the site's running cost, spent in each period until the finish"),
    [TERM_ACCRUAL] =
        TERM(accrual, PARAM_CHOICE, 1, "lump", "lump|even",
             "a task's cost and value fall at its ends, or evenly on its working days"),
    [TERM_PAYMENT_DAY] = TERM(payment_day, PARAM_WHOLE, 31, "0", "DAY",
                              "the client also pays on this day of each month; 0 for never"),
    [TERM_OPENING_DEBT] = TERM(opening_debt, PARAM_REAL, MOST_MONEY, "0", "MONEY",
                               "already owed at time 0; financed, but no part of the NPV"),
    [TERM_SPREAD] = TERM(spread, PARAM_SPREAD, MOST_FACTOR, NULL, "LOW,LIKELY,HIGH",
                         "durations are uncertain, by a factor such as 0.9,1,1.3"),
    [TERM_CONFIDENCE] = TERM(confidence, PARAM_RATE, 1, "0.8", "SHARE",
                             "with a spread: how often a plan must meet deadline and credit limit"),
    [TERM_PAYMENT_COUNT] = TERM(payment_count, PARAM_WHOLE, MOST_CHOSEN_PAYMENTS, "0", "N",
                                "up to this many further payment events, of the solver's choice"),
    [TERM_CLIENT_DISCOUNT_RATE] =
        TERM(client_discount_rate, PARAM_RATE, 100, NULL, "RATE",
             "per period, for the present value of what the client pays (default: discount_rate)"),
};

_Static_assert(TERM_COUNT < 32, "the terms that are given are marked in one word");
_Static_assert((int)FIRST_DATE > (int)MOST_PERIODS, "a moment tells a date from a period");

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
            param_copy(&rows[term], terms, overrides);
            mark_given(terms, term);
        }
    }
}

int terms_time_of(const Terms *terms, Moment moment, DayEdge edge) {
    return moment_is_date(moment) ? moment - terms->start_date + (edge == DAY_END) : moment;
}

Date terms_date_of(const Terms *terms, int time, DayEdge edge) {
    return terms->start_date + time - (edge == DAY_END);
}

const char *terms_time_text(const Terms *terms, int time, DayEdge edge, char text[DATE_TEXT_SIZE]) {
    Date date = terms_date_of(terms, time, edge);
    if (terms_has(terms, TERM_START_DATE) && date >= FIRST_DATE - 1) {
        return date_to_text(date, text);
    }
    snprintf(text, DATE_TEXT_SIZE, "%d", time);
    return text;
}

bool terms_check_moment(const Terms *terms, Moment moment, const char *what, Error *error) {
    char text[DATE_TEXT_SIZE];
    return !moment_is_date(moment) || terms_has(terms, TERM_START_DATE) ||
           FAIL(error, MAXNPV_ERROR_INPUT,
                "%s is a date (%s), so the project needs a start_date; add --start-date", what,
                date_to_text(moment, text));
}

int terms_deadline(const Terms *given, int critical_path) {
    return terms_has(given, TERM_SLACK) ? critical_path + given->slack
                                        : terms_time_of(given, given->deadline, DAY_END);
}

double terms_opening_balance(const Terms *terms) {
    return terms->own_capital - terms->opening_debt;
}

double terms_client_rate(const Terms *terms) {
    return terms_has(terms, TERM_CLIENT_DISCOUNT_RATE) ? terms->client_discount_rate
                                                       : terms->discount_rate;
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

/* Turns the deadline and `due` into times. A project may be overdue from its start. */
static bool resolve_times(const Terms *given, int critical_path, Terms *resolved, Error *error) {
    bool has_slack = terms_has(given, TERM_SLACK);
    if (!(has_slack || terms_check_moment(given, given->deadline, "deadline", error)) ||
        !terms_check_moment(given, resolved->due, "due", error)) {
        return false;
    }
    int deadline = terms_deadline(given, critical_path);
    if (deadline < 0) {
        char dates[2][DATE_TEXT_SIZE];
        return FAIL(error, MAXNPV_ERROR_INPUT, "the deadline, %s, is before the start_date, %s",
                    date_to_text(given->deadline, dates[0]),
                    date_to_text(given->start_date, dates[1]));
    }
    if (!terms_set(resolved, TERM_DEADLINE, deadline, error)) {
        error->code = MAXNPV_ERROR_INPUT;
        return false;
    }
    resolved->due =
        terms_has(given, TERM_DUE) ? terms_time_of(given, given->due, DAY_END) : deadline;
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
    if (!resolve_times(given, critical_path, resolved, error)) {
        return false;
    }
    uint32_t optional = 1U << TERM_SLACK | 1U << TERM_CREDIT_LIMIT;
    resolved->given |= ((1U << FIRST_SITE_TERM) - 1) & ~optional;
    return check_payments(resolved, total_value, error);
}
