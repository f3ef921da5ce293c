#include "exact/multipliers.h"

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

static double clamp(double value, double low, double high) {
    value = value < low ? low : value;
    return value > high ? high : value;
}

/* The prices at which these debts cost exactly their fees: cash saves the fee at the next peak. */
static void find_own_prices(const Cash *cash, const double *debt, double *own) {
    double peak = 0;
    for (int time = 0; time < cash->periods; time++) {
        own[time] = debt[time] > peak ? cash->terms->financing_rate * cash->discount[time] : 0;
        peak = debt[time] > peak ? debt[time] : peak;
    }
    double later = 0;
    for (int time = cash->periods - 1; time >= 0; time--) {
        later = own[time] > later ? own[time] : later;
        own[time] = later;
    }
}

/* Under `raised`, prices are valid while they never rise with time and stay below the discounted
 * rate. A step toward the schedule's own prices keeps that. */
static void adjust_fees(const Cash *cash, Branch *branch, const double *debt, double gap,
                        double *own) {
    const double longest_step = 0.45;
    find_own_prices(cash, debt, own);
    double *price = branch->financing_price;
    double underpriced = 0;
    for (int time = 0; time < cash->periods; time++) {
        underpriced += (own[time] - price[time]) * (debt[time] - (time > 0 ? debt[time - 1] : 0));
    }
    double step = underpriced * longest_step > 2 * gap ? 2 * gap / underpriced : longest_step;
    for (int time = 0; time < cash->periods; time++) {
        price[time] += step * (own[time] - price[time]);
    }
}

/* Under `overdraft`, prices are valid while each period's interest lies between 0 and its fee. */
static void adjust_interest(const Cash *cash, Branch *branch, const double *debt, double gap,
                            double *interest) {
    const double longest_step = 0.25;
    double *price = branch->financing_price;
    double squares = 0;
    for (int time = 0; time < cash->periods; time++) {
        interest[time] = price[time] - price[time + 1];
        double room = debt[time] > 0 ? cash->fee[time] - interest[time] : interest[time];
        squares += room > 1e-9 * cash->fee[time] ? debt[time] * debt[time] : 0;
    }
    double step = squares > 0 ? 1.2 * gap / squares : 0;
    for (int time = cash->periods - 1; time >= 0; time--) {
        double most = longest_step * cash->fee[time];
        double change = clamp(step * debt[time], -most, most);
        price[time] = price[time + 1] + clamp(interest[time] + change, 0, cash->fee[time]);
    }
}

static void adjust_credit(const Cash *cash, Branch *branch, const double *debt, double gap) {
    /* Higher prices would only drown the NPV in rounding errors. */
    const double highest_price = 100.0 / cash->periods + 10 * cash->terms->financing_rate;
    double *price = branch->credit_price;
    double squares = 0;
    for (int time = 0; time < cash->periods; time++) {
        double excess = debt[time] - cash->debt_ceiling;
        squares += excess > 0 || price[time] > 0 ? excess * excess : 0;
    }
    for (int time = 0; squares > 0 && time < cash->periods; time++) {
        double change = 0.6 * gap * (debt[time] - cash->debt_ceiling) / squares;
        price[time] = clamp(price[time] + change, 0, highest_price);
    }
}

void prices_adjust(const Cash *cash, Branch *branch, const double *debt, double gap,
                   double *scratch) {
    if (cash->terms->financing_rate > 0) {
        (cash->raised ? adjust_fees : adjust_interest)(cash, branch, debt, gap, scratch);
    }
    if (isfinite(cash->debt_ceiling)) {
        adjust_credit(cash, branch, debt, gap);
    }
}
