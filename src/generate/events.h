/* Turns a task network into events and arcs with exactly the same precedence. */
#ifndef MAXNPV_GENERATE_EVENTS_H
#define MAXNPV_GENERATE_EVENTS_H

#include "generate/task_graph.h"
#include "model/network.h"

/* Arc k is task k, and the dummies follow. Events are numbered from 0 so that arcs run upward. */
typedef struct {
    Lag *arcs; /* their lengths are not used */
    int count;
} Arcs;

/* For a graph without implied links. It gives the fewest events there can be, and no dummy that
 * the others imply. False when out of memory. */
bool events_from_tasks(Arcs *arcs, const TaskGraph *graph, Arena *arena);

#endif
