#include "record/plan/plan.h"

#include "model/capacity.h"
#include "model/compile/prepare.h"
#include "model/compile/timing.h"
#include "model/site.h"
#include "record/plan/earliest.h"
#include "record/plan/floats.h"

#include <math.h>
#include <string.h>

/* What the waits of a plan may cost to price, in nanoseconds, and as a share of any time limit. */
static const double most_wait_work = 3e8;
static const double wait_time_share = 0.03;

static int mode_number(const Instance *instance, const Activity *activity, const int *schedule) {
    return activity->mode_count > 0 ? 1 + activity_mode_in(instance, activity, schedule) : 0;
}

static void compare_with_earliest(PlanRow *row, const Result *result) {
    const Instance *instance = result->instance;
    const Activity *activity = row->activity;
    Track track = timing_mode_track(&instance->network, instance, activity->from, row->duration);
    row->earliest_start = activity_start(activity, result->earliest);
    row->earliest_finish = activity_finish(instance, activity, result->earliest);
    row->earliest_mode = mode_number(instance, activity, result->earliest);
    row->delay =
        track_starting_from(track, row->start) - track_starting_from(track, row->earliest_start);
}

static PlanRow row_of(const Result *result, const Activity *activity) {
    const Instance *instance = result->instance;
    const Network *network = &instance->network;
    bool is_arc = instance->form == FORM_ARCS;
    bool has_deadline = terms_has(&instance->terms, TERM_DEADLINE);
    Mode mode = activity_as_done(instance, activity, result->schedule);
    int to = network->node[activity->to];
    int start = activity_start(activity, result->schedule);
    int finish = activity_finish(instance, activity, result->schedule);
    PlanRow row = {
        .activity = activity,
        .from = is_arc ? instance->points.texts[activity->from] : NULL,
        .to = is_arc ? instance->points.texts[activity->to] : NULL,
        .mode = mode_number(instance, activity, result->schedule),
        .duration = mode.duration,
        .cost = mode.cost,
        .start = start,
        .done = is_arc ? start + activity->duration : finish,
        .finish = finish,
        .earliest_start = NO_TIME,
        .earliest_finish = NO_TIME,
        .latest_finish =
            has_deadline ? track_finish(network->tracks[to], network->latest[to]) : NO_TIME,
        .pays = network->pays[to],
        .is_dummy =
            is_arc && activity->duration == 0 && activity->cost == 0 && activity->value == 0,
    };
    if (result->earliest != NULL) {
        compare_with_earliest(&row, result);
    }
    return row;
}

static bool find_payments(Plan *plan) {
    const Instance *instance = plan->result->instance;
    const Ledger *ledger = &plan->result->ledger;
    int *next_billing = ARENA_ARRAY(&plan->arena, int, ledger->finish + 2);
    const Activity **payers = ARENA_ARRAY(&plan->arena, const Activity *, ledger->finish + 1);
    if (plan->arena.failed) {
        return false;
    }
    for (int time = ledger->finish; time >= 0; time--) {
        next_billing[time] = ledger->periods[time].billed ? time : next_billing[time + 1];
    }
    for (int k = plan->row_count - 1; instance->form == FORM_TASKS && k >= 0; k--) {
        const PlanRow *row = &plan->rows[k];
        payers[row->finish] = row->pays ? row->activity : payers[row->finish];
    }
    for (PlanRow *row = plan->rows; row < plan->rows + plan->row_count; row++) {
        row->billed = next_billing[row->finish];
        row->paid = row->billed + instance->terms.payment_delay;
        row->payer = payers[row->billed];
    }
    return true;
}

static void take_float(PlanRow *row, const Instance *instance, int last_start) {
    Track track =
        timing_mode_track(&instance->network, instance, row->activity->from, row->duration);
    int slot = track_starting_from(track, last_start);
    row->last_start = last_start;
    row->last_finish =
        instance->form == FORM_ARCS ? last_start + row->duration : track_finish(track, slot);
    row->float_left = slot - track_starting_from(track, row->start);
}

static bool find_floats(Plan *plan) {
    const Result *result = plan->result;
    const Instance *instance = result->instance;
    int *starts = ARENA_ARRAY(&plan->arena, int, plan->row_count);
    if (starts == NULL ||
        !floats_last_starts(instance, result->schedule, result->ledger.finish, starts)) {
        return false;
    }
    for (int k = 0; k < plan->row_count; k++) {
        PlanRow *row = &plan->rows[k];
        take_float(row, instance, starts[k]);
        plan->real_count += !row->is_dummy;
        plan->critical_count += !row->is_dummy && plan_row_is_critical(plan, row);
    }
    if (result->earliest == NULL) {
        return true;
    }
    if (!floats_last_starts(instance, result->earliest, (int)earliest_schedule_finish(result),
                            starts)) {
        return false;
    }
    for (int k = 0; k < plan->row_count; k++) {
        const PlanRow *row = &plan->rows[k];
        plan->earliest_critical_count += !row->is_dummy && starts[k] == row->earliest_start;
    }
    return true;
}

