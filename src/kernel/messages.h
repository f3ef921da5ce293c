/* The dual of "maximise a sum of one function per node, subject to lags".
 *
 * A lag t[b] >= t[a] + length carries a message g that never falls with time. Node a's belief
 * loses g(t) and node b's gains g(t - length). In a schedule that meets the lag, b gains at least
 * what a loses; so the sum of each node's highest belief is an upper bound, whatever the messages
 * are. Beliefs outside a node's window are -INFINITY. */
#ifndef MAXNPV_KERNEL_MESSAGES_H
#define MAXNPV_KERNEL_MESSAGES_H

/* Messages are padded to a multiple of this, and beliefs as far as any message reaches. */
enum { DUAL_BLOCK = 8 };

/* A lag over the times from a's lowest to b's highest less the length. */
typedef struct {
    int message; /* offsets of the first of those times */
    int from;
    int to;
    int span;
    float upward_share; /* of a's advantage that a sweep hands to b; b hands the rest to a */
    float downward_share;
} DualLag;

typedef struct {
    DualLag *lags;
    int lag_count;
    double *messages;
    double *beliefs;
    double *scratch; /* as long as the longest message */
} Dual;

#endif
