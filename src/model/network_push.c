/* Restoring the lags of a schedule. One sweep in the order of the nodes does it unless lags run
 * downward. Each further sweep follows only one more of those, so long chains of them are left to
 * Dijkstra's method. Both end at the same times. */
#include "model/network.h"

#include "base/heap.h"
#include "base/integer.h"

#include <assert.h>
#include <stdlib.h>

/* A sweep is several times cheaper than the heap, and most cycles are short. */
enum { MOST_SWEEPS = 4 };

typedef enum { EARLIER = -1, LATER = 1 } Direction;

/* These return whether another sweep is needed. */

static bool sweep_later(const Network *network, int *times) {
    bool again = false;
    for (int k = 0; k < network->lag_count; k++) {
        const Lag *lag = &network->leaving.lags[k];
        int least = times[lag->from] + lag->length;
        again |= least > times[lag->to] && lag->to < lag->from;
        times[lag->to] = max_int(times[lag->to], least);
    }
    return again;
}

static bool sweep_earlier(const Network *network, int *times) {
    bool again = false;
    for (int k = network->lag_count - 1; k >= 0; k--) {
        const Lag *lag = &network->entering.lags[k];
        int most = times[lag->to] - lag->length;
        again |= most < times[lag->from] && lag->to < lag->from;
        times[lag->from] = min_int(times[lag->from], most);
    }
    return again;
}

/* The earliest times meet every lag. So a node that another pushes ends up no further beyond its
 * earliest time, in the direction of the push, than that other is. The node that lies furthest is
 * therefore final, and has the least key. */
static HeapEntry entry_of(const Network *network, Direction direction, const int *times, int node) {
    return (HeapEntry){direction * (network->earliest[node] - times[node]), node};
}

static void push_neighbours(const Network *network, Direction direction, int *times,
                            HeapEntry pusher, Heap *heap) {
    const LagIndex *index = direction == LATER ? &network->leaving : &network->entering;
    for (int k = index->first[pusher.item]; k < index->first[pusher.item + 1]; k++) {
        const Lag *lag = &index->lags[k];
        int node = direction == LATER ? lag->to : lag->from;
        int time = times[pusher.item] + direction * lag->length;
        if (direction * (time - times[node]) > 0) {
            times[node] = time;
            HeapEntry pushed = entry_of(network, direction, times, node);
            assert(pushed.key >= pusher.key);
            heap_push(heap, pushed);
        }
    }
}

/* Each node pushes once, so each lag adds at most one entry. False when out of memory. */
static bool push_by_heap(const Network *network, Direction direction, int *times) {
    Heap heap = {malloc((size_t)(network->count + network->lag_count) * sizeof(HeapEntry)), 0};
    if (heap.entries == NULL) {
        return false;
    }
    for (int node = 0; node < network->count; node++) {
        heap_push(&heap, entry_of(network, direction, times, node));
    }
    while (heap.size > 0) {
        HeapEntry entry = heap_pop(&heap);
        if (entry.key == entry_of(network, direction, times, entry.item).key) {
            push_neighbours(network, direction, times, entry, &heap);
        }
    }
    free(heap.entries);
    return true;
}

/* Returns whether another sweep is needed: a time has changed, and none has left its window. */
static bool sweep_with_maps(const Network *network, Direction direction, bool upward, int *times) {
    const Lag *lags = direction == LATER ? network->leaving.lags : network->entering.lags;
    bool changed = false;
    for (int k = 0; k < network->lag_count; k++) {
        const Lag *lag = &lags[upward ? k : network->lag_count - 1 - k];
        int node = direction == LATER ? lag->to : lag->from;
        int *pushed = &times[node];
        int time = direction == LATER
                       ? max_int(*pushed, lag_later(network->maps, lag, times[lag->from]))
                       : min_int(*pushed, lag_earlier(network->maps, lag, times[lag->to]));
        changed |= time != *pushed;
        *pushed = time;
        if (direction == LATER ? time > network->latest[node] : time < network->earliest[node]) {
            return false;
        }
    }
    return changed;
}

/* A map can pass on more than it was given, so no order makes a node final. Sweeps that take turns
 * follow a chain of lags at once, whichever way it runs. */
static void push_with_maps(const Network *network, Direction direction, int *times) {
    bool upward = direction == LATER;
    while (sweep_with_maps(network, direction, upward, times) && network->cyclic) {
        upward = !upward;
    }
}

/* Without memory for the heap, sweeps still get there. */
static inline void push(const Network *network, Direction direction, int *times) {
    if (network->maps != NULL) {
        push_with_maps(network, direction, times);
        return;
    }
    for (int sweeps = 1; (direction == LATER ? sweep_later : sweep_earlier)(network, times);
         sweeps++) {
        if (sweeps % MOST_SWEEPS == 0 && push_by_heap(network, direction, times)) {
            return;
        }
    }
}

void network_push_later(const Network *network, int *times) {
    push(network, LATER, times);
}

void network_push_earlier(const Network *network, int *times) {
    push(network, EARLIER, times);
}
