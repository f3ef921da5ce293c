/* Lists schedules by the ledger's own rules, and knows nothing of the network. */
#include "model/compile/prepare.h"
#include "model/site.h"
#include "support/suite.h"
#include "support/tiny.h"

#include <math.h>

enum { MOST_POINTS = 16 };

static int time_of(const Instance *instance, const Activity *task, bool at_start,
                   const int *schedule) {
    return at_start ? activity_start(task, schedule) : activity_finish(instance, task, schedule);
}

static bool keeps_own_limits(const Instance *instance, const Activity *task, const int *schedule) {
    bool keeps =
        activity_finish(instance, task, schedule) <= instance->terms.deadline &&
        (activity_as_done(instance, task, schedule).duration == 0 ||
         site_works(instance, site_task_calendar(instance, task), activity_start(task, schedule)));
    for (ConstraintKind kind = 0; keeps && kind < CONSTRAINT_COUNT; kind++) {
        if (task->constraints[kind].given) {
            int beyond = time_of(instance, task, constraint_is_on_start(kind), schedule) -
                         constraint_time(instance, task, kind);
            keeps = kind == START_BY || kind == FINISH_BY ? beyond <= 0 : beyond >= 0;
        }
    }
    return keeps;
}

static bool keeps_link(const Instance *instance, const Link *link, const int *schedule) {
    const Activity *tasks = instance->activities;
    int from = time_of(instance, &tasks[link->predecessor], link_is_from_start(link), schedule);
    return time_of(instance, &tasks[link->successor], link_is_to_start(link), schedule) >=
           ledger_count_days(instance, site_link_calendar(instance, link), from, link->lag);
}

/* Whether the time of point `last` goes with those before it. */
static bool is_promising(const Instance *instance, const int *schedule, int last) {
    bool keeps = instance->form == FORM_ARCS ||
                 keeps_own_limits(instance, &instance->activities[last], schedule);
    for (int k = 0; keeps && instance->form == FORM_ARCS && k < instance->activity_count; k++) {
        const Activity *arc = &instance->activities[k];
        keeps = arc->from > last || arc->to > last ||
                schedule[arc->to] >= schedule[arc->from] + arc->duration;
    }
    for (int k = 0; keeps && k < instance->link_count; k++) {
        const Link *link = &instance->links[k];
        int later = link->predecessor > link->successor ? link->predecessor : link->successor;
        keeps = later != last || keeps_link(instance, link, schedule);
    }
    return keeps;
}

static bool keeps_to_resources(const Instance *instance, const int *schedule) {
    bool fits = false;
    if (!ledger_check_loads(instance, schedule, &fits, NULL)) {
        ck_abort_msg("out of memory");
    }
    return fits;
}

static void enumerate_times(const Instance *instance, int *schedule, ScheduleVisitor *visit,
                            void *context) {
    schedule[0] = -1;
    for (int point = 0; point >= 0;) {
        bool is_start = instance->form == FORM_ARCS && point == instance->network.point[0];
        if (++schedule[point] > (is_start ? 0 : instance->terms.deadline)) {
            point--;
        } else if (!is_promising(instance, schedule, point)) {
            continue;
        } else if (point + 1 < instance->points.count) {
            schedule[++point] = -1;
        } else if (keeps_to_resources(instance, schedule)) {
            visit(context, instance, schedule);
        }
    }
}

/* Counts up in the modes of all tasks; false after the last. */
static bool next_modes(const Instance *instance, int *modes) {
    for (int task = 0; instance->has_modes && task < instance->activity_count; task++) {
        if (++modes[task] < activity_mode_count(&instance->activities[task])) {
            return true;
        }
        modes[task] = 0;
    }
    return false;
}

void tiny_enumerate(const Instance *instance, ScheduleVisitor *visit, void *context) {
    int schedule[2 * MOST_POINTS] = {0};
    ck_assert_int_le(instance->points.count, MOST_POINTS);
    do {
        enumerate_times(instance, schedule, visit, context);
    } while (next_modes(instance, schedule + instance->points.count));
}

typedef struct {
    Ledger ledger;
    TinyTruth truth;
} Tally;

static void keep_best(void *context, const Instance *instance, const int *schedule) {
    Tally *tally = context;
    TinyTruth *truth = &tally->truth;
    const Ledger *ledger = &tally->ledger;
    Error error;
    if (!ledger_compute(&tally->ledger, instance, schedule, &error)) {
        ck_abort_msg("%s", error.message);
    }
    truth->lowest_peak_debt = fmin(truth->lowest_peak_debt, ledger->peak_debt);
    if (ledger->peak_debt > instance_debt_ceiling(instance)) {
        return;
    }
    truth->npv = fmax(truth->npv, ledger->npv);
    if (ledger->finish < truth->finish ||
        (ledger->finish == truth->finish && ledger->npv > truth->npv_at_finish)) {
        truth->finish = ledger->finish;
        truth->npv_at_finish = ledger->npv;
    }
}

TinyTruth tiny_truth(const Instance *instance) {
    Tally tally = {.truth = {-INFINITY, INFINITY, MOST_PERIODS, -INFINITY}};
    tiny_enumerate(instance, keep_best, &tally);
    ledger_release(&tally.ledger);
    return tally.truth;
}

double tiny_optimum(const Instance *instance, double *lowest_peak_debt) {
    TinyTruth truth = tiny_truth(instance);
    *lowest_peak_debt = truth.lowest_peak_debt;
    return truth.npv;
}
