#include "formats/rate_doubts.h"

#include <math.h>

/* The paper discounts by up to 0.014 a period, and no rate of that order is doubted. */
static const double usual_rate = 0.02;
/* Rate times deadline, at which cash at the deadline counts less than a twentieth. */
static const double ruinous_discount = 3;
/* The paper's interest is up to 17 times its discount rate. */
static const double usual_interest_multiple = 20;
static const double working_days = 260;

static double periods_per_year(const Contract *contract, const Instance *instance) {
    double periods = contract_periods_per_year(contract, instance);
    return isnan(periods) ? working_days : periods;
}

/* A planner's table is in days, unless the user says that a year has few periods. */
static bool has_short_periods(const Contract *contract, const Instance *instance,
                              const Reading *reading) {
    double periods = contract_periods_per_year(contract, instance);
    return isnan(periods) ? reading->is_planners_table : periods > MONTHS_IN_YEAR;
}

/* 8 was most likely meant as 8%, and 0.1 as 10%. */
static double percent_meant(double rate) {
    return rate >= 1 ? rate : 100 * rate;
}

static void doubt_discount(const Instance *instance, const Contract *contract,
                           const Reading *reading) {
    const Terms *terms = &instance->terms;
    double rate = terms->discount_rate;
    bool is_ruinous =
        isnan(contract->periods_per_year) && rate * terms->deadline > ruinous_discount;
    bool binds = terms_has(terms, TERM_DEADLINE);
    bool is_doubtful =
        rate >= 1 ||
        (rate > usual_rate && (has_short_periods(contract, instance, reading) || is_ruinous));
    if (is_doubtful && isnan(contract->yearly[YEARLY_DISCOUNT]) &&
        notes_first(reading->notes, NOTE_DISCOUNT_RATE)) {
        notes_warn(
            reading->notes, instance->place,
            "discount_rate %g is %g%% for each period, so 100 paid %sin period %d%s "
            "counts as %.2g; "
            "if %g%% a year is meant, give --discount-rate-per-year %g%% --periods-per-year %g",
            rate, 100 * rate, binds ? "at the deadline, " : "", terms->deadline, binds ? "," : "",
            100 * exp(-rate * terms->deadline), percent_meant(rate), percent_meant(rate),
            periods_per_year(contract, instance));
    }
}

static void doubt_financing(const Instance *instance, const Contract *contract,
                            const Reading *reading) {
    const Terms *terms = &instance->terms;
    double rate = terms->financing_rate;
    bool is_interest = terms->financing == FINANCING_OVERDRAFT;
    bool is_daily = is_interest && has_short_periods(contract, instance, reading) &&
                    rate > fmax(usual_rate, usual_interest_multiple * terms->discount_rate);
    if (!(rate >= 1 || is_daily) || !isnan(contract->yearly[YEARLY_FINANCING]) ||
        !notes_first(reading->notes, NOTE_FINANCING_RATE)) {
        return;
    }
    double periods = periods_per_year(contract, instance);
    if (is_interest) {
        notes_warn(
            reading->notes, instance->place,
            "financing_rate %g is interest of %g%% for each period, or %g%% in a year of %g; "
            "if %g%% a year is meant, give --financing-rate-per-year %g%% --periods-per-year %g",
            rate, 100 * rate, 100 * rate * periods, periods, percent_meant(rate),
            percent_meant(rate), periods);
    } else {
        notes_warn(reading->notes, instance->place,
                   "financing_rate %g is a fee of %g%% on all that is borrowed; if %g%% is meant, "
                   "give --financing-rate %g%%",
                   rate, 100 * rate, rate, rate);
    }
}

static void doubt_client(const Instance *instance, const Contract *contract,
                         const Reading *reading) {
    const Terms *terms = &instance->terms;
    double rate = terms->client_discount_rate;
    bool is_doubtful =
        rate >= 1 || rate > fmax(usual_rate, usual_interest_multiple * terms->discount_rate);
    if (is_doubtful && isnan(contract->yearly[YEARLY_CLIENT]) &&
        notes_first(reading->notes, NOTE_CLIENT_RATE)) {
        notes_warn(reading->notes, instance->place,
                   "client_discount_rate %g is %g%% for each period; if %g%% a year is meant, give "
                   "--client-discount-rate-per-year %g%% --periods-per-year %g",
                   rate, 100 * rate, percent_meant(rate), percent_meant(rate),
                   periods_per_year(contract, instance));
    }
}

/* A terms file that was written for working days would overstate its rates by two fifths. */
static void doubt_year(const Instance *instance, const Contract *contract, const Reading *reading) {
    enum { SHORTEST_YEAR = 360, LONGEST_YEAR = 366 };
    double periods = contract->periods_per_year;
    if (terms_has(&instance->terms, TERM_START_DATE) &&
        (periods < SHORTEST_YEAR || periods > LONGEST_YEAR) &&
        notes_first(reading->notes, NOTE_PERIODS_PER_YEAR)) {
        notes_warn(
            reading->notes, instance->place,
            "periods_per_year is %g, but with a start_date a period is a calendar day; leave "
            "it out, or give --periods-per-year 365",
            periods);
    }
}

void rate_doubts_warn(const Instance *instance, const Contract *contract, const Reading *reading) {
    doubt_discount(instance, contract, reading);
    doubt_financing(instance, contract, reading);
    doubt_client(instance, contract, reading);
    doubt_year(instance, contract, reading);
}
