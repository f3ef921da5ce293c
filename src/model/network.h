/* The one form that arcs and tasks compile to: nodes, lags and time windows in flat arrays.
 *
 * A node is an event (arcs), or a task at its finish time, which moves start and finish as one.
 * Tasks get one more node for the end. Nodes are numbered so that lags run upward, as far as
 * cycles allow, and the end comes last. */
#ifndef MAXNPV_MODEL_NETWORK_H
#define MAXNPV_MODEL_NETWORK_H

#include "base/memory.h"

/* time[to] >= time[from] + length */
typedef struct {
    int from;
    int to;
    int length;
} Lag;

/* The lags at node j are lags[first[j]] up to, but not including, lags[first[j + 1]]. */
typedef struct {
    int *first;
    Lag *lags;
} LagIndex;

typedef struct {
    int count;
    int end;
    int lag_count;
    bool cyclic; /* some lag runs downward */
    LagIndex leaving;
    LagIndex entering;
    int *point;          /* the instance's event or task; -1 for the end of tasks */
    int *node;           /* the inverse of `point` */
    int *duration;       /* 0 for events */
    double *start_cost;  /* spent at time - duration */
    double *finish_cost; /* spent at the node's time */
    double *value;       /* earned at the node's time */
    bool *pays;          /* true for the end */
    int *earliest;
    int *latest; /* below `earliest` somewhere when the deadline cannot be met */
    Arena arena;
} Network;

void network_release(Network *network);

/* Turns node times into a schedule: a time for each event, or a start for each task. */
void network_to_schedule(const Network *network, const int *times, int *schedule);

/* Restore every lag by only raising times, or by only lowering them, as little as can be. It
 * takes O(m log m) for m lags, whatever their cycles. */
void network_push_later(const Network *network, int *times);
void network_push_earlier(const Network *network, int *times);

/* Whether the times lie in their windows and meet every lag. For assertions. */
bool network_admits(const Network *network, const int *times);

/* The project's finish: the end event's time, or the latest finish of a task. */
int network_finish(const Network *network, const int *times);

#endif
