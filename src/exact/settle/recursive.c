/* The schedule hangs in a tree of tight lags whose root stands for the two ends of the horizon.
 * A subtree that is pushed by its parent and has a negative present value is cut off and moved
 * later, until a lag or the deadline stops it; it is hung there, and the search repeats.
 *
 * Invariant: a subtree that is held back by its parent has a present value of at most 0. Once no
 * pushed subtree is negative either, the subtree values are multipliers that prove the optimum. */
#include "exact/settle/recursive.h"

#include "base/heap.h"
#include "base/integer.h"
#include "exact/tuning.h"

#include <assert.h>
#include <limits.h>
#include <string.h>

enum { ROOT = -1, NONE = -1 };

typedef struct {
    int parent;
    bool pushed;  /* by the parent; otherwise held back by it */
    int children; /* not yet summed up */
    double value; /* of the subtree, without what is cut off */
    int group;    /* the top of the subtree that moves, or NONE */
    int next;     /* in the group */
    /* Of a group's top: how far it can move, and the lag that stops it. */
    int shift;
    int stopped_node;
    int stopper;
    bool landed;
} TreeNode;

typedef struct {
    const Cash *cash;
    int *times;
    double end_flow; /* what the end brings in, valued at its own time */
    TreeNode *nodes;
    int *order;    /* children before parents */
    Heap arrivals; /* the moving groups, by their shift */
} Tree;

static double present_value(const Tree *tree, int node, int time) {
    const Cash *cash = tree->cash;
    const NodeCash *amounts = &cash->nodes[node];
    double value = amounts->payment * cash->discount[time + cash->terms->payment_delay] -
                   amounts->finish_cost * cash->discount[time] -
                   amounts->start_cost * cash->discount[time - amounts->duration];
    return value + (node == cash->network->end ? tree->end_flow * cash->discount[time] : 0);
}

/* The recursion, unrolled from the leaves up. Returns whether anything is cut off. */
static bool cut_negative_subtrees(Tree *tree) {
    int count = tree->cash->network->count;
    TreeNode *nodes = tree->nodes;
    for (int node = 0; node < count; node++) {
        nodes[node].value = present_value(tree, node, tree->times[node]);
        nodes[node].group = NONE;
        if (nodes[node].parent != ROOT) {
            nodes[nodes[node].parent].children++;
        }
    }
    int listed = 0;
    for (int node = 0; node < count; node++) {
        tree->order[listed] = node;
        listed += nodes[node].children == 0;
    }
    bool any = false;
    for (int k = 0; k < count; k++) {
        TreeNode *top = &nodes[tree->order[k]];
        if (top->pushed && top->value < 0) {
            top->group = tree->order[k];
            top->next = NONE;
            top->shift = INT_MAX;
            top->landed = false;
            any = true;
        } else if (top->parent != ROOT) {
            nodes[top->parent].value += top->value;
        }
        if (top->parent != ROOT && --nodes[top->parent].children == 0) {
            tree->order[listed++] = top->parent;
        }
    }
    return any;
}

static void gather_groups(Tree *tree) {
    TreeNode *nodes = tree->nodes;
    for (int k = tree->cash->network->count - 1; k >= 0; k--) {
        TreeNode *node = &nodes[tree->order[k]];
        if (node->group == NONE && node->parent != ROOT && nodes[node->parent].group != NONE) {
            node->group = nodes[node->parent].group;
            node->next = nodes[node->group].next;
            nodes[node->group].next = tree->order[k];
        }
    }
}

static void limit_shift(Tree *tree, int node, int latest, int stopper) {
    int group = tree->nodes[node].group;
    if (group == NONE) {
        return;
    }
    TreeNode *top = &tree->nodes[group];
    int shift = latest - tree->times[node];
    /* The schedule meets every lag, so nothing stops a group before it has started. */
    assert(top->landed || shift >= 0);
    if (!top->landed && shift < top->shift) {
        top->shift = shift;
        top->stopped_node = node;
        top->stopper = stopper;
        heap_push(&tree->arrivals, (HeapEntry){shift, group});
    }
}

