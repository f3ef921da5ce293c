#include "generate/progen.h"

#include "base/integer.h"

#include <math.h>

static const double usual_complexity = 1.5;

/* No new try starts after this many tasks have been visited. */
static const int64_t retry_work = 10000000;

/* Tasks to draw from, each of which can leave in constant time. */
typedef struct {
    int *tasks;
    int *places;
    int count;
} Urn;

/* The start tasks have the lowest numbers and the finish tasks the highest. */
typedef struct {
    const ProgenRequest *request;
    TaskGraph *graph;
    Random *random;
    int starts;
    int first_finish;
    int wanted_links; /* between real tasks */
    Urn open;         /* tasks that may get another successor */
    Urn childless;
    TaskSet kin;
    TaskSet shortcuts;
    int64_t work;
} Builder;

static void urn_add(Urn *urn, int task) {
    urn->places[task] = urn->count;
    urn->tasks[urn->count++] = task;
}

static void urn_remove(Urn *urn, int task) {
    int last = urn->tasks[--urn->count];
    urn->tasks[urn->places[task]] = last;
    urn->places[last] = urn->places[task];
}

static int urn_draw(const Urn *urn, Random *random) {
    return urn->tasks[random_below(random, urn->count)];
}

/* ProGen's count, which includes the links from a dummy source and to a dummy sink. */
static int links_for(int size, const Shape *shape) {
    return (int)lround((shape->complexity > 0 ? shape->complexity : usual_complexity) * (size + 2));
}

bool progen_check(int size, const Shape *shape, Error *error) {
    Range starts = shape->start_tasks;
    Range finishes = shape->finish_tasks;
    if (starts.low + finishes.low > size) {
        return FAIL(error, MAXNPV_ERROR_USAGE,
                    "size %d is too small for %g start and %g finish tasks; raise size, or lower "
                    "start_tasks and finish_tasks",
                    size, starts.low, finishes.low);
    }
    double least = size + fmax(starts.low, finishes.low);
    double leaving = (size - finishes.low) * shape->max_successors + finishes.low + starts.high;
    double entering = (size - starts.low) * shape->max_predecessors + starts.low + finishes.high;
    /* Without implied links there is no triangle, so Mantel's bound holds. */
    double most = fmin(fmin(leaving, entering), fmin(size * (size / 4.0 + 1), MOST_LINKS));
    int links = links_for(size, shape);
    if (shape->complexity > 0 && (links < least || links > most)) {
        return FAIL(error, MAXNPV_ERROR_USAGE,
                    "complexity %g cannot be met: with %d tasks and these limits on start tasks, "
                    "finish tasks, predecessors and successors, it must be at %s %.4g",
                    shape->complexity, size, links < least ? "least" : "most",
                    (links < least ? least : most) / (size + 2));
    }
    return true;
}

static void link_tasks(Builder *builder, int from, int to) {
    task_graph_link(builder->graph, from, to);
    if (side_is_full(&builder->graph->successors, from)) {
        urn_remove(&builder->open, from);
    }
}

/* Gives each task but the starts one predecessor. Each branching leaves one more task that needs
 * a link to a successor, so branchings are rationed to stay within the wanted links. */
static bool give_predecessors(Builder *builder) {
    int size = builder->graph->size;
    int branchings = builder->wanted_links - builder->first_finish;
    builder->open.count = 0;
    builder->childless.count = 0;
    for (int task = 0; task < size; task++) {
        if (task >= builder->starts) {
            if (builder->open.count == 0) {
                return false;
            }
            /* About half of the free draws branch. */
            bool is_free = random_below(builder->random, size - task) < 2 * branchings ||
                           builder->childless.count == 0;
            int from = urn_draw(is_free ? &builder->open : &builder->childless, builder->random);
            if (builder->graph->successors.counts[from] == 0) {
                urn_remove(&builder->childless, from);
            } else {
                branchings--;
            }
            link_tasks(builder, from, task);
        }
        if (task < builder->first_finish) {
            urn_add(&builder->open, task);
            urn_add(&builder->childless, task);
        }
    }
    return true;
}

/* A link from `from` to a task is implied if the task is a descendant. It makes another implied
 * if the task leads to a successor of `from` or of an ancestor: to a shortcut. */
static void mark_barred(Builder *builder, int from) {
    const TaskGraph *graph = builder->graph;
    int last = graph->size - 1;
    TaskSet *kin = &builder->kin;
    TaskSet *shortcuts = &builder->shortcuts;
    task_set_reach(kin, &graph->predecessors, from, 0, from);
    task_set_clear(shortcuts);
    task_set_add_neighbours(shortcuts, &graph->successors, from, from + 1, last);
    for (int k = 0; k < kin->count; k++) {
        task_set_add_neighbours(shortcuts, &graph->successors, kin->members[k], from + 1, last);
    }
    task_set_spread(shortcuts, &graph->predecessors, from + 1, last);
    builder->work += kin->count + shortcuts->count;
    task_set_reach(kin, &graph->successors, from, from, last);
    builder->work += kin->count;
}

