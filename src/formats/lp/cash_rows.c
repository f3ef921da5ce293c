/* Billing and debt are bounded on one side only. That is exact, because rates are not negative:
 * the objective never gains from billing less, or from owing more, than the schedule implies. */
#include "formats/lp/cash_rows.h"

#include <math.h>

static double discount(const LpModel *model, double time) {
    return exp(-model->terms->discount_rate * time);
}

/* Discounting the changes of a running total is weighting the total itself by this. */
static double weight_of_total(const LpModel *model, int time) {
    double fall = time < model->horizon ? -expm1(-model->terms->discount_rate) : 1;
    return discount(model, time) * fall;
}

static bool has_debt(const LpModel *model) {
    return model->terms->financing_rate > 0 || isfinite(model->terms->credit_limit);
}

static void add_happens_at(const LpModel *model, LpRow *row, double amount, int node, int time) {
    lp_row_add(row, amount, lp_happened(model, node, time));
    lp_row_add(row, -amount, lp_happened(model, node, time - 1));
}

void lp_write_objective(const LpModel *model, LpRow *row) {
    const Terms *terms = model->terms;
    lp_row_add(row, -terms_opening_balance(terms), LP_ONE);
    for (int time = 0; time <= model->horizon; time++) {
        double weight = weight_of_total(model, time);
        double debt_weight = terms->financing == FINANCING_RAISED ? weight : discount(model, time);
        lp_row_add(row, model->unit * weight, lp_of_period('b', time));
        lp_row_add(row, -model->unit * terms->financing_rate * debt_weight,
                   lp_of_period('d', time));
    }
    for (int time = model->first_finish; time <= terms->deadline; time++) {
        double release = discount(model, time + terms->retention_period);
        add_happens_at(model, row, terms->retention * terms->price * release, model->network->end,
                       time);
    }
    lp_row_objective(row, "npv");
}

/* Adds `amount` times the share of the way's parts that are finished by that time. */
static void add_finished(const LpModel *model, LpRow *row, double amount, const LpWay *way,
                         int time) {
    int parts = lp_parts(model, way);
    int slot = track_finishing_by(way->mode.track, time);
    for (int to_do = 0; to_do < parts; to_do++) {
        lp_row_add(row, amount / parts, lp_way_by_slot(model, way, slot + to_do));
    }
}

/* The same for those that are started. */
static void add_started(const LpModel *model, LpRow *row, double amount, const LpWay *way,
                        int time) {
    int parts = lp_parts(model, way);
    int slot = track_starting_by(way->mode.track, time);
    for (int done = 0; done < parts; done++) {
        lp_row_add(row, amount / parts, lp_way_by_slot(model, way, slot - done));
    }
}

static void subtract_work(const LpModel *model, LpRow *row, int node, int time) {
    for (int index = 0; index < lp_way_count(model, node); index++) {
        LpWay way = lp_way(model, node, index);
        add_finished(model, row, -1, &way, time);
    }
}

static void subtract_costs(const LpModel *model, LpRow *row, int node, int time) {
    for (int index = 0; index < lp_way_count(model, node); index++) {
        LpWay way = lp_way(model, node, index);
        add_started(model, row, -way.mode.start_cost / model->unit, &way, time);
        add_finished(model, row, -way.mode.finish_cost / model->unit, &way, time);
    }
}

static void write_billing(const LpModel *model, LpRow *row, int time) {
    const Network *network = model->network;
    bool any = false;
    for (int node = 0; node < network->count; node++) {
        LpVariable billed = lp_billed(model, node, time);
        if (network->value[node] > 0 && billed.letter == 'y' && billed.time == time) {
            lp_row_add(row, 1, billed);
            subtract_work(model, row, node, time);
            lp_row_constrain(row, "work", "<=");
            if (!model->certain[time]) {
                lp_row_add(row, 1, billed);
                lp_row_add(row, -1, lp_billed(model, node, time - 1));
                lp_row_add(row, -1, lp_of_period('p', time));
                lp_row_constrain(row, "bill", "<=");
                any = true;
            }
        }
    }
    if (!any) {
        return;
    }
    lp_row_add(row, -1, lp_of_period('p', time));
    lp_row_add(row, 1, lp_chosen(model, time));
    for (int node = 0; node < network->count; node++) {
        add_happens_at(model, row, network->pays[node], node, time);
    }
    lp_row_constrain(row, "payments", "=");
}

