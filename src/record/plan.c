#include "record/plan.h"

#include "model/prepare.h"

#include <math.h>

static PlanRow row_of(const Result *result, const Activity *activity, const int *next_billing) {
    const Instance *instance = result->instance;
    const Network *network = &instance->network;
    bool is_arc = instance->form == FORM_ARCS;
    int from = network->node[activity->from];
    int to = network->node[activity->to];
    int finish = activity_finish(instance, activity, result->schedule);
    return (PlanRow){
        .activity = activity,
        .from = is_arc ? instance->points.texts[activity->from] : NULL,
        .to = is_arc ? instance->points.texts[activity->to] : NULL,
        .start = activity_start(activity, result->schedule),
        .finish = finish,
        .earliest_start = track_start(network->tracks[from], network->earliest[from]),
        .latest_finish = track_finish(network->tracks[to], network->latest[to]),
        .paid = next_billing[finish] + instance->terms.payment_delay,
        .pays = network->pays[to],
        .is_dummy =
            is_arc && activity->duration == 0 && activity->cost == 0 && activity->value == 0,
    };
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
    plan->rows = ARENA_ARRAY(&plan->arena, PlanRow, instance->activity_count);
    plan->receipts = ARENA_ARRAY(&plan->arena, Receipt, finish + 1 + OTHER_RECEIPTS);
    int *next_billing = ARENA_ARRAY(&plan->arena, int, finish + 2);
    if (plan->arena.failed) {
        return FAIL_MEMORY(error);
    }
    for (int time = finish; time >= 0; time--) {
        next_billing[time] = result->ledger.periods[time].billed ? time : next_billing[time + 1];
    }
    for (int k = 0; k < instance->activity_count; k++) {
        plan->rows[plan->row_count++] = row_of(result, &instance->activities[k], next_billing);
    }
    list_receipts(plan);
    return true;
}

void plan_release(Plan *plan) {
    arena_release(&plan->arena);
}

int plan_row_float(const PlanRow *row) {
    return row->latest_finish - row->earliest_start - row->activity->duration;
}
