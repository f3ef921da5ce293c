/* The dual of "maximise a sum of one function per node, subject to lags": a message on each lag
 * and a belief at each node (exact/bound.md, step 7). Beliefs outside a window are -INFINITY. */
#ifndef MAXNPV_KERNEL_MESSAGES_H
#define MAXNPV_KERNEL_MESSAGES_H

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

typedef struct {
    DualLag *lags;
    int lag_count;
    bool has_maps;
    double *messages;
    double *beliefs;
    double *scratch; /* as long as the longest message */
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
