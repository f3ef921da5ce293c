#include "generate/demands.h"

#include "base/text.h"
#include "generate/modes.h"

#include <math.h>

/* The resources of one kind, which have consecutive numbers. */
typedef struct {
    Instance *instance;
    const ResourceShape *shape;
    Random *random;
    int first;
    int count;
} Kind;

bool demands_check(int size, const ResourceShape *shape, Error *error) {
    int count = resource_shape_count(shape);
    if (count > MOST_RESOURCES) {
        return FAIL(error, MAXNPV_ERROR_USAGE, "more than the limit of %d resources",
                    MOST_RESOURCES);
    }
    return shape->factor * size * count * shape->modes <= MOST_GENERATED_DEMANDS ||
           FAIL(error, MAXNPV_ERROR_USAGE,
                "a network of %d tasks would have more than the limit of %d demands", size,
                MOST_GENERATED_DEMANDS);
}

static bool add_demands(const Kind *kind, Activity *task, int resource, Error *error) {
    int amounts[MOST_MODES];
    int count = activity_mode_count(task);
    modes_draw_rising(amounts, count, kind->shape->demand, kind->random);
    bool ok = true;
    for (int mode = 0; ok && mode < count; mode++) {
        Demands *demands = task->mode_count > 0 ? &task->modes[mode].demands : &task->demands;
        ok = demands_set(demands, (Demand){resource, amounts[mode]}, &kind->instance->texts, error);
    }
    return ok;
}

/* Of all pairs of a task and a resource, the factor's share have a demand. Where that is enough,
 * each task has one for sure. The rest are picked in one pass, each with the same chance. */
static bool draw_pairs(const Kind *kind, Error *error) {
    int tasks = kind->instance->activity_count;
    int open = tasks * kind->count;
    int wanted = (int)round(kind->shape->factor * open);
    bool has_sure = wanted >= tasks;
    open -= has_sure ? tasks : 0;
    wanted -= has_sure ? tasks : 0;
    bool ok = true;
    for (int task = 0; ok && task < tasks; task++) {
        int sure = has_sure ? random_below(kind->random, kind->count) : -1;
        for (int k = 0; ok && k < kind->count; k++) {
            bool is_picked = k != sure && random_below(kind->random, open--) < wanted;
            wanted -= is_picked;
            if (is_picked || k == sure) {
                ok = add_demands(kind, &kind->instance->activities[task], kind->first + k, error);
            }
        }
    }
    return ok;
}

/* The ids are those of PSPLIB: R for renewable, and N for nonrenewable. */
static bool define(Resources *resources, ResourceKind kind, int count, Error *error) {
    bool ok = true;
    for (int number = 1; ok && number <= count; number++) {
        char id[NUMBER_TEXT_SIZE];
        snprintf(id, sizeof id, "%c%d", kind == RESOURCE_TOTAL ? 'N' : 'R', number);
        ok = resources_define(resources, id, kind, 0, error) != NULL;
    }
    return ok;
}

bool demands_draw(Instance *instance, const ResourceShape *shape, Random *random, Error *error) {
    Kind capacities = {instance, shape, random, 0, shape->capacity_count};
    Kind totals = {instance, shape, random, capacities.count, shape->total_count};
    return define(&instance->resources, RESOURCE_CAPACITY, capacities.count, error) &&
           define(&instance->resources, RESOURCE_TOTAL, totals.count, error) &&
           draw_pairs(&capacities, error) && draw_pairs(&totals, error);
}
