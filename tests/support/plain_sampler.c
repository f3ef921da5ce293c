#include "support/plain_sampler.h"

#include "model/capacity.h"
#include "model/compile/prepare.h"
#include "model/site.h"
#include "support/plain_draw.h"
#include "support/suite.h"

#include <stdlib.h>

static const Activity *task_at(const PlainSampler *sampler, int task) {
    return &sampler->instance->activities[task];
}

static int end_of(const PlainSampler *sampler, int task, bool at_start) {
    return at_start ? sampler->schedule[task]
                    : activity_finish(sampler->instance, task_at(sampler, task), sampler->schedule);
}

static bool keeps_link(const PlainSampler *sampler, const Link *link) {
    int from = end_of(sampler, link->predecessor, link_is_from_start(link));
    int calendar = site_link_calendar(sampler->instance, link);
    return end_of(sampler, link->successor, link_is_to_start(link)) >=
           ledger_count_days(sampler->instance, calendar, from, link->lag);
}

static bool keeps_constraints(const PlainSampler *sampler, int task, bool lower) {
    bool keeps = true;
    for (ConstraintKind kind = 0; kind < CONSTRAINT_COUNT; kind++) {
        if (task_at(sampler, task)->constraints[kind].given && constraint_is_lower(kind) == lower) {
            int beyond = end_of(sampler, task, constraint_is_on_start(kind)) -
                         constraint_time(sampler->instance, task_at(sampler, task), kind);
            keeps &= lower ? beyond >= 0 : beyond <= 0;
        }
    }
    return keeps;
}

static double demand_at(const PlainSampler *sampler, int task, int resource, int time) {
    const Instance *instance = sampler->instance;
    Mode mode = activity_as_done(instance, task_at(sampler, task), sampler->schedule);
    bool works = time >= sampler->schedule[task] && time < end_of(sampler, task, false) &&
                 site_works(instance, site_task_calendar(instance, task_at(sampler, task)), time);
    return works ? demands_of(&mode.demands, resource) : 0;
}

static bool has_room(const PlainSampler *sampler, int position) {
    const Instance *instance = sampler->instance;
    int task = sampler->order[position];
    int finish = end_of(sampler, task, false);
    double *capacity = calloc((size_t)finish + 1, sizeof *capacity);
    bool fits = true;
    for (int resource = 0; resource < instance->resources.names.count; resource++) {
        if (instance->resources.items[resource].kind != RESOURCE_CAPACITY) {
            continue;
        }
        capacity_by_period(instance, resource, capacity, finish + 1);
        for (int time = sampler->schedule[task]; fits && time < finish; time++) {
            double load = 0;
            for (int k = 0; k <= position; k++) {
                load += demand_at(sampler, sampler->order[k], resource, time);
            }
            fits = load <= resource_ceiling(capacity[time]);
        }
    }
    free(capacity);
    return fits;
}

static bool may_start(const PlainSampler *sampler, int position) {
    const Instance *instance = sampler->instance;
    int task = sampler->order[position];
    const Activity *activity = task_at(sampler, task);
    bool may =
        activity_as_done(instance, activity, sampler->schedule).duration == 0 ||
        site_works(instance, site_task_calendar(instance, activity), sampler->schedule[task]);
    for (const Link *link = instance->links; link < instance->links + instance->link_count;
         link++) {
        for (int k = 0; may && link->successor == task && k < position; k++) {
            may = link->predecessor != sampler->order[k] || keeps_link(sampler, link);
        }
    }
    return may && keeps_constraints(sampler, task, true) && has_room(sampler, position);
}

/* False where it reaches the horizon. */
static bool place(PlainSampler *sampler, int position, int hold) {
    int task = sampler->order[position];
    for (sampler->schedule[task] = hold; end_of(sampler, task, false) < sampler->instance->horizon;
         sampler->schedule[task]++) {
        if (may_start(sampler, position)) {
            return true;
        }
    }
    return false;
}

void plain_sampler_start(PlainSampler *sampler, const RiskModel *model, const int *plan,
                         const int *order) {
    Error error;
    *sampler = (PlainSampler){model, instance_prepared_copy(model->instance, NULL, &error), plan};
    Instance *instance = sampler->instance;
    ASSERT_OK(instance != NULL && instance_extend(instance, model->instance->horizon, &error));
    ck_assert_int_le(instance->activity_count, MOST_PLAIN_TASKS);
    memcpy(sampler->schedule, plan, (size_t)schedule_width(instance) * sizeof *plan);
    for (int k = 0; k < instance->activity_count; k++) {
        int task = instance->network.point[order[k]];
        sampler->order[k] = task;
        ck_assert(place(sampler, k, 0) && sampler->schedule[task] <= plan[task]);
        sampler->holds[task] = sampler->schedule[task] < plan[task] ? plan[task] : 0;
        sampler->schedule[task] = plan[task];
    }
}

void plain_sampler_release(PlainSampler *sampler) {
    ledger_release(&sampler->ledger);
    instance_free(sampler->instance);
}

static void draw_durations(PlainSampler *sampler, int sample) {
    const Instance *stated = sampler->model->instance;
    for (int task = 0; task < stated->activity_count; task++) {
        Activity *own = &sampler->instance->activities[task];
        int mode = activity_mode_in(stated, own, sampler->plan);
        const Odds *odds = &sampler->model->table.tasks[stated->network.node[task]].odds;
        *(own->mode_count > 0 ? &own->modes[mode].duration : &own->duration) =
            plain_duration(odds, activity_mode(&stated->activities[task], mode).duration, sample);
    }
}

bool plain_sampler_play(PlainSampler *sampler, int sample) {
    const Instance *instance = sampler->instance;
    draw_durations(sampler, sample);
    sampler->breaks_constraint = false;
    sampler->breaks_link = false;
    for (int k = 0; k < instance->activity_count; k++) {
        if (!place(sampler, k, sampler->holds[sampler->order[k]])) {
            return false;
        }
        sampler->breaks_constraint |= !keeps_constraints(sampler, sampler->order[k], false);
    }
    for (int k = 0; k < instance->link_count; k++) {
        sampler->breaks_link |= !keeps_link(sampler, &instance->links[k]);
    }
    Error error;
    if (!ledger_compute(&sampler->ledger, instance, sampler->schedule, &error)) {
        ck_abort_msg("%s", error.message);
    }
    return true;
}
