/* Billing and debt are bounded on one side only. That is exact, because rates are not negative:
 * the objective never gains from billing less, or from owing more, than the schedule implies. */
#include "formats/lp/writer.h"

#include "base/text.h"
#include "formats/lp/model.h"
#include "model/conflict.h"

#include <math.h>
#include <stdlib.h>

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

static void write_objective(const LpModel *model, LpRow *row) {
    const Terms *terms = model->terms;
    lp_row_add(row, -terms->own_capital, LP_ONE);
    for (int time = 0; time <= model->horizon; time++) {
        double weight = weight_of_total(model, time);
        double debt_weight = terms->financing == FINANCING_RAISED ? weight : discount(model, time);
        lp_row_add(row, model->unit * weight, lp_of_period('b', time));
        lp_row_add(row, -model->unit * terms->financing_rate * debt_weight,
                   lp_of_period('d', time));
    }
    for (int time = model->instance->critical_path; time <= terms->deadline; time++) {
        double release = discount(model, time + terms->retention_period);
        add_happens_at(model, row, terms->retention * terms->price * release, model->network->end,
                       time);
    }
    lp_row_objective(row, "npv");
}

/* Leaves out what the variables' own bounds imply. */
static void write_at_most(LpRow *row, const char *name, LpVariable lesser, LpVariable greater) {
    if (lesser.letter != '0' && greater.letter != '1') {
        lp_row_add(row, 1, lesser);
        lp_row_add(row, -1, greater);
        lp_row_constrain(row, name, "<=");
    }
}

static void write_node(const LpModel *model, LpRow *row, int node) {
    const Network *network = model->network;
    Track track = network->tracks[node];
    for (int slot = network->earliest[node]; slot < network->latest[node]; slot++) {
        LpVariable happened = lp_by_slot(model, node, slot);
        write_at_most(row, "stay", happened, lp_by_slot(model, node, slot + 1));
        for (int k = network->entering.first[node]; k < network->entering.first[node + 1]; k++) {
            const Lag *lag = &network->entering.lags[k];
            int before = lag_earlier(network->maps, lag, slot);
            write_at_most(row, "lag", happened, lp_by_slot(model, lag->from, before));
        }
    }
    lp_row_add(row, 1, (LpVariable){'t', node, LP_NO_INDEX});
    lp_row_add(row, -track_start(track, network->latest[node]), LP_ONE);
    for (int slot = network->earliest[node]; slot < network->latest[node]; slot++) {
        int step = track_start(track, slot + 1) - track_start(track, slot);
        lp_row_add(row, step, lp_by_slot(model, node, slot));
    }
    lp_row_constrain(row, "time", "=");
}

/* Adds `amount` times the share of the node's parts that are finished by that time. */
static void add_finished(const LpModel *model, LpRow *row, double amount, int node, int time) {
    int parts = lp_parts(model, node);
    int slot = track_finishing_by(model->network->tracks[node], time);
    for (int to_do = 0; to_do < parts; to_do++) {
        lp_row_add(row, amount / parts, lp_by_slot(model, node, slot + to_do));
    }
}

/* The same for those that are started. */
static void add_started(const LpModel *model, LpRow *row, double amount, int node, int time) {
    int parts = lp_parts(model, node);
    int slot = track_starting_by(model->network->tracks[node], time);
    for (int done = 0; done < parts; done++) {
        lp_row_add(row, amount / parts, lp_by_slot(model, node, slot - done));
    }
}

/* The end of tasks may not wait: it would put off a penalty. */
static void write_finish(const LpModel *model, LpRow *row) {
    const Network *network = model->network;
    for (int time = model->instance->critical_path; time < model->terms->deadline; time++) {
        lp_row_add(row, 1, lp_happened(model, network->end, time));
        lp_row_add(row, -1, LP_ONE);
        for (int k = network->entering.first[network->end]; k < network->lag_count; k++) {
            lp_row_add(row, 1, LP_ONE);
            lp_row_add(row, -1, lp_happened(model, network->entering.lags[k].from, time));
        }
        lp_row_constrain(row, "finish", ">=");
    }
}