static bool may_follow(const Builder *builder, int task) {
    return !side_is_full(&builder->graph->predecessors, task) &&
           !task_set_has(&builder->kin, task) && !task_set_has(&builder->shortcuts, task);
}

/* One of the tasks that may follow `from`, each as likely as the others; -1 if there is none. */
static int draw_successor(Builder *builder, int from) {
    enum { GUESSES = 16 };
    int first = max_int(from + 1, builder->starts);
    int last = builder->graph->size - 1;
    mark_barred(builder, from);
    for (int guess = 0; guess < GUESSES; guess++) {
        int task = random_between(builder->random, first, last);
        if (may_follow(builder, task)) {
            return task;
        }
    }
    int chosen = -1;
    int seen = 0;
    for (int task = first; task <= last; task++) {
        if (may_follow(builder, task) && random_below(builder->random, ++seen) == 0) {
            chosen = task;
        }
    }
    builder->work += last - first;
    return chosen;
}

static bool is_cancelled(const Builder *builder) {
    return callbacks_cancelled(builder->request->callbacks);
}

/* The highest tasks have the fewest choices, so they go first. */
static bool give_successors(Builder *builder) {
    for (int task = builder->first_finish - 1; task >= 0; task--) {
        if (builder->graph->successors.counts[task] == 0) {
            int to = draw_successor(builder, task);
            if (to < 0 || is_cancelled(builder)) {
                return false;
            }
            link_tasks(builder, task, to);
        }
    }
    return true;
}

/* More links only bar more, so a task that can get no successor now leaves the urn for good. */
static void add_links(Builder *builder) {
    while (builder->graph->link_count < builder->wanted_links && builder->open.count > 0 &&
           !is_cancelled(builder)) {
        int from = urn_draw(&builder->open, builder->random);
        int to = draw_successor(builder, from);
        if (to < 0) {
            urn_remove(&builder->open, from);
        } else {
            link_tasks(builder, from, to);
        }
    }
}

static int draw_count(Random *random, Range range, int most) {
    return random_between(random, (int)range.low, min_int((int)range.high, most));
}

static bool try_once(Builder *builder, bool exact) {
    const Shape *shape = builder->request->shape;
    int size = builder->graph->size;
    builder->starts =
        draw_count(builder->random, shape->start_tasks, size - (int)shape->finish_tasks.low);
    int finishes = draw_count(builder->random, shape->finish_tasks, size - builder->starts);
    builder->first_finish = size - finishes;
    builder->wanted_links = links_for(size, shape) - builder->starts - finishes;
    if (!exact && shape->max_predecessors == 1) {
        /* No task could take the link that a branching calls for. */
        builder->wanted_links = 0;
    }
    builder->work += size + 100;
    task_graph_clear(builder->graph);
    if (!give_predecessors(builder) || !give_successors(builder)) {
        return false;
    }
    add_links(builder);
    return !exact || builder->graph->link_count == builder->wanted_links;
}

static bool keep_trying(Builder *builder, bool exact) {
    builder->work = 0;
    while (builder->work < retry_work && !is_cancelled(builder)) {
        if (try_once(builder, exact)) {
            return true;
        }
    }
    return false;
}

bool progen_draw(TaskGraph *graph, const ProgenRequest *request, Random *random, Arena *arena,
                 Error *error) {
    int size = request->size;
    const Shape *shape = request->shape;
    Builder builder = {.request = request, .graph = graph, .random = random};
    builder.open = (Urn){ARENA_ARRAY(arena, int, size), ARENA_ARRAY(arena, int, size), 0};
    builder.childless = (Urn){ARENA_ARRAY(arena, int, size), ARENA_ARRAY(arena, int, size), 0};
    if (!task_graph_init(graph, size, shape->max_predecessors, shape->max_successors, arena) ||
        !task_set_init(&builder.kin, size, arena) ||
        !task_set_init(&builder.shortcuts, size, arena)) {
        return FAIL_MEMORY(error);
    }
    bool found =
        keep_trying(&builder, true) || (shape->complexity == 0 && keep_trying(&builder, false));
    if (is_cancelled(&builder)) {
        return FAIL(error, MAXNPV_INTERRUPTED, "interrupted");
    }
    return found || FAIL(error, MAXNPV_ERROR_USAGE,
                         "found no network of %d tasks within these limits; %sraise "
                         "max_predecessors and max_successors, or widen start_tasks and "
                         "finish_tasks",
                         size, shape->complexity > 0 ? "change complexity, " : "");
}
