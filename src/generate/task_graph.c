#include "generate/task_graph.h"

#include <string.h>

static Side side_new(int size, int most, Arena *arena) {
    return (Side){most, ARENA_ARRAY(arena, int, size),
                  ARENA_ARRAY(arena, int, (size_t)size *(size_t)most)};
}

bool task_graph_init(TaskGraph *graph, int size, int max_predecessors, int max_successors,
                     Arena *arena) {
    *graph = (TaskGraph){.size = size};
    graph->predecessors = side_new(size, max_predecessors, arena);
    graph->successors = side_new(size, max_successors, arena);
    return !arena->failed;
}

void task_graph_clear(TaskGraph *graph) {
    graph->link_count = 0;
    memset(graph->predecessors.counts, 0, (size_t)graph->size * sizeof(int));
    memset(graph->successors.counts, 0, (size_t)graph->size * sizeof(int));
}

static void side_insert(Side *side, int task, int neighbour) {
    int *neighbours = side_tasks(side, task);
    int place = side->counts[task]++;
    for (; place > 0 && neighbours[place - 1] > neighbour; place--) {
        neighbours[place] = neighbours[place - 1];
    }
    neighbours[place] = neighbour;
}

void task_graph_link(TaskGraph *graph, int from, int to) {
    side_insert(&graph->successors, from, to);
    side_insert(&graph->predecessors, to, from);
    graph->link_count++;
}

bool task_set_init(TaskSet *set, int size, Arena *arena) {
    *set = (TaskSet){.stamp = 1};
    set->members = ARENA_ARRAY(arena, int, size);
    set->stamps = ARENA_ARRAY(arena, uint64_t, size);
    return !arena->failed;
}

void task_set_clear(TaskSet *set) {
    set->count = 0;
    set->stamp++;
}

void task_set_add_neighbours(TaskSet *set, const Side *side, int task, int low, int high) {
    const int *neighbours = side_tasks(side, task);
    for (int k = 0; k < side->counts[task]; k++) {
        int neighbour = neighbours[k];
        if (neighbour >= low && neighbour <= high && !task_set_has(set, neighbour)) {
            set->stamps[neighbour] = set->stamp;
            set->members[set->count++] = neighbour;
        }
    }
}

void task_set_spread(TaskSet *set, const Side *side, int low, int high) {
    for (int k = 0; k < set->count; k++) {
        task_set_add_neighbours(set, side, set->members[k], low, high);
    }
}

void task_set_reach(TaskSet *set, const Side *side, int task, int low, int high) {
    task_set_clear(set);
    task_set_add_neighbours(set, side, task, low, high);
    task_set_spread(set, side, low, high);
}
