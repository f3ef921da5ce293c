/* The dual of "maximise a sum of one function per node, subject to lags": a message on each lag
 * and a belief at each node (exact/bound.md, step 7). Beliefs outside a window are -INFINITY. */
#ifndef MAXNPV_KERNEL_BOUND_MESSAGES_H
#define MAXNPV_KERNEL_BOUND_MESSAGES_H

#include "model/cash/cash.h"

/* Messages are padded to a multiple of this, and beliefs as far as any message reaches. */
enum { DUAL_BLOCK = 8 };

/* A lag over the times from a's lowest to b's highest less the length. */
typedef struct {
    int message; /* offsets of the first of those times */
    int from;
    int to;
    int span;
    /* A lag with a map spans a's window instead, and `to` is b's lowest time. For each of b's
     * times, `back` has the last of a's that it allows, as an offset into the message. NULL without
     * one. */
    int to_span;
    const int *back;
} DualLag;

/* A milestone as the cover of one node, with a toll for each of `span` of its times (step 8a). The
 * tolls are padded to a block with 0. */
typedef struct {
    int tolls; /* offset of the first of those times */
    int first; /* that time */
    int span;
    int shift;   /* the node's last time that it covers, from the node's lowest */
    int beliefs; /* offset of the milestone's lowest time */
    int skipped; /* its times before the first */
    int width;   /* of its window */
} Gate;

enum { MOST_GATES = 16 };

/* A node whose payment goes through one of its gates, or is billed at an open time. */
typedef struct {
    int node;
    int beliefs; /* offset of its lowest time */
    int low;
    int width;
    int reach; /* the most of its width, and of any gate's shift plus span */
    int gate_count;
    const Gate *gates;
    double payment;
} TolledNode;

/* Both are from 0 to 1. */
typedef struct {
    double of_lead; /* of the best gate over the next: what its milestone gets */
    double of_room; /* what a toll can rise by without raising the milestone's highest belief */
} TollShares;

typedef struct {
    DualLag *lags;
    int lag_count;
    bool has_maps;
    double *messages;
    double *beliefs;
    TolledNode *tolled;
    int tolled_count;
    double *tolls;
    double *toll_scratch[2]; /* each a block longer than any reach, padded */
    double *scratch;         /* as long as the longest message */
    /* By period, and padded by a block. */
    const double *worth;   /* of a unit of cash; it never rises with time */
    const double *receipt; /* of a unit that is billed then: `worth`, after the delay */
    const double *open;    /* of a unit billed at the next time that is open to every node, or 0 */
} Dual;

/* A payment node that can cover a node: at `wait` periods after it, within its own window. */
typedef struct {
    int wait;
    int low;
    int high;
    int milestone; /* its number among the problem's */
} CoverOption;

/* A node's own function is minus its costs at their worth, plus `billed` at its own time, plus
 * its payment at the best worth that an option or an open time offers. */
typedef struct {
    int beliefs; /* offset of its lowest time */
    int low;
    int width;
    NodeCash cash;
    double billed;
    const CoverOption *options;
    int option_count;
} NodeFunction;

#endif
