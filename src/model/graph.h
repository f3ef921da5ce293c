/* Walks over a bare list of lags, from which the network is built. */
#ifndef MAXNPV_MODEL_GRAPH_H
#define MAXNPV_MODEL_GRAPH_H

#include "model/network.h"

#include <stdint.h>

typedef enum { INDEX_BY_FROM, INDEX_BY_TO } IndexKey;

/* Groups lags by one of their nodes, keeping their order. False when out of memory. */
bool graph_index(LagIndex *index, IndexKey key, const Lag *lags, int lag_count, int node_count,
                 Arena *arena);

/* The nodes, ordered so that only lags on cycles run backward; NULL when out of memory. */
int *graph_order(const LagIndex *leaving, int node_count, Arena *arena);

/* Raises `lengths` to those of the longest paths, and sets each node's `parent` on its path, or
 * -1. Returns a node on a cycle of positive length, which the parents trace backward, or -1.
 * `marks` is scratch space for a number per node. */
int graph_longest_paths(const LagIndex *leaving, const int *order, int node_count, int64_t *lengths,
                        int *parent, int *marks);

#endif