static bool find_waits(Plan *plan, Error *error) {
    const Result *result = plan->result;
    RiskRequest request = {.instance = result->instance,
                           .plan = result->schedule,
                           .finish = result->ledger.finish,
                           .kernel = kernel_select(KERNEL_AUTO),
                           .seed = result->risk != NULL ? result->risk->seed : 0};
    double limit = result->settings.time_limit > 0 ? result->settings.time_limit : INFINITY;
    double work = fmin(most_wait_work, wait_time_share * 1e9 * limit);
    return result->instance->form == FORM_ARCS ||
           waits_price(&plan->waits, &request, result->risk != NULL, work, &plan->arena, error);
}

static void add_receipt(Plan *plan, Receipt receipt) {
    /* What is left of a difference of equal sums is no payment. */
    if (fabs(receipt.amount) > 1e-12 * instance_money_scale(plan->result->instance)) {
        plan->receipts[plan->receipt_count++] = receipt;
    }
}

/* The ledger nets the receipts of a period, so the advance and the incentive are taken out. */
static void list_receipts(Plan *plan) {
    const Terms *terms = &plan->result->instance->terms;
    const Ledger *ledger = &plan->result->ledger;
    int finish = ledger->finish;
    double advance = terms->advance * terms->price;
    double incentive = terms_incentive(terms, finish);
    add_receipt(plan, (Receipt){"advance", 0, 0, advance});
    for (int time = 0; time <= finish; time++) {
        int arrival = time + terms->payment_delay;
        double amount = ledger->periods[arrival].receipts - (arrival == 0 ? advance : 0);
        if (time == finish) {
            add_receipt(plan, (Receipt){"final payment", time, arrival, amount - incentive});
            add_receipt(plan,
                        (Receipt){incentive > 0 ? "bonus" : "penalty", time, arrival, incentive});
        } else if (ledger->periods[time].billed) {
            add_receipt(plan, (Receipt){"progress payment", time, arrival, amount});
        }
    }
    add_receipt(plan, (Receipt){"retention", finish, finish + terms->retention_period,
                                terms->retention * terms->price});
}

bool plan_init(Plan *plan, const Result *result, Error *error) {
    enum { OTHER_RECEIPTS = 3 }; /* advance, incentive and retention */
    const Instance *instance = result->instance;
    int finish = result->ledger.finish;
    *plan = (Plan){.result = result};
    if (result->schedule == NULL) {
        return true;
    }
    plan->rows = ARENA_ARRAY(&plan->arena, PlanRow, instance->activity_count);
    plan->receipts = ARENA_ARRAY(&plan->arena, Receipt, finish + 1 + OTHER_RECEIPTS);
    if (plan->arena.failed) {
        return FAIL_MEMORY(error);
    }
    for (int k = 0; k < instance->activity_count; k++) {
        plan->rows[plan->row_count++] = row_of(result, &instance->activities[k]);
    }
    list_receipts(plan);
    if (!find_payments(plan) ||
        !ledger_check_loads(instance, result->schedule, &plan->has_float, NULL) ||
        (plan->has_float && !find_floats(plan))) {
        return FAIL_MEMORY(error);
    }
    return !plan->has_float || find_waits(plan, error);
}

void plan_release(Plan *plan) {
    arena_release(&plan->arena);
}

DayEdge plan_row_edge(const Plan *plan, const PlanRow *row, int time, DayEdge edge) {
    const Activity *activity = row->activity;
    if (row->duration > 0) {
        return edge;
    }
    bool is_held = activity->constraints[START_AFTER].given &&
                   constraint_time(plan->result->instance, activity, START_AFTER) == time;
    return time == 0 || is_held ? DAY_BEGIN : DAY_END;
}

int plan_row_day(const Plan *plan, const PlanRow *row, int time, DayEdge edge) {
    const Instance *instance = plan->result->instance;
    if (!terms_has(&instance->terms, TERM_START_DATE)) {
        return time;
    }
    DayEdge shown = plan_row_edge(plan, row, time, edge);
    return site_shown_time(instance, row->activity, time, shown) - (shown == DAY_END);
}
