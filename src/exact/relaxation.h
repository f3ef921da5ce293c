/* The bound of a branch. With cash priced (prices.h) and each node paid at its soonest cover
 * (windows.h), the NPV is at most a sum of one function per node, tied only by lags. That in turn
 * is bounded by its dual (kernel/messages.h). */
#ifndef MAXNPV_EXACT_RELAXATION_H
#define MAXNPV_EXACT_RELAXATION_H

#include "exact/windows.h"

typedef struct {
    int first; /* the times that the node's messages reach */
    int last;
    int origin;     /* beliefs[origin + time] is the node's belief */
    int payer;      /* the node whose time its payment is priced at, or NO_NODE for its covers */
    double payment; /* of the nodes that have this one as their payer */
    double best;    /* its highest belief */
    int leaving;    /* active lags */
    int entering;
} RelaxedNode;

typedef struct {
    const Windows *windows;
    RelaxedNode *nodes;
    Dual dual;
    int *covers; /* laid out as the beliefs are */
    double *price;
    double constant;
    size_t message_count;
    size_t belief_count;
    size_t message_capacity;
    size_t belief_capacity;
    size_t cover_capacity;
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

static inline const double *relaxation_beliefs(const Relaxation *relaxation, int node, int time) {
    return &relaxation->dual.beliefs[relaxation->nodes[node].origin + time];
}

/* A schedule in the windows that the beliefs favour, and the covers that it is priced with. */
void relaxation_decode(const Relaxation *relaxation, int *times, int *covers);

#endif