static void stop_predecessors(Tree *tree, int node) {
    const LagIndex *entering = &tree->cash->network->entering;
    for (int k = entering->first[node]; k < entering->first[node + 1]; k++) {
        const Lag *lag = &entering->lags[k];
        limit_shift(tree, lag->from, tree->times[node] - lag->length, node);
    }
}

/* Moves a group, and turns it over so that it hangs from what has stopped it. */
static void land_group(Tree *tree, int group) {
    TreeNode *nodes = tree->nodes;
    nodes[group].landed = true;
    for (int node = group; node != NONE; node = nodes[node].next) {
        tree->times[node] += nodes[group].shift;
        stop_predecessors(tree, node);
    }
    int parent = nodes[group].stopper;
    bool pushed = false;
    for (int node = nodes[group].stopped_node; parent != group;) {
        TreeNode was = nodes[node];
        nodes[node].parent = parent;
        nodes[node].pushed = pushed;
        parent = node;
        pushed = !was.pushed;
        node = was.parent;
    }
}

/* All groups move at one speed, and each stops when it meets something at rest. */
static void shift_groups(Tree *tree) {
    const Network *network = tree->cash->network;
    for (int node = 0; node < network->count; node++) {
        if (tree->nodes[node].group == NONE) {
            stop_predecessors(tree, node);
        } else {
            limit_shift(tree, node, network->latest[node], ROOT);
        }
    }
    while (tree->arrivals.size > 0) {
        int group = heap_pop(&tree->arrivals).item;
        if (!tree->nodes[group].landed) {
            land_group(tree, group);
        }
    }
}

/* Bonus and penalty are no fixed cash flow. What the end brings in is bounded by the most that
 * it can, as a fixed amount. */
static double bound_end_flow(const Cash *cash) {
    const Terms *terms = cash->terms;
    return cash->closing[cash->network->earliest[cash->network->end]] *
               cash->discount[terms->payment_delay] +
           terms->retention * terms->price * exp(-terms->discount_rate * terms->retention_period);
}

/* An unfinished search falls back on each node at the better end of its window. Overhead counts
 * up to the earliest finish. */
static double total_value(const Tree *tree, bool finished) {
    const Cash *cash = tree->cash;
    double total = cash->opening * cash->discount[0] - cash->capital;
    for (int time = 0; time < cash->network->earliest[cash->network->end]; time++) {
        total -= cash->terms->overhead * cash->discount[time];
    }
    for (int node = 0; node < cash->network->count; node++) {
        total += finished ? present_value(tree, node, tree->times[node])
                          : fmax(present_value(tree, node, cash->network->earliest[node]),
                                 present_value(tree, node, cash->network->latest[node]));
    }
    return total;
}

bool recursive_search(const Cash *cash, Stop *stop, double most_work, int *times, double *bound) {
    const Network *network = cash->network;
    Arena arena = {0};
    Tree tree = {
        .cash = cash,
        .times = times,
        .end_flow = bound_end_flow(cash),
        .nodes = ARENA_ARRAY(&arena, TreeNode, network->count),
        .order = ARENA_ARRAY(&arena, int, network->count + 1),
        .arrivals.entries = ARENA_ARRAY(&arena, HeapEntry, network->count + network->lag_count),
    };
    bool ok = !arena.failed;
    for (int node = 0; ok && node < network->count; node++) {
        tree.nodes[node] = (TreeNode){.parent = ROOT, .pushed = true};
        times[node] = network->earliest[node];
    }
    double round_work = (double)WORK_OF_RECURSION * (network->count + network->lag_count);
    double rounds = fmin(MOST_RECURSIVE_ROUNDS, most_work / round_work);
    bool finished = false;
    for (int round = 0; ok && !finished && round < rounds && !stop_requested(stop); round++) {
        finished = !cut_negative_subtrees(&tree);
        gather_groups(&tree);
        shift_groups(&tree);
    }
    *bound = total_value(&tree, finished);
    arena_release(&arena);
    return ok;
}
