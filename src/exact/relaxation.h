/* The bound of a branch. With cash priced (prices.h) and each node paid at its soonest cover
 * (windows.h), the NPV is at most a sum of one function per node, tied only by lags. That in turn
 * is bounded by its dual (kernel/messages.h). */
#ifndef MAXNPV_EXACT_RELAXATION_H
#define MAXNPV_EXACT_RELAXATION_H

#include "exact/windows.h"

typedef struct {
    NodePricing pricing;
    int first; /* the times that the node's messages reach */
    int last;
    int payer;     /* the node at whose time its payment is priced, or NO_NODE for its options */
    int best_time; /* of its highest belief */
    double best;
} RelaxedNode;

typedef struct {
    const Windows *windows;
    RelaxedNode *nodes;
    CoverOption *options;
    Dual dual;
    double *price;
    double *open;
    double constant;
    size_t message_count;
    size_t belief_count;
    size_t message_capacity;
    size_t belief_capacity;
} Relaxation;

/* Check the arena for failure. */
void relaxation_start(Relaxation *relaxation, const Windows *windows, Arena *arena);
void relaxation_release(Relaxation *relaxation);

/* Lays out the branch, whose windows are tightened, and takes over its messages until
 * relaxation_hand_back. False when out of memory. */
bool relaxation_lay_out(Relaxation *relaxation, Branch *branch);
void relaxation_hand_back(Relaxation *relaxation, Branch *branch);

/* Sets the beliefs for the branch's prices. */
void relaxation_price(Relaxation *relaxation, const Branch *branch);

/* Improves the messages by a sweep each way, and returns the bound. */
double relaxation_improve(Relaxation *relaxation);

/* Of pricing and improving once. */
uint64_t relaxation_work(const Relaxation *relaxation);

static inline const double *relaxation_beliefs(const Relaxation *relaxation, int node, int time) {
    const NodePricing *pricing = &relaxation->nodes[node].pricing;
    return &relaxation->dual.beliefs[pricing->beliefs + (time - pricing->low)];
}

/* A schedule in the windows that the beliefs favour, and the covers that it is priced with. */
void relaxation_decode(const Relaxation *relaxation, int *times, int *covers);

#endif
