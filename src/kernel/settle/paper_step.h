/* What the paper's move draws, before the window of its node is looked at. */
#ifndef MAXNPV_KERNEL_SETTLE_PAPER_STEP_H
#define MAXNPV_KERNEL_SETTLE_PAPER_STEP_H

#include "base/random.h"
#include "model/network.h"

typedef struct {
    int node;
    int step; /* 1 or -1 */
} PaperStep;

static inline PaperStep paper_step_draw(const Network *network, Random *random) {
    /* Node 0 is the start of arcs. Tasks have none, and their end only follows the tasks. */
    int first = network->point[network->end] >= 0;
    int pick = random_below(random, 2 * (network->count - 1));
    return (PaperStep){first + (pick >> 1), 1 - 2 * (pick & 1)};
}

#endif
