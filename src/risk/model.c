#include "risk/model.h"

#include "kernel/sample/sampling_build.h"
#include "model/compile/prepare.h"
#include "model/limits.h"
#include "model/spread.h"
#include "risk/tuning.h"

#include <assert.h>
#include <math.h>

/* Depth first. `visits` counts, for each node, the times that it has been on top of the stack. */
static void list_in_file_order(const PlacingTable *table, int *order, int *visits, int *stack) {
    int listed = 0;
    visits[table->count] = 1;
    for (int point = 0; point < table->count; point++) {
        stack[0] = table->network->node[point];
        for (int depth = visits[stack[0]] == 0; depth > 0;) {
            int node = stack[depth - 1];
            const Ties *ties = &table->before[node];
            int k = visits[node]++;
            if (k == ties_count(ties)) {
                order[listed++] = node;
                depth--;
            } else if (visits[ties_node(table, ties, k)] == 0) {
                stack[depth++] = ties_node(table, ties, k);
            }
        }
    }
    assert(listed == table->count);
}

static bool compile(RiskModel *model, uint64_t seed) {
    int count = model->instance->points.count;
    int *visits = ARENA_ARRAY(&model->arena, int, count + 1);
    int *stack = ARENA_ARRAY(&model->arena, int, count);
    model->file_order = ARENA_ARRAY(&model->arena, int, count);
    if (!sample_table_build(&model->table, model->instance, seed, &model->arena)) {
        return false;
    }
    list_in_file_order(&model->table.placing, model->file_order, visits, stack);
    model->debt_ceiling = instance_debt_ceiling(model->instance);
    model->block_work = sample_table_block_work(&model->table);
    return true;
}

bool risk_model_build(RiskModel *model, const Instance *instance, const Kernel *kernel,
                      uint64_t seed, int horizon, Error *error) {
    *model =
        (RiskModel){.instance = instance_prepared_copy(instance, NULL, error), .kernel = kernel};
    return model->instance != NULL && instance_extend(model->instance, horizon, error) &&
           (compile(model, seed) || FAIL_MEMORY(error));
}

void risk_model_release(RiskModel *model) {
    instance_free(model->instance);
    arena_release(&model->arena);
    *model = (RiskModel){0};
}

int risk_model_horizon(const Instance *instance, int finish) {
    double stated = 1;
    double longest = 1;
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *task = &instance->activities[k];
        stated += task->duration;
        longest += task->duration * fmax(1, spread_of_task(instance, task).high);
    }
    int last = max_int(finish, instance->terms.deadline);
    return (int)fmin(MOST_PERIODS + 1, horizon_room * longest / stated * last + HORIZON_MARGIN);
}
