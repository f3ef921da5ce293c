#include "kernel/place/placing_ties.h"

#include "model/compile/timing.h"

#include <stdlib.h>

/* A link between two entries of `ends`. */
typedef struct {
    int from;
    int to;
    int days;
    const Timeline *along;
    bool is_loose;
} Edge;

typedef struct {
    int cycle; /* nodes that lie on cycles through each other share it; links never lower it */
    int start; /* the earliest */
    int node;
} Rank;

static int node_of(int end) {
    return end / 2;
}

static bool is_start(int end) {
    return end % 2 == 0;
}

static Edge edge_of(const PlacingTable *table, int k) {
    const Instance *instance = table->instance;
    const int *node = table->network->node;
    if (instance->form == FORM_ARCS) {
        const Activity *arc = &instance->activities[k];
        return (Edge){finish_of_node(node[arc->from]), start_of_node(node[arc->to]), arc->duration,
                      .along = &every_day};
    }
    const Link *link = &instance->links[k];
    return (Edge){
        (link_is_from_start(link) ? start_of_node : finish_of_node)(node[link->predecessor]),
        (link_is_to_start(link) ? start_of_node : finish_of_node)(node[link->successor]), link->lag,
        .along = timing_along(table->network, instance, link)};
}

/* Kosaraju's second pass: the nodes are numbered by his first. */
static void mark_cycle(const Network *network, int root, Rank *ranks, int *stack) {
    int depth = 0;
    stack[depth++] = root;
    ranks[root].cycle = root;
    while (depth > 0) {
        int node = stack[--depth];
        for (int k = network->entering.first[node]; k < network->entering.first[node + 1]; k++) {
            int from = network->entering.lags[k].from;
            if (ranks[from].cycle < 0) {
                ranks[from].cycle = root;
                stack[depth++] = from;
            }
        }
    }
}

static int compare_ranks(const void *first, const void *second) {
    const Rank *a = first;
    const Rank *b = second;
    if (a->cycle != b->cycle) {
        return a->cycle - b->cycle;
    }
    return a->start != b->start ? a->start - b->start : a->node - b->node;
}

static void rank_nodes(const PlacingTable *table, Rank *ranks, int *stack) {
    const Network *network = table->network;
    for (int node = 0; node < table->count; node++) {
        ranks[node] = (Rank){-1, track_start(network->tracks[node], network->earliest[node]), node};
    }
    for (int node = 0; node < table->count; node++) {
        if (ranks[node].cycle < 0) {
            mark_cycle(network, node, ranks, stack);
        }
    }
}

/* From start to start in the shortest modes, and without days off. */
static int distance_of(const PlacingTable *table, const Edge *edge) {
    const Track *tracks = table->network->tracks;
    return edge->days + (is_start(edge->from) ? 0 : tracks[node_of(edge->from)].duration) -
           (is_start(edge->to) ? 0 : tracks[node_of(edge->to)].duration);
}

/* On a cycle, a link that lets its successor start first is a maximal lag, and says nothing of
 * order. */
static bool is_loose(const PlacingTable *table, const Edge *edge, const Rank *ranks) {
    const Rank *from = &ranks[node_of(edge->from)];
    const Rank *to = &ranks[node_of(edge->to)];
    return from->cycle == to->cycle &&
           (distance_of(table, edge) < 0 || compare_ranks(from, to) >= 0);
}

static Tie tie_before(const Edge *edge) {
    return (Tie){node_of(edge->to), is_start(edge->to), edge->from, edge->days, edge->along};
}

/* A link from a task to itself may hold in some places only, so it keeps the task where it is. */
static Tie tie_after(const Edge *edge) {
    int node = node_of(edge->from);
    if (node == node_of(edge->to)) {
        return (Tie){node, false, finish_of_node(node), 0, &every_day};
    }
    return (Tie){node, is_start(edge->from), edge->to, edge->days, edge->along};
}

/* Returns false where the tie is not for one of the quick places. */
static bool add_quick(Ties *ties, const Tie *tie, bool forward, int spare) {
    for (int k = 0; tie->at_start == forward && tie->along == &every_day && k < QUICK_TIES; k++) {
        if (ties->quick[k].other == spare) {
            ties->quick[k].other = tie->other;
            ties->quick[k].days = tie->days;
            return true;
        }
    }
    return false;
}

/* Fills in `ties`, which is one of the table's three; those that are not quick go to the table from
 * `*used` on. */
static void index_ties(PlacingTable *table, Ties *ties, const Edge *edges, int edge_count,
                       int *used) {
    bool forward = ties != table->after;
    int spare = placing_ends(table) - (forward ? 2 : 1);
    for (int k = 0; k < edge_count; k++) {
        ties[node_of(forward ? edges[k].to : edges[k].from)].last++;
    }
    for (int node = 0; node < table->count; node++) {
        int count = ties[node].last;
        ties[node] = (Ties){.first = *used, .last = *used};
        for (int k = 0; k < QUICK_TIES; k++) {
            ties[node].quick[k].other = spare;
        }
        *used += count;
    }
    for (int k = 0; k < edge_count; k++) {
        Tie tie = forward ? tie_before(&edges[k]) : tie_after(&edges[k]);
        if (ties == table->before && edges[k].is_loose) {
            table->loose[table->loose_count++] = tie;
        } else if (!add_quick(&ties[tie.node], &tie, forward, spare)) {
            table->ties[ties[tie.node].last++] = tie;
        }
    }
}

static void compile(PlacingTable *table, Edge *edges, int edge_count, Rank *ranks) {
    rank_nodes(table, ranks, table->order);
    table->starts_follow = true;
    for (int k = 0; k < edge_count; k++) {
        Edge *edge = &edges[k];
        *edge = edge_of(table, k);
        edge->is_loose = is_loose(table, edge, ranks);
        table->starts_follow &= edge->is_loose || (is_start(edge->to) && edge->days >= 0);
    }
    int used = 0;
    index_ties(table, table->before, edges, edge_count, &used);
    index_ties(table, table->after, edges, edge_count, &used);
    if (table->network->cyclic) {
        index_ties(table, table->entering, edges, edge_count, &used);
    }
    qsort(ranks, (size_t)table->count, sizeof *ranks, compare_ranks);
    for (int k = 0; k < table->count; k++) {
        table->order[k] = ranks[k].node;
    }
}

bool placing_ties_build(PlacingTable *table, Arena *arena) {
    const Instance *instance = table->instance;
    int edge_count = instance->form == FORM_ARCS ? instance->activity_count : instance->link_count;
    table->before = ARENA_ARRAY(arena, Ties, table->count);
    table->after = ARENA_ARRAY(arena, Ties, table->count);
    bool is_cyclic = table->network->cyclic;
    table->entering = is_cyclic ? ARENA_ARRAY(arena, Ties, table->count) : table->before;
    table->ties = ARENA_ARRAY(arena, Tie, (is_cyclic ? 3 : 2) * edge_count);
    table->loose = ARENA_ARRAY(arena, Tie, edge_count);
    table->order = ARENA_ARRAY(arena, int, table->count);
    Arena scratch = {0};
    Edge *edges = ARENA_ARRAY(&scratch, Edge, edge_count);
    Rank *ranks = ARENA_ARRAY(&scratch, Rank, table->count);
    bool ok = !arena->failed && !scratch.failed;
    if (ok) {
        compile(table, edges, edge_count, ranks);
    }
    arena_release(&scratch);
    return ok;
}
