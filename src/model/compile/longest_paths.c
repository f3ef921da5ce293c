/* Bellman-Ford with Tarjan's subtree disassembly. When a node's length rises, the lengths of all
 * that hang from it are stale, so they leave the tree and pass nothing on until they rise too. That
 * keeps long chains of maximal lags linear, and finds a cycle at once: a node would hang from
 * itself. A network without cycles is done after one turn of each node.
 *
 * Invariant: a node in the tree has exactly the length that its parent's lag gives it.
 *
 * A map differs in two ways. It may swallow a rise, and then its node returns to the tree as it
 * was. And a cycle that gains on one lap may fit on the next, past a weekend, so the walk goes on.
 */
#include "model/compile/longest_paths.h"

#include "base/integer.h"

/* After its first turn a node follows only so many lags in a turn. One with thousands of them
 * would otherwise pass on each of many small rises to all. */
enum { LAGS_IN_A_TURN = 8 };

/* The tree is a ring of its nodes in preorder, through a root of depth 0. */
typedef struct {
    int next;
    int previous;
    int depth; /* 0 also outside the tree */
    int lag;   /* the next one to follow */
    bool queued;
} Vertex;

typedef struct {
    LongestPaths *paths;
    Vertex *vertices;
    int *queue; /* a ring with room for every node */
    int front;
    int waiting;
    bool ended;
} Walk;

static void enqueue(Walk *walk, int node) {
    if (!walk->vertices[node].queued) {
        walk->vertices[node].queued = true;
        walk->queue[(walk->front + walk->waiting++) % walk->paths->count] = node;
    }
}

static int dequeue(Walk *walk) {
    int node = walk->queue[walk->front];
    walk->front = (walk->front + 1) % walk->paths->count;
    walk->waiting--;
    walk->vertices[node].queued = false;
    return node;
}

static void hang(Walk *walk, int node, int parent) {
    Vertex *vertices = walk->vertices;
    vertices[node].next = vertices[parent].next;
    vertices[node].previous = parent;
    vertices[node].depth = vertices[parent].depth + 1;
    vertices[node].lag = walk->paths->leaving->first[node];
    vertices[vertices[parent].next].previous = node;
    vertices[parent].next = node;
    enqueue(walk, node);
}

/* Takes a node and its subtree out of the tree. */
static void unhang(Walk *walk, int node) {
    Vertex *vertices = walk->vertices;
    if (vertices[node].depth == 0) {
        return;
    }
    int after = vertices[node].next;
    for (; vertices[after].depth > vertices[node].depth; after = vertices[after].next) {
        vertices[after].depth = 0;
    }
    vertices[node].depth = 0;
    vertices[vertices[node].previous].next = after;
    vertices[after].previous = vertices[node].previous;
}

int longest_paths_cycle_behind(const LongestPaths *paths, int node) {
    for (int steps = 0; steps < paths->count && node != NO_CYCLE; steps++) {
        node = paths->parent[node] < 0 ? NO_CYCLE : paths->parent[node];
    }
    return node;
}

static void follow(Walk *walk, const Lag *lag) {
    LongestPaths *paths = walk->paths;
    int64_t from = paths->lengths[lag->from];
    int64_t length =
        lag->map == NO_MAP ? from + lag->length : lag_later(paths->maps, lag, (int)from);
    if (length < paths->lengths[lag->to] ||
        (length == paths->lengths[lag->to] &&
         (paths->parent[lag->to] != lag->from || walk->vertices[lag->to].depth > 0))) {
        return;
    }
    paths->lengths[lag->to] = length;
    paths->parent[lag->to] = lag->from;
    unhang(walk, lag->to);
    /* A node has raised its own ancestor, so by the invariant their cycle has positive length. */
    bool has_lapped = walk->vertices[lag->from].depth == 0;
    walk->ended = paths->maps == NULL ? has_lapped : length > paths->most;
    if (walk->ended) {
        paths->on_cycle =
            paths->maps == NULL ? lag->to : longest_paths_cycle_behind(paths, lag->to);
    } else {
        hang(walk, lag->to, has_lapped ? paths->count : lag->from);
    }
}

static void take_turn(Walk *walk, int node, bool is_first) {
    const LagIndex *leaving = walk->paths->leaving;
    Vertex *vertex = &walk->vertices[node];
    int end = leaving->first[node + 1];
    int pause = is_first ? end : min_int(end, vertex->lag + LAGS_IN_A_TURN);
    while (vertex->depth > 0 && vertex->lag < pause && !walk->ended) {
        follow(walk, &leaving->lags[vertex->lag++]);
    }
    if (vertex->depth > 0 && vertex->lag < end) {
        enqueue(walk, node);
    }
}

bool longest_paths_find(LongestPaths *paths, Arena *arena) {
    int root = paths->count;
    Walk walk = {
        .paths = paths,
        .vertices = ARENA_ARRAY(arena, Vertex, root + 1),
        .queue = ARENA_ARRAY(arena, int, root),
    };
    paths->parent = ARENA_ARRAY(arena, int, root);
    paths->on_cycle = NO_CYCLE;
    if (arena->failed) {
        return false;
    }
    walk.vertices[root] = (Vertex){.next = root, .previous = root};
    for (int k = 0; k < paths->count; k++) {
        paths->parent[k] = -1;
        hang(&walk, paths->order[k], root);
    }
    for (int64_t turn = 0; walk.waiting > 0 && !walk.ended; turn++) {
        take_turn(&walk, dequeue(&walk), turn < paths->count);
    }
    return true;
}
