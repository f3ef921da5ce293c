/* Samples as the manual states them: one at a time, day by day, and priced by the ledger. */
#ifndef MAXNPV_TESTS_SUPPORT_PLAIN_SAMPLER_H
#define MAXNPV_TESTS_SUPPORT_PLAIN_SAMPLER_H

#include "model/ledger/ledger.h"
#include "risk/model.h"

enum { MOST_PLAIN_TASKS = 16 };

typedef struct {
    const RiskModel *model;
    Instance *instance; /* a copy, whose durations are those of the last sample */
    const int *plan;
    int order[MOST_PLAIN_TASKS]; /* of tasks */
    int holds[MOST_PLAIN_TASKS];
    int schedule[2 * MOST_PLAIN_TASKS]; /* of the last sample */
    Ledger ledger;
    bool breaks_link;
    bool breaks_constraint;
} PlainSampler;

/* Finds the plan's holds, for that order of nodes. */
void plain_sampler_start(PlainSampler *sampler, const RiskModel *model, const int *plan,
                         const int *order);
void plain_sampler_release(PlainSampler *sampler);

/* False where the sample reaches the model's horizon. */
bool plain_sampler_play(PlainSampler *sampler, int sample);

#endif
