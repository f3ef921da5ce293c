/* The bound of a branch: a function for each node, and a message for each lag (bound.md, steps 6
 * to 8). */
#ifndef MAXNPV_EXACT_RELAXATION_H
#define MAXNPV_EXACT_RELAXATION_H

#include "exact/windows.h"

typedef struct {
    NodeFunction function;
    int first; /* the times that the node's messages reach */
    int last;
    int payer;     /* the node at whose time its payment is billed, or NO_NODE for its options */
    int best_time; /* of its highest belief */
    double best;
} RelaxedNode;

struct Relaxation {
    Windows *windows;
    void *own; /* what the rules keep for themselves */
    RelaxedNode *nodes;
    Dual dual;
    double *worth;
    double constant;
    double highest_worth; /* of a unit of the stake, in any term of the bound */
    uint64_t extra_work;  /* of the rules, until the examiner takes it */
    int *backs;           /* of the lags with maps */
    size_t back_count;
    size_t back_capacity;
    Tape messages; /* the dual points into these two */
    Tape tolls;
    size_t belief_count;
    size_t belief_capacity;
};

/* The numbers in the root's messages, or in its windows where few lags bind and those are more. */
uint64_t relaxation_size(const Cash *cash);

/* Check the arena for failure. */
void relaxation_start(Relaxation *relaxation, Windows *windows, Arena *arena);
void relaxation_release(Relaxation *relaxation);

/* Lays out the branch, whose windows are tightened, and takes over its messages until
 * relaxation_hand_back. False when out of memory. */
bool relaxation_lay_out(Relaxation *relaxation, Branch *branch);
void relaxation_hand_back(Relaxation *relaxation, Branch *branch);

/* Sets the beliefs for the branch's multipliers. */
void relaxation_set_beliefs(Relaxation *relaxation, const Branch *branch);

/* Adds to the end's beliefs what depends on the finish alone: closing, retention and overhead. */
void relaxation_add_closing(Relaxation *relaxation);

/* Updates the tolls, improves the messages by a sweep each way, and returns the bound. With the
 * least tolls that do as well, the milestones' beliefs show more of what a time loses. */
double relaxation_improve(Relaxation *relaxation, bool least_tolls);

/* Of setting the beliefs and improving them once. */
uint64_t relaxation_work(const Relaxation *relaxation);

static inline double *relaxation_beliefs(const Relaxation *relaxation, int node, int time) {
    const NodeFunction *function = &relaxation->nodes[node].function;
    return &relaxation->dual.beliefs[function->beliefs + (time - function->low)];
}

/* Times in the windows that meet the lags, and that the beliefs favour. `closely` takes longer, and
 * comes far nearer to the relaxation's optimum while the messages are still on their way. */
void relaxation_decode(const Relaxation *relaxation, const Branch *branch, bool closely,
                       int *times);

#endif
