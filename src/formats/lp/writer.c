#include "formats/lp/writer.h"

#include "base/text.h"
#include "formats/lp/cash_rows.h"
#include "formats/lp/resource_rows.h"
#include "formats/lp/time_rows.h"
#include "model/compile/conflict.h"
#include "model/spread.h"

#include <math.h>
#include <stdlib.h>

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

/* The heading goes before the first, since a section may not be empty. */
static void put_binary(LpVariable variable, const char **heading, FILE *stream) {
    fputs(*heading, stream);
    lp_put_variable(variable, stream);
    putc('\n', stream);
    *heading = "";
}

static void write_binaries(const LpModel *model, FILE *stream) {
    const Network *network = model->network;
    const char *heading = "Binaries\n";
    for (int node = 0; node < network->count; node++) {
        for (int slot = network->earliest[node]; slot < network->latest[node]; slot++) {
            put_binary(lp_by_slot(model, node, slot), &heading, stream);
        }
        for (int index = 0; index < lp_way_count(model, node); index++) {
            LpWay way = lp_way(model, node, index);
            for (int slot = way.mode.first; way.number > 0 && slot <= way.mode.last; slot++) {
                put_binary(lp_way_by_slot(model, &way, slot), &heading, stream);
            }
        }
    }
    for (int time = 0; time <= model->terms->deadline; time++) {
        if (lp_chosen(model, time).letter == 'c') {
            put_binary(lp_chosen(model, time), &heading, stream);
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
    if (model->terms->payment_count > 0) {
        fputs("\\ c_T: a chosen payment event lies at T\n", stream);
    }
    if (instance->has_modes) {
        fputs("\\ mN_M: task N is done in mode M.  xN_M_T: it is, and has finished by T\n", stream);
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
    if (instance_is_uncertain(instance)) {
        return FAIL_AT(error, instance->place,
                       "a MILP cannot hold a spread; --spread none writes the stated durations");
    }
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
        lp_write_objective(&model, &row);
        fputs("Subject To\n", stream);
        lp_write_time_rows(&model, &row);
        lp_write_cash_rows(&model, &row);
        ok = lp_write_resource_rows(&model, &row, &arena);
        write_bounds(&model, stream);
        write_binaries(&model, stream);
        fputs("End\n", stream);
    }
    free(row.terms);
    arena_release(&arena);
    return (ok && !row.failed) || FAIL_MEMORY(error);
}
