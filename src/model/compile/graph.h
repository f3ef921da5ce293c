/* Walks over a bare list of lags, from which the network is built. */
#ifndef MAXNPV_MODEL_COMPILE_GRAPH_H
#define MAXNPV_MODEL_COMPILE_GRAPH_H

#include "model/network.h"

typedef enum { INDEX_BY_FROM, INDEX_BY_TO } IndexKey;

/* Groups lags by one of their nodes, keeping their order. False when out of memory. */
bool graph_index(LagIndex *index, IndexKey key, const Lag *lags, int lag_count, int node_count,
                 Arena *arena);

/* The nodes, ordered so that only lags on cycles run backward; NULL when out of memory. */
int *graph_order(const LagIndex *leaving, int node_count, Arena *arena);

#endif
