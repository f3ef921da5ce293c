#include "model/cash/last_finish.h"

#include "base/integer.h"
#include "model/capacity.h"
#include "model/compile/prepare.h"
#include "model/ledger/ledger.h"

#include <math.h>

/* A bonus, penalty or overhead that varies by less than this many times the money of the project
 * costs no precision worth saving. */
static const double harmless_multiple = 10;
/* Of the amounts in a comparison: far above their rounding, and far below what swamps. */
static const double margin = 1e-6;

static int first_finish(const Instance *instance) {
    return instance->network.earliest[instance->network.end];
}

static bool can_swamp(const Instance *instance, double money) {
    const Terms *terms = &instance->terms;
    double range =
        terms_incentive(terms, first_finish(instance)) - terms_incentive(terms, terms->deadline);
    range += terms->overhead * (terms->deadline - first_finish(instance));
    return range > harmless_multiple * money;
}

/* The debt after the last period depends on the finish alone, and the peak is no lower. */
static bool ends_above(const Instance *instance, int finish, double debt) {
    const Terms *terms = &instance->terms;
    double incentive = terms_incentive(terms, finish);
    double capital = terms_opening_balance(terms);
    double funds = fmax(0, capital) + (1 - terms->retention) * terms->price;
    double costs = fmax(0, -capital) + instance->least_cost + terms->overhead * finish;
    double amounts = costs + funds + terms->price + fabs(incentive);
    return costs - funds - incentive > debt + margin * amounts;
}

/* No schedule gains more than the whole price and its incentive, with no cost but the overhead. */
static bool stays_below(const Instance *instance, int finish, double npv) {
    const Terms *terms = &instance->terms;
    double discount = exp(-terms->discount_rate * (finish + terms->payment_delay));
    double incentive = terms_incentive(terms, finish) * discount;
    double rate = terms->discount_rate;
    double overhead = terms->overhead * (rate > 0 ? expm1(-rate * finish) / expm1(-rate) : finish);
    double amounts = terms->price + fabs(incentive) + overhead + fabs(npv);
    return isfinite(npv) && terms->price + incentive - overhead < npv - margin * amounts;
}

/* The last finish up to that one at which a schedule might keep to that debt and reach that NPV. */
static int last_finish_within(const Instance *instance, int finish, double debt, double npv) {
    while (finish > first_finish(instance) &&
           (ends_above(instance, finish, debt) || stays_below(instance, finish, npv))) {
        finish--;
    }
    return finish;
}

bool last_finish_find(const Instance *instance, Goal goal, int *finish) {
    bool for_npv = goal.objective == OBJECTIVE_NPV;
    *finish = min_int(goal.cap.finish, instance->network.latest[instance->network.end]);
    if (goal.objective == OBJECTIVE_FINISH ||
        !can_swamp(instance, for_npv ? instance_money_scale(instance) : instance->total_cost)) {
        return true;
    }
    /* With resources or modes, the earliest times are no schedule. */
    Verdict earliest = {.peak_debt = INFINITY};
    if (!instance_has_choices(instance) &&
        !ledger_judge(instance, instance->network.earliest, &earliest)) {
        return false;
    }
    /* A best schedule is no worse than the earliest one, where that counts. */
    double debt = for_npv ? goal_debt_ceiling(goal, instance) : earliest.peak_debt;
    double npv =
        for_npv && earliest.feasible && earliest.peak_debt <= debt ? earliest.npv : -INFINITY;
    *finish = last_finish_within(instance, *finish, debt, npv);
    return true;
}