static void write_billing(const LpModel *model, LpRow *row, int time) {
    const Network *network = model->network;
    bool any = false;
    for (int node = 0; node < network->count; node++) {
        LpVariable billed = lp_billed(model, node, time);
        if (network->value[node] > 0 && billed.letter == 'y' && billed.time == time) {
            lp_row_add(row, 1, billed);
            add_finished(model, row, -1, node, time);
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
    for (int node = 0; node < network->count; node++) {
        add_happens_at(model, row, network->pays[node], node, time);
    }
    lp_row_constrain(row, "payments", "=");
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
    lp_row_add(row, (terms->own_capital + terms->advance * terms->price) / unit, LP_ONE);
    lp_row_add(row, rest / unit, lp_happened(model, network->end, billed));
    lp_row_add(row, 1, lp_incentive(model, billed));
    lp_row_add(row, -terms->overhead / unit, lp_of_period('o', time));
    for (int node = 0; node < network->count; node++) {
        add_started(model, row, -network->start_cost[node] / unit, node, time);
        add_finished(model, row, -network->finish_cost[node] / unit, node, time);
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

static void write_debt(const LpModel *model, LpRow *row, int time) {
    lp_row_add(row, 1, lp_of_period('d', time));
    lp_row_add(row, 1, lp_of_period('b', time));
    lp_row_constrain(row, "debt", ">=");
    if (model->terms->financing == FINANCING_RAISED && time > 0) {
        write_at_most(row, "raised", lp_of_period('d', time - 1), lp_of_period('d', time));
    }
}

static void write_constraints(const LpModel *model, LpRow *row) {
    for (int node = 0; node < model->network->count; node++) {
        write_node(model, row, node);
    }
    if (model->instance->form == FORM_TASKS) {
        write_finish(model, row);
    }
    for (int time = 0; time <= model->terms->deadline; time++) {
        write_billing(model, row, time);
        if (lp_incentive(model, time).letter == 'i') {
            write_incentive(model, row, time);
        }
    }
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

static void write_bounds(const LpModel *model, FILE *stream) {
    char limit[NUMBER_TEXT_SIZE];
    number_to_text(model->terms->credit_limit / model->unit, limit);
    fputs("Bounds\n one = 1\n", stream);
    for (int time = 0; time <= model->horizon; time++) {
        fprintf(stream, " b_%d free\n", time);
        if (isfinite(model->terms->credit_limit)) {
            fprintf(stream, " d_%d <= %s\n", time, limit);
        }
        if (time <= model->terms->deadline && lp_incentive(model, time).letter == 'i') {
            fprintf(stream, " i_%d free\n", time);
        }
    }
}

static void write_binaries(const Network *network, FILE *stream) {
    const char *heading = "Binaries\n";
    for (int node = 0; node < network->count; node++) {
        for (int slot = network->earliest[node]; slot < network->latest[node]; slot++) {
            fprintf(stream, "%s z%d_%d\n", heading, node,
                    track_finish(network->tracks[node], slot));
            heading = "";
        }
    }
}

/* Solvers are strict about what a comment holds, and about its length. */
static void put_comment_text(const char *text, FILE *stream) {
    enum { MOST_SHOWN = 60 };
    for (int i = 0; i < MOST_SHOWN && text[i] != '\0'; i++) {
        putc(text[i] >= ' ' && text[i] <= '~' ? text[i] : '?', stream);
    }
    putc('\n', stream);
}

static void write_legend(const LpModel *model, FILE *stream) {
    const Instance *instance = model->instance;
    fprintf(stream,
            "\\ zN_T: node N, an event or a task's finish, has happened by period T\n"
            "\\ yN_T: its value is billed by T.  p_T: payment events at T\n"
            "\\ b_T: balance.  d_T: debt, or capital raised.  i_T: bonus less penalty so far\n"
            "\\ b, d and i count units of %g; the objective is the NPV in the instance's money\n",
            model->unit);
    if (model->terms->overhead > 0) {
        fputs("\\ o_T: periods of overhead so far\n", stream);
    }
    for (int point = 0; point < instance->points.count; point++) {
        fprintf(stream, "\\ t%d: %s ", model->network->node[point],
                instance->form == FORM_ARCS ? "time of event" : "start of task");
        put_comment_text(instance->points.texts[point], stream);
    }
}

/* A model that is infeasible at a glance. */
static bool write_conflict(const Instance *instance, FILE *stream, Error *error) {
    Error why;
    if (!conflict_describe(instance, &why)) {
        return FAIL_MEMORY(error);
    }
    fputs("\\ ", stream);
    put_comment_text(why.message, stream);
    bool is_late = instance->critical_path > instance->terms.deadline;
    fprintf(stream,
            "Maximize\n npv: 0 finish\nSubject To\n critical_path: finish >= %d\n"
            " %s: finish <= %d\nEnd\n",
            instance->critical_path, is_late ? "deadline" : "constraints",
            is_late ? instance->terms.deadline : -1);
    return true;
}

bool lp_write(const Instance *instance, FILE *stream, Error *error) {
    fputs("\\ maxnpv: ", stream);
    put_comment_text(instance->name, stream);
    if (!instance->network.schedulable) {
        return write_conflict(instance, stream, error);
    }
    Arena arena = {0};
    LpModel model;
    LpRow row = {.stream = stream};
    bool ok = lp_model_build(&model, instance, &arena);
    if (ok) {
        write_legend(&model, stream);
        fputs("Maximize\n", stream);
        write_objective(&model, &row);
        fputs("Subject To\n", stream);
        write_constraints(&model, &row);
        write_bounds(&model, stream);
        write_binaries(model.network, stream);
        fputs("End\n", stream);
    }
    free(row.terms);
    arena_release(&arena);
    return (ok && !row.failed) || FAIL_MEMORY(error);
}
