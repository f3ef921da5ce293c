#include "model/cash/precision.h"

#include "model/capacity.h"
#include "model/compile/prepare.h"

#include <float.h>
#include <math.h>

static const double promised_share = 1e-7;
/* Of the costs. They stand in for a price of 0, and give the scale of a peak debt. */
static const double costs_for_price = 1e-3;
static const double costs_for_debt = 1e-2;

/* Finishes are whole, so a bound that is less than a period better leaves nothing to find. The rest
 * of the period is left to rounding. */
static const double almost_a_period = 0.999;

/* The errors of a sum have either sign, so they grow as the root of its length. The property tests
 * compare the bounds with sums in wider arithmetic, and stay well inside this multiple. */
static const double errors_of_a_term = 4;

double precision_scale(const Cash *cash) {
    if (cash->objective == OBJECTIVE_FINISH) {
        return cash->stake;
    }
    if (cash->objective == OBJECTIVE_PEAK_DEBT) {
        return costs_for_debt * cash->most_spent;
    }
    double price = cash->terms->price;
    return price > 0 ? price : costs_for_price * instance_money_scale(cash->instance);
}

double precision_promise(const Cash *cash) {
    return promised_share * precision_scale(cash);
}

double precision_debt_promise(const Instance *instance, double peak_debt) {
    return promised_share * (instance->total_cost + peak_debt);
}

/* Of a sum over the network and the periods, whose partial sums reach `amount`. */
static double error_of_sum(const Cash *cash, double amount) {
    double terms = cash->network->count + cash->network->lag_count + cash->periods;
    /* Even accrual and resources take differences of running sums, whose errors need not cancel. */
    double errors = errors_of_a_term * sqrt(terms) +
                    (cash->even || instance_has_resources(cash->instance) ? cash->periods : 0);
    return errors * (DBL_EPSILON * amount + DBL_TRUE_MIN);
}

double precision_rounding(const Cash *cash, double worth) {
    /* A unit of cash counts once, and can save a fee in every period. */
    double with_fees = 1;
    for (int time = 0; time < cash->periods; time++) {
        with_fees += cash->fee[time];
    }
    double rounding = error_of_sum(cash, cash->stake) * fmax(with_fees, worth);
    /* That turnover lacks the price, which a penalty may have cancelled in the closing amount. */
    return rounding + (cash->objective == OBJECTIVE_PEAK_DEBT ? precision_debt_rounding(cash) : 0);
}

/* While there is debt, less has come in than was owed at first and has gone out since, so no
 * partial sum exceeds those two. */
double precision_debt_rounding(const Cash *cash) {
    int last_finish = cash->network->latest[cash->network->end];
    double penalty = fmax(0, -terms_incentive(cash->terms, last_finish));
    double costs = cash->instance->total_cost + cash->terms->overhead * last_finish + penalty;
    return error_of_sum(cash, fmax(0, -terms_opening_balance(cash->terms)) + costs);
}

double precision_tolerance(const Cash *cash) {
    if (cash->objective == OBJECTIVE_FINISH) {
        return almost_a_period;
    }
    return fmax(precision_promise(cash) / 2, precision_rounding(cash, 0));
}
