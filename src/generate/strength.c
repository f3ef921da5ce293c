#include "generate/strength.h"

#include <math.h>
#include <stdlib.h>

/* A task takes up its demands, or gives them back. */
typedef struct {
    double time;
    int sign;
    int task;
} Step;

/* At one time, finishes come before starts. */
static int compare_steps(const void *first, const void *second) {
    const Step *one = first;
    const Step *other = second;
    return one->time != other->time ? (one->time > other->time ? 1 : -1) : one->sign - other->sign;
}

/* Of the earliest schedule in the shortest modes, in the order of time. */
static void list_steps(const Instance *instance, Step *steps) {
    int count = instance->activity_count;
    Step *finishes = steps + count;
    int next = 0;
    for (int task = 0; task < count; task++) {
        double start = 0;
        for (; next < instance->link_count && instance->links[next].successor == task; next++) {
            start = fmax(start, finishes[instance->links[next].predecessor].time);
        }
        steps[task] = (Step){start, 1, task};
        finishes[task] = (Step){start + instance->activities[task].duration, -1, task};
    }
    qsort(steps, 2 * (size_t)count, sizeof *steps, compare_steps);
}

static bool is_total(const Instance *instance, int resource) {
    return instance->resources.items[resource].kind == RESOURCE_TOTAL;
}

static void find_most(const Instance *instance, const Step *steps, double *most) {
    double loads[MOST_RESOURCES] = {0};
    for (const Step *step = steps; step < steps + 2 * (size_t)instance->activity_count; step++) {
        const Activity *task = &instance->activities[step->task];
        Demands demands = activity_mode(task, activity_mode_count(task) - 1).demands;
        for (int k = 0; k < demands.count; k++) {
            int resource = demands.items[k].resource;
            if (step->sign > 0 || !is_total(instance, resource)) {
                loads[resource] += step->sign * demands.items[k].amount;
                most[resource] = fmax(most[resource], loads[resource]);
            }
        }
    }
}

static void find_least(const Instance *instance, double *least) {
    for (int task = 0; task < instance->activity_count; task++) {
        Demands demands = activity_mode(&instance->activities[task], 0).demands;
        for (int k = 0; k < demands.count; k++) {
            Demand demand = demands.items[k];
            double *limit = &least[demand.resource];
            *limit = is_total(instance, demand.resource) ? *limit + demand.amount
                                                         : fmax(*limit, demand.amount);
        }
    }
}

bool strength_set_limits(Instance *instance, double strength, Error *error) {
    Step *steps = calloc(2 * (size_t)instance->activity_count, sizeof *steps);
    if (steps == NULL) {
        return FAIL_MEMORY(error);
    }
    double least[MOST_RESOURCES] = {0};
    double most[MOST_RESOURCES] = {0};
    list_steps(instance, steps);
    find_least(instance, least);
    find_most(instance, steps, most);
    free(steps);
    for (int number = 0; number < instance->resources.names.count; number++) {
        instance->resources.items[number].limit =
            least[number] + round(strength * (most[number] - least[number]));
    }
    return true;
}
