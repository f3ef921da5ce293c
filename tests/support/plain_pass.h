/* A forward pass as a textbook has it: one resource and one period at a time, by the ledger's
 * rules. It checks the kernels' passes, and is what the benchmark measures them against. */
#ifndef MAXNPV_TESTS_SUPPORT_PLAIN_PASS_H
#define MAXNPV_TESTS_SUPPORT_PLAIN_PASS_H

#include "model/instance.h"
#include "model/link_order.h"

typedef struct {
    const Instance *instance;
    LinkOrder links;
    double *capacity; /* by resource and period */
    double *room;
    bool *works; /* by calendar and period */
    int *starts; /* by task */
    int *finishes;
    int used; /* the room is whole from this time on */
} PlainPass;

/* For tasks whose links run from finish to start, without lags, cycles, constraints or totals. */
void plain_pass_start(PlainPass *pass, const Instance *instance, Arena *arena);

/* Places the tasks in the order of those nodes, in those modes by node, and returns the finish. */
int plain_pass_run(PlainPass *pass, const int *order, const int *modes);

#endif
