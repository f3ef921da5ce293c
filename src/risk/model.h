/* What all samples of one instance share, and none changes. */
#ifndef MAXNPV_RISK_MODEL_H
#define MAXNPV_RISK_MODEL_H

#include "kernel/kernel.h"

typedef struct {
    Instance *instance; /* its own copy, which goes on past the deadline */
    const Kernel *kernel;
    SampleTable table;
    int *file_order;     /* the nodes as the file has them, but each after its predecessors */
    double debt_ceiling; /* INFINITY without a credit limit */
    double block_work;   /* of playing and pricing a block from nothing */
    Arena arena;
} RiskModel;

/* Samples are numbered from 0. Those that a search sees begin here, and those of a report lie
 * below.
 */
enum { MOST_SAMPLES = 1000000, FIRST_SEARCH_SAMPLE = 1 << 20 };

/* For a prepared and schedulable instance of tasks. Release the model also on failure. */
bool risk_model_build(RiskModel *model, const Instance *instance, const Kernel *kernel,
                      uint64_t seed, int horizon, Error *error);
void risk_model_release(RiskModel *model);

/* A horizon that hardly any sample of a plan reaches, if the plan ends by that time. */
int risk_model_horizon(const Instance *instance, int finish);

/* Whether a sample that ends then has been cut off at the horizon. */
static inline bool risk_model_overruns(const RiskModel *model, int finish) {
    return finish >= model->instance->horizon && finish > model->table.deadline;
}

static inline bool risk_model_is_late(const RiskModel *model, int finish) {
    return terms_has(model->table.terms, TERM_DEADLINE) ? finish > model->table.deadline
                                                        : risk_model_overruns(model, finish);
}

#endif
