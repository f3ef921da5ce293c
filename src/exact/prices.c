#include "exact/prices.h"

#include <math.h>

double prices_compute(const Cash *cash, const Branch *branch, double *price) {
    double credit = 0;
    for (int time = cash->periods - 1; time >= 0; time--) {
        credit += branch->credit_price[time];
        price[time] = cash->discount[time] + branch->financing_price[time] + credit;
    }
    double constant = cash->opening * price[0] - cash->capital;
    return credit > 0 ? constant + credit * cash->debt_ceiling : constant;
}

/* The prices at which these debts cost exactly their financing. A unit of cash saves interest in
 * each later period of debt (overdraft), or the fee at the next new peak (raised). */
static void find_own_prices(const Cash *cash, const double *debt, double *own) {
    double rate = cash->terms->financing_rate;
    double peak = 0;
    for (int time = 0; time < cash->periods; time++) {
        own[time] = debt[time] > peak ? rate * cash->discount[time] : 0;
        peak = cash->raised && debt[time] > peak ? debt[time] : peak;
    }
    double later = 0;
    for (int time = cash->periods - 1; time >= 0; time--) {
        later = cash->raised ? (own[time] > later ? own[time] : later) : own[time] + later;
        own[time] = later;
    }
}

static void adjust_financing(const Cash *cash, Branch *branch, const double *debt, double wanted,
                             double most, double *own) {
    find_own_prices(cash, debt, own);
    double *price = branch->financing_price;
    double underpriced = 0;
    for (int time = 0; time < cash->periods; time++) {
        underpriced += (own[time] - price[time]) * (debt[time] - (time > 0 ? debt[time - 1] : 0));
    }
    double share = underpriced * most > wanted ? wanted / underpriced : most;
    for (int time = 0; time < cash->periods; time++) {
        price[time] += share * (own[time] - price[time]);
    }
}

/* A projected subgradient step of Polyak's length. */
static void adjust_credit(const Cash *cash, Branch *branch, const double *debt, double wanted) {
    /* Higher prices would only drown the NPV in rounding errors. */
    const double highest_price = 100.0 / cash->periods + 10 * cash->terms->financing_rate;
    double *price = branch->credit_price;
    double squares = 0;
    for (int time = 0; time < cash->periods; time++) {
        double excess = debt[time] - cash->debt_ceiling;
        squares += excess > 0 || price[time] > 0 ? excess * excess : 0;
    }
    for (int time = 0; squares > 0 && time < cash->periods; time++) {
        double step = wanted * (debt[time] - cash->debt_ceiling) / squares;
        price[time] = fmin(fmax(0, price[time] + step), highest_price);
    }
}

void prices_adjust(const Cash *cash, Branch *branch, const double *debt, double wanted, double most,
                   double *scratch) {
    if (cash->terms->financing_rate > 0) {
        adjust_financing(cash, branch, debt, wanted, most, scratch);
    }
    if (isfinite(cash->debt_ceiling)) {
        adjust_credit(cash, branch, debt, wanted);
    }
}
