/* An instance as its samples read it. A *sample* is one outcome of all uncertain durations, and a
 * *block* holds as many as the widest kernel has lanes. No lane looks at another, so a sample comes
 * out the same on every kernel.
 *
 * To *play* a script is to place its tasks in each sample of a block. The block keeps their times
 * and their cash, so that playing a changed script redoes only what the change reaches. */
#ifndef MAXNPV_KERNEL_SAMPLE_SAMPLING_H
#define MAXNPV_KERNEL_SAMPLE_SAMPLING_H

#include "base/bitset.h"
#include "kernel/place/placing.h"

enum { BLOCK_SAMPLES = 16 };

/* Arrays by time or by end have a row like this for each. */
typedef int WholeRow[BLOCK_SAMPLES];
typedef double RealRow[BLOCK_SAMPLES];

/* A bit for each sample of a block. */
typedef unsigned SampleBits;

/* With u and v uniform, low + by_least min(u, v) + by_most max(u, v) is triangular (Stein and
 * Keblis 2009), where by_least = high - likely and by_most = likely - low. */
typedef struct {
    float low;
    float by_least;
    float by_most;
    uint32_t keys[2]; /* of the task's own random numbers */
} Odds;

typedef struct {
    Odds odds;
    int limits[CONSTRAINT_COUNT]; /* times; those that are not given never bind */
    double payment;
    bool pays;
} SampleTask;

typedef struct {
    PlacingTable placing; /* no time in a sample lies beyond its horizon */
    SampleTask *tasks;    /* by node */
    int *last_nodes;      /* those that can finish last */
    int last_count;
    /* Under capacities or on cycles a change can reach any later task, and can change the order. */
    bool plays_all;

    const Terms *terms;
    int periods;
    int deadline; /* 0 for none */
    bool has_payers;
    bool *is_payday;  /* by time */
    double *discount; /* by time */
    double released;  /* what the retention is worth at the finish */
    /* Adding one of these and taking it away rounds a cost, or a payment, to a power of two so
     * small that all their sums are exact. So what is booked can be taken back without a trace. */
    double cost_rounder;
    double payment_rounder;
} SampleTable;

/* Stands for the sample in which every task takes its stated duration. Its block has one lane. */
enum { STATED_SAMPLE = -1 };

typedef struct {
    int first;      /* the number of its first sample */
    int *modes;     /* by node, as booked; -1 before the node is */
    WholeRow *ends; /* as in a pass */
    RealRow *spent; /* by time */
    RealRow *earned;
    RealRow *billings; /* how many paying tasks finish; NULL where none pays */
} SampleBlock;

static inline int block_width(const SampleBlock *block) {
    return block->first == STATED_SAMPLE ? 1 : BLOCK_SAMPLES;
}

/* A script, and the room to play it in. */
typedef struct {
    const SampleTable *table;
    const int *order;
    const int *position; /* the inverse of the order; -1 for the node of spare ties */
    const int *modes;
    const int *holds;
    /* Unless NULL, it gets the start of each task that its hold delays in the first lane, or 0. */
    int *delayed_to;

    Bitset *due;     /* the positions to place anew; a play empties it */
    WholeRow *rooms; /* as those of a pass; empty before and after a play */
} Play;

typedef struct {
    RealRow npv;
    RealRow peak_debt;
    WholeRow finish;
} BlockPrice;

/* What samples break, apart from the deadline and the credit limit. */
typedef struct {
    SampleBits constraints;
    SampleBits links;
} BlockFaults;

#endif
