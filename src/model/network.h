/* The one form that arcs and tasks compile to: nodes, lags and time windows in flat arrays.
 *
 * A node is an event (arcs), or a task at its finish time, which moves start and finish as one.
 * Tasks get one more node for the end. Nodes are numbered so that lags run upward, as far as
 * cycles allow, and the end comes last.
 *
 * Where tasks have days off, a node's "time" is its slot (calendar/timeline.h), and some lags have
 * maps. The end's slot is always its time.
 *
 * Where tasks have modes, lags and windows are the loosest that any modes allow, and the times of a
 * schedule are followed by a mode for each node. */
#ifndef MAXNPV_MODEL_NETWORK_H
#define MAXNPV_MODEL_NETWORK_H

#include "model/calendar/lag.h"
#include "model/resources.h"

/* The lags at node j are lags[first[j]] up to, but not including, lags[first[j + 1]]. */
typedef struct {
    int *first;
    Lag *lags;
} LagIndex;

/* A mode of a node. Its slots are those of its own track. */
typedef struct {
    Track track;
    int first; /* what the node's own constraints and the deadline allow; none if it exceeds a limit
                */
    int last;
    double start_cost;
    double finish_cost;
    Demands demands;
} NodeMode;

typedef struct {
    int count;
    int width; /* the numbers in a schedule: `count`, or twice as many with modes */
    int end;
    int lag_count;
    bool cyclic; /* some lag does not run upward */
    LagIndex leaving;
    LagIndex entering;
    int *point;          /* the instance's event or task; -1 for the end of tasks */
    int *node;           /* the inverse of `point` */
    Track *tracks;       /* of the shortest mode; an event has a duration of 0 */
    double *start_cost;  /* spent at time - duration */
    double *finish_cost; /* spent at the node's time */
    double *value;       /* earned at the node's time */
    bool *pays;          /* true for the end */
    int *earliest;
    int *latest;
    bool schedulable; /* the deadline and the constraints can be met; else `latest` means nothing */

    Timeline *timelines; /* by the number of their calendar; NULL where nothing has days off */
    LagMap *maps;        /* NULL where nothing has modes either */
    int map_count;
    bool shortest_modes; /* the lags hold for those alone */

    /* Only for the placing search. Those of node j begin at modes[first_mode[j]]. */
    int *first_mode;
    NodeMode *modes;
    Arena arena;
} Network;

void network_release(Network *network);

static inline int network_mode_count(const Network *network, int node) {
    return network->first_mode[node + 1] - network->first_mode[node];
}

static inline const NodeMode *network_mode(const Network *network, int node, int number) {
    return &network->modes[network->first_mode[node] + number];
}

/* The number of a node's mode in a schedule. */
static inline int network_mode_in(const Network *network, const int *times, int node) {
    return network->width > network->count ? times[network->count + node] : 0;
}

/* A slot of the node as one of that mode, rounded down; and back. They differ only where some of a
 * task's modes have a duration of 0 and others have days off. */

static inline int network_to_mode_slot(const Network *network, int node, const NodeMode *mode,
                                       int slot) {
    return mode->track.timeline == network->tracks[node].timeline
               ? slot
               : track_finishing_by(mode->track, slot);
}

static inline int network_to_node_slot(const Network *network, int node, const NodeMode *mode,
                                       int slot) {
    return mode->track.timeline == network->tracks[node].timeline ? slot
                                                                  : track_finish(mode->track, slot);
}

/* Turns node times into a schedule: a time for each event, or a start for each task, followed by
 * any modes; and back. */
void network_to_schedule(const Network *network, const int *times, int *schedule);
void network_from_schedule(const Network *network, const int *schedule, int *times);

/* Restore every lag by only raising times, or by only lowering them, as little as can be. It
 * takes O(m log m) for m lags without maps, whatever their cycles. With maps, it stops once a time
 * has left its window, which from times within them happens only under narrower modes. */
void network_push_later(const Network *network, int *times);
void network_push_earlier(const Network *network, int *times);

/* Whether the times lie in their windows and meet every lag. For assertions. */
bool network_admits(const Network *network, const int *times);

/* The project's finish: the end event's time, or the latest finish of a task. */
int network_finish(const Network *network, const int *times);

#endif
