/* The outcomes of one plan's samples, and the figures that they come to. */
#ifndef MAXNPV_RISK_TALLY_H
#define MAXNPV_RISK_TALLY_H

#include "risk/model.h"
#include "risk/outlook.h"

#include <stdatomic.h>

/* Of a block. */
typedef struct {
    BlockPrice price;
    BlockFaults faults;
} BlockOutcome;

/* Threads fill in different blocks at once. */
typedef struct {
    BlockOutcome *blocks;
    atomic_int *drives; /* by node: the samples whose finish it drives */
} Outcomes;

/* Which samples count: so many, from the first, of the blocks that were played. */
typedef struct {
    const bool *played; /* by block */
    int wanted;
} Counted;

static inline int counted_in_block(Counted counted, int block) {
    return min_int(BLOCK_SAMPLES, counted.wanted - block * BLOCK_SAMPLES);
}

/* `room` has room for a number for each sample that is wanted. */
void tally_outlook(const RiskModel *model, const Outcomes *outcomes, Counted counted, double *room,
                   Outlook *outlook);
RiskGain tally_gain(const RiskModel *model, const Outcomes *plan, const Outcomes *earliest,
                    Counted counted, double *room);
int tally_overruns(const RiskModel *model, const Outcomes *outcomes, Counted counted, double *room);

void tally_sort(double *numbers, int count);

/* The least of the numbers that so many percent of them do not exceed. */
double tally_percentile(const double *sorted, int count, int percent);

#endif
