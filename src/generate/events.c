/* An event stands for a pair of sets: tasks before it, all of which precede all tasks after it.
 * A start stands for the task's ancestors and all that follows every one of them; a finish for
 * the descendants and all that precedes every one. Ends of tasks share an event where their pairs
 * are equal, and a dummy serves each other link. The first set only grows along any arc, so no
 * precedence is added. */
#include "generate/events.h"

#include "model/compile/graph.h"

#include <stdlib.h>
#include <string.h>

static int start_of(int task) {
    return 2 * task;
}

static int finish_of(int task) {
    return 2 * task + 1;
}

/* `parents` is a union-find forest over the starts and finishes. */
static int event_of(int *parents, int end) {
    while (parents[end] != end) {
        parents[end] = parents[parents[end]];
        end = parents[end];
    }
    return end;
}

static void unite(int *parents, int first, int second) {
    parents[event_of(parents, first)] = event_of(parents, second);
}

static bool same_neighbours(const Side *side, int first, int second) {
    size_t size = (size_t)side->counts[first] * sizeof(int);
    return side->counts[first] == side->counts[second] &&
           memcmp(side_tasks(side, first), side_tasks(side, second), size) == 0;
}

/* A task with the same neighbours on `side`, which may be the task itself. `loner` is a task
 * with none. */
static int find_twin(const Side *side, const Side *opposite, int task, int loner) {
    if (side->counts[task] == 0) {
        return loner;
    }
    const int *sibling = side_tasks(opposite, side_tasks(side, task)[0]);
    while (!same_neighbours(side, task, *sibling)) {
        sibling++;
    }
    return *sibling;
}

/* Whether every predecessor of `to` already precedes every successor of `from`. */
static bool can_meet(const TaskGraph *graph, int from, int to, TaskSet *reached) {
    const int *after = side_tasks(&graph->successors, from);
    int count = graph->successors.counts[from];
    for (int i = 0; count > 1 && i < graph->predecessors.counts[to]; i++) {
        int before = side_tasks(&graph->predecessors, to)[i];
        if (before == from) {
            continue;
        }
        task_set_reach(reached, &graph->successors, before, before, after[count - 1]);
        for (int k = 0; k < count; k++) {
            if (!task_set_has(reached, after[k])) {
                return false;
            }
        }
    }
    return true;
}

static void merge_ends(int *parents, const TaskGraph *graph, TaskSet *reached) {
    const Side *before = &graph->predecessors;
    const Side *after = &graph->successors;
    for (int end = 0; end < 2 * graph->size; end++) {
        parents[end] = end;
    }
    for (int task = 0; task < graph->size; task++) {
        unite(parents, start_of(task), start_of(find_twin(before, after, task, 0)));
        unite(parents, finish_of(task), finish_of(find_twin(after, before, task, graph->size - 1)));
        for (int k = 0; k < after->counts[task]; k++) {
            int successor = side_tasks(after, task)[k];
            if (can_meet(graph, task, successor, reached)) {
                unite(parents, finish_of(task), start_of(successor));
            }
        }
    }
}

static void list_arcs(Arcs *arcs, const TaskGraph *graph, int *parents) {
    for (int task = 0; task < graph->size; task++) {
        arcs->arcs[arcs->count++] =
            (Lag){event_of(parents, start_of(task)), event_of(parents, finish_of(task)), 0, NO_MAP};
    }
    for (int task = 0; task < graph->size; task++) {
        for (int k = 0; k < graph->successors.counts[task]; k++) {
            int successor = side_tasks(&graph->successors, task)[k];
            Lag dummy = {arcs->arcs[task].to, arcs->arcs[successor].from, 0, NO_MAP};
            if (dummy.from != dummy.to) {
                arcs->arcs[arcs->count++] = dummy;
            }
        }
    }
}

static bool number_events(Arcs *arcs, const int *parents, int end_count, Arena *arena) {
    LagIndex leaving;
    if (!graph_index(&leaving, INDEX_BY_FROM, arcs->arcs, arcs->count, end_count, arena)) {
        return false;
    }
    const int *order = graph_order(&leaving, end_count, arena);
    int *numbers = ARENA_ARRAY(arena, int, end_count);
    if (order == NULL || numbers == NULL) {
        return false;
    }
    int count = 0;
    for (int k = 0; k < end_count; k++) {
        if (parents[order[k]] == order[k]) {
            numbers[order[k]] = count++;
        }
    }
    for (int k = 0; k < arcs->count; k++) {
        arcs->arcs[k] = (Lag){numbers[arcs->arcs[k].from], numbers[arcs->arcs[k].to], 0, NO_MAP};
    }
    return true;
}

static int compare_arcs(const void *first, const void *second) {
    const Lag *a = first;
    const Lag *b = second;
    return a->from != b->from ? a->from - b->from : a->to - b->to;
}

/* Marks with `mark` the event and all that dummies lead to from it. */
static void mark_reached(const LagIndex *dummies, int event, int mark, int *marks, int *stack) {
    int count = 0;
    marks[event] = mark;
    stack[count++] = event;
    while (count > 0) {
        int from = stack[--count];
        for (int k = dummies->first[from]; k < dummies->first[from + 1]; k++) {
            int to = dummies->lags[k].to;
            if (marks[to] != mark) {
                marks[to] = mark;
                stack[count++] = to;
            }
        }
    }
}

/* No link is implied, so only dummies can imply a dummy, and only those to lower events. */
static bool drop_implied_dummies(Arcs *arcs, int task_count, Arena *arena) {
    int dummy_count = arcs->count - task_count;
    Lag *listed = arcs->arcs + task_count;
    qsort(listed, (size_t)dummy_count, sizeof *listed, compare_arcs);
    LagIndex dummies;
    int *marks = ARENA_ARRAY(arena, int, 2 * task_count);
    int *stack = ARENA_ARRAY(arena, int, 2 * task_count);
    if (arena->failed ||
        !graph_index(&dummies, INDEX_BY_FROM, listed, dummy_count, 2 * task_count, arena)) {
        return false;
    }
    arcs->count = task_count;
    for (int k = 0; k < dummy_count; k++) {
        Lag dummy = dummies.lags[k];
        if (marks[dummy.to] != dummy.from + 1) {
            mark_reached(&dummies, dummy.to, dummy.from + 1, marks, stack);
            arcs->arcs[arcs->count++] = dummy;
        }
    }
    return true;
}

bool events_from_tasks(Arcs *arcs, const TaskGraph *graph, Arena *arena) {
    *arcs = (Arcs){ARENA_ARRAY(arena, Lag, graph->size + graph->link_count), 0};
    int *parents = ARENA_ARRAY(arena, int, 2 * graph->size);
    TaskSet reached;
    if (!task_set_init(&reached, graph->size, arena)) {
        return false;
    }
    merge_ends(parents, graph, &reached);
    list_arcs(arcs, graph, parents);
    return number_events(arcs, parents, 2 * graph->size, arena) &&
           drop_implied_dummies(arcs, graph->size, arena);
}
