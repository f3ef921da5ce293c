/* Tasks and their finish-to-start links, numbered so that every link runs upward. */
#ifndef MAXNPV_GENERATE_TASK_GRAPH_H
#define MAXNPV_GENERATE_TASK_GRAPH_H

#include "base/memory.h"

#include <stdint.h>

/* The neighbours of each task on one side, in rising order. */
typedef struct {
    int most;
    int *counts;
    int *tasks; /* `most` places for each task */
} Side;

typedef struct {
    int size;
    int link_count;
    Side predecessors;
    Side successors;
} TaskGraph;

/* A set of tasks that is emptied in constant time. */
typedef struct {
    int *members; /* in the order of their arrival */
    int count;
    uint64_t *stamps; /* equal to `stamp` for the members */
    uint64_t stamp;
} TaskSet;

/* Both are false when out of memory. */
bool task_graph_init(TaskGraph *graph, int size, int max_predecessors, int max_successors,
                     Arena *arena);
bool task_set_init(TaskSet *set, int size, Arena *arena);

void task_graph_clear(TaskGraph *graph);
/* Both tasks must have room for it. */
void task_graph_link(TaskGraph *graph, int from, int to);

static inline int *side_tasks(const Side *side, int task) {
    return side->tasks + (size_t)task * (size_t)side->most;
}

static inline bool side_is_full(const Side *side, int task) {
    return side->counts[task] == side->most;
}

static inline bool task_set_has(const TaskSet *set, int task) {
    return set->stamps[task] == set->stamp;
}

void task_set_clear(TaskSet *set);

/* Adds the neighbours of a task that are numbered from `low` to `high`. */
void task_set_add_neighbours(TaskSet *set, const Side *side, int task, int low, int high);

/* Adds all that the members reach on one side, by way of tasks from `low` to `high`. */
void task_set_spread(TaskSet *set, const Side *side, int low, int high);

/* Makes the set all that one task reaches in this way. */
void task_set_reach(TaskSet *set, const Side *side, int task, int low, int high);

#endif
