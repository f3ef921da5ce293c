/* A step from one schedule to a neighbour. */
#ifndef MAXNPV_KERNEL_SETTLE_MOVE_H
#define MAXNPV_KERNEL_SETTLE_MOVE_H

#include <stdbool.h>

enum { NO_NODE = -1 };

/* Puts a node at a time inside its window, and pushes others as far as the lags need. */
typedef struct {
    int node;
    int time;
} Target;

/* Moves all that is covered in a stretch of periods by `step`, as far as the windows allow. */
typedef struct {
    int first;
    int last;
    int step;
} Slide;

/* One or two targets, or else a slide. A slide always settles. */
typedef struct {
    int target_count;
    Target targets[2];
    Slide slide;
    bool carry;       /* a payment that gets earlier takes along what it covered, where it can */
    bool settle;      /* at last, all that does not pay goes as late as its cover and lags allow */
    int most_changes; /* a walk gives up beyond about this many nodes; 0 for never */
} Move;

/* A node's new time, and its new cover: the first payment time at or after that. */
typedef struct {
    int node;
    int time;
    int cover;
} Change;

#endif
