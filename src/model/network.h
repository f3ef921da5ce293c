/* The one form that arcs and tasks compile to: nodes, lags and time windows in flat arrays.
 *
 * A node is an event (arcs), or a task at its finish time, which moves start and finish as one.
 * Tasks get one more node for the end. Nodes are numbered so that lags run upward, as far as
 * cycles allow, and the end comes last.
 *
 * Where tasks have days off, a node's "time" is its slot (calendar/timeline.h), and some lags have
 * maps. The end's slot is always its time. */
#ifndef MAXNPV_MODEL_NETWORK_H
#define MAXNPV_MODEL_NETWORK_H

#include "model/calendar/lag.h"

/* The lags at node j are lags[first[j]] up to, but not including, lags[first[j + 1]]. */
typedef struct {
    int *first;
    Lag *lags;
} LagIndex;

typedef struct {
    int count;
    int end;
    int lag_count;
    bool cyclic; /* some lag does not run upward */
    LagIndex leaving;
    LagIndex entering;
    int *point;          /* the instance's event or task; -1 for the end of tasks */
    int *node;           /* the inverse of `point` */
    Track *tracks;       /* an event has a duration of 0 */
    double *start_cost;  /* spent at time - duration */
    double *finish_cost; /* spent at the node's time */
    double *value;       /* earned at the node's time */
    bool *pays;          /* true for the end */
    int *earliest;
    int *latest;
    bool schedulable; /* the deadline and the constraints can be met; else `latest` means nothing */

    /* Both are NULL where no task or lag has days off. */
    Timeline *timelines; /* by the number of their calendar */
    LagMap *maps;
    Arena arena;
} Network;

void network_release(Network *network);

/* Turns node times into a schedule: a time for each event, or a start for each task. */
void network_to_schedule(const Network *network, const int *times, int *schedule);

/* Restore every lag by only raising times, or by only lowering them, as little as can be. It
 * takes O(m log m) for m lags without maps, whatever their cycles. With maps, the times must lie in
 * the nodes' windows. */
void network_push_later(const Network *network, int *times);
void network_push_earlier(const Network *network, int *times);

/* Whether the times lie in their windows and meet every lag. For assertions. */
bool network_admits(const Network *network, const int *times);

/* The project's finish: the end event's time, or the latest finish of a task. */
int network_finish(const Network *network, const int *times);

#endif
