#include "exact/multipliers.h"

#include "exact/tuning.h"

#include <assert.h>
#include <math.h>
#include <string.h>

#ifndef NDEBUG
/* The conditions of bound.md, step 6, as far as rounding allows. Beyond them the bound is false. */
static bool are_valid(const Cash *cash, const Branch *branch) {
    const double *financing = branch->financing_multiplier;
    double rounding = 1e-12 * (financing[0] + cash->financing_rate);
    bool valid = true;
    for (int time = 0; time < cash->periods; time++) {
        double interest = financing[time] - financing[time + 1];
        double excess =
            cash->raised ? financing[time] - cash->saving[time] : interest - cash->fee[time];
        valid &=
            interest >= -rounding && excess <= rounding && branch->credit_multiplier[time] >= 0;
    }
    return valid;
}
#endif

double multipliers_to_worth(const Cash *cash, const Branch *branch, double *worth) {
    assert(are_valid(cash, branch));
    double credit = 0;
    for (int time = cash->periods - 1; time >= 0; time--) {
        credit += branch->credit_multiplier[time];
        worth[time] = cash->discount[time] + branch->financing_multiplier[time] + credit;
    }
    double constant = cash->opening * worth[0] - cash->capital;
    /* Without a credit limit the ceiling is infinite, and its multipliers are 0. */
    return credit > 0 ? constant + credit * cash->debt_ceiling : constant;
}

static double clamp(double value, double low, double high) {
    value = value < low ? low : value;
    return value > high ? high : value;
}

/* The multipliers at which these debts cost exactly their fees: cash saves the fee at the next
 * peak. They are valid, since that fee is discounted more than one paid at once. */
static void find_own_multipliers(const Cash *cash, const double *debt, double *own) {
    double peak = 0;
    for (int time = 0; time < cash->periods; time++) {
        own[time] = debt[time] > peak ? cash->saving[time] : 0;
        peak = debt[time] > peak ? debt[time] : peak;
    }
    double later = 0;
    for (int time = cash->periods - 1; time >= 0; time--) {
        later = own[time] > later ? own[time] : later;
        own[time] = later;
    }
}

/* Under `raised`, multipliers are valid while they never rise with time and stay below the
 * discounted rate. A mix of two valid sets is valid, so the step must not exceed 1. */
static void adjust_fees(const Cash *cash, Branch *branch, const double *debt, double gap,
                        double *own) {
    find_own_multipliers(cash, debt, own);
    double *multiplier = branch->financing_multiplier;
    double unpaid_fees = 0;
    for (int time = 0; time < cash->periods; time++) {
        unpaid_fees +=
            (own[time] - multiplier[time]) * (debt[time] - (time > 0 ? debt[time - 1] : 0));
    }
    double aim = fee_step * gap;
    double step = unpaid_fees * longest_fee_step > aim ? aim / unpaid_fees : longest_fee_step;
    assert(step >= 0 && step <= 1);
    for (int time = 0; time < cash->periods; time++) {
        multiplier[time] += step * (own[time] - multiplier[time]);
    }
}

/* While they are below the discounted rate, financing is as good as a credit limit of 0, and a step
 * for each period's interest finds them far sooner than a mix does. False, and nothing is changed,
 * if that step would make them invalid. */
static bool adjust_small_fees(const Cash *cash, Branch *branch, const double *debt, double gap,
                              double *next) {
    double *multiplier = branch->financing_multiplier;
    double squares = 0;
    for (int time = 0; time < cash->periods; time++) {
        bool can_move = debt[time] > 0 || multiplier[time] > multiplier[time + 1];
        squares += can_move ? debt[time] * debt[time] : 0;
    }
    double step = squares > 0 ? gap / squares : 0;
    double sum = 0;
    for (int time = cash->periods - 1; time >= 0; time--) {
        double interest = multiplier[time] - multiplier[time + 1] + step * debt[time];
        sum += interest > 0 ? interest : 0;
        next[time] = sum;
        if (!(sum <= cash->saving[time])) {
            return false;
        }
    }
    memcpy(multiplier, next, (size_t)cash->periods * sizeof *next);
    return true;
}

static void adjust_raised(const Cash *cash, Branch *branch, const double *debt, StepAim aim,
                          double *scratch) {
    if (branch->is_root || !adjust_small_fees(cash, branch, debt, aim.gentle, scratch)) {
        adjust_fees(cash, branch, debt, aim.full, scratch);
    }
}

/* Under `overdraft`, they are valid while each period's interest lies between 0 and its fee. */
static void adjust_interest(const Cash *cash, Branch *branch, const double *debt, double gap,
                            double *interest) {
    double *multiplier = branch->financing_multiplier;
    double squares = 0;
    for (int time = 0; time < cash->periods; time++) {
        interest[time] = multiplier[time] - multiplier[time + 1];
        double room = debt[time] > 0 ? cash->fee[time] - interest[time] : interest[time];
        squares += room > least_interest_room * cash->fee[time] ? debt[time] * debt[time] : 0;
    }
    double step = squares > 0 ? interest_step * gap / squares : 0;
    for (int time = cash->periods - 1; time >= 0; time--) {
        double most = longest_interest_step * cash->fee[time];
        double change = clamp(step * debt[time], -most, most);
        multiplier[time] =
            multiplier[time + 1] + clamp(interest[time] + change, 0, cash->fee[time]);
    }
}

/* These are valid while none is negative: a feasible schedule then only gains by its room under
 * the ceiling. One at 0 whose period has room cannot fall, and so does not shorten the step. */
static void adjust_credit(const Cash *cash, Branch *branch, const double *debt, double gap) {
    double highest =
        most_credit_multipliers / cash->periods + most_credit_per_financing * cash->financing_rate;
    double *multiplier = branch->credit_multiplier;
    double squares = 0;
    for (int time = 0; time < cash->periods; time++) {
        double excess = debt[time] - cash->debt_ceiling;
        squares += excess > 0 || multiplier[time] > 0 ? excess * excess : 0;
    }
    for (int time = 0; squares > 0 && time < cash->periods; time++) {
        double change = credit_step * gap * (debt[time] - cash->debt_ceiling) / squares;
        multiplier[time] = clamp(multiplier[time] + change, 0, highest);
    }
}

void multipliers_adjust(const Cash *cash, Branch *branch, const double *debt, StepAim aim,
                        double *scratch) {
    if (cash->financing_rate > 0 && cash->raised) {
        adjust_raised(cash, branch, debt, aim, scratch);
    } else if (cash->financing_rate > 0) {
        adjust_interest(cash, branch, debt, aim.full, scratch);
    }
    if (isfinite(cash->debt_ceiling)) {
        adjust_credit(cash, branch, debt, aim.full);
    }
}