/* A payment is chosen by its time, at which some event must lie. Which one does not matter. */
static void write_choice(const LpModel *model, LpRow *row) {
    for (int time = 0; time <= model->terms->deadline; time++) {
        if (lp_chosen(model, time).letter == 'c') {
            lp_row_add(row, 1, lp_chosen(model, time));
            for (int node = 0; node < model->network->count; node++) {
                add_happens_at(model, row, -1, node, time);
            }
            lp_row_constrain(row, "event", "<=");
        }
    }
    for (int time = 0; time <= model->terms->deadline; time++) {
        lp_row_add(row, 1, lp_chosen(model, time));
    }
    lp_row_add(row, -model->terms->payment_count, LP_ONE);
    lp_row_constrain(row, "payment_count", "<=");
}

static void write_incentive(const LpModel *model, LpRow *row, int time) {
    const Terms *terms = model->terms;
    double amount = terms_incentive(terms, time);
    lp_row_add(row, -1, lp_incentive(model, time));
    lp_row_add(row, 1, lp_incentive(model, time - 1));
    add_happens_at(model, row, amount / model->unit, model->network->end, time);
    lp_row_constrain(row, "incentive", "=");
}

static void write_balance(const LpModel *model, LpRow *row, int time) {
    const Network *network = model->network;
    const Terms *terms = model->terms;
    double unit = model->unit;
    double share = terms_paid_share(terms);
    double rest = (1 - terms->advance - terms->retention) * terms->price -
                  share * model->instance->total_value;
    int billed = time - terms->payment_delay;
    lp_row_add(row, -1, lp_of_period('b', time));
    lp_row_add(row, (terms_opening_balance(terms) + terms->advance * terms->price) / unit, LP_ONE);
    lp_row_add(row, rest / unit, lp_happened(model, network->end, billed));
    lp_row_add(row, 1, lp_incentive(model, billed));
    lp_row_add(row, -terms->overhead / unit, lp_of_period('o', time));
    for (int node = 0; node < network->count; node++) {
        subtract_costs(model, row, node, time);
        lp_row_add(row, share * network->value[node] / unit, lp_billed(model, node, billed));
    }
    lp_row_constrain(row, "balance", "=");
}

static void write_days_on_site(const LpModel *model, LpRow *row, int time) {
    lp_row_add(row, -1, lp_of_period('o', time));
    lp_row_add(row, 1, time > 0 ? lp_of_period('o', time - 1) : LP_ZERO);
    lp_row_add(row, 1, LP_ONE);
    lp_row_add(row, -1, lp_happened(model, model->network->end, time));
    lp_row_constrain(row, "overhead", "=");
}

/* The highest debt that is left after the last payment, for a finish up to that one. */
static double most_final_debt(const LpModel *model, int finish) {
    const Terms *terms = model->terms;
    double costs = model->instance->total_cost + terms->overhead * finish;
    double funds = terms_opening_balance(terms) + (1 - terms->retention) * terms->price;
    return fmax(0, costs - funds - terms_incentive(terms, finish));
}

static void write_debt(const LpModel *model, LpRow *row, int time) {
    const Terms *terms = model->terms;
    /* Without a deadline the ledger ends with the last payment, and so does the interest. */
    if (!terms_has(terms, TERM_DEADLINE) && terms->financing == FINANCING_OVERDRAFT) {
        int finish = time - terms->payment_delay - 1;
        lp_row_add(row, most_final_debt(model, finish) / model->unit,
                   lp_happened(model, model->network->end, finish));
    }
    lp_row_add(row, 1, lp_of_period('d', time));
    lp_row_add(row, 1, lp_of_period('b', time));
    lp_row_constrain(row, "debt", ">=");
    if (terms->financing == FINANCING_RAISED && time > 0) {
        lp_row_at_most(row, "raised", lp_of_period('d', time - 1), lp_of_period('d', time));
    }
}

void lp_write_cash_rows(const LpModel *model, LpRow *row) {
    for (int time = 0; time <= model->terms->deadline; time++) {
        write_billing(model, row, time);
        if (lp_incentive(model, time).letter == 'i') {
            write_incentive(model, row, time);
        }
    }
    write_choice(model, row);
    for (int time = 0; time <= model->horizon; time++) {
        write_balance(model, row, time);
        if (model->terms->overhead > 0) {
            write_days_on_site(model, row, time);
        }
        if (has_debt(model)) {
            write_debt(model, row, time);
        }
    }
}
