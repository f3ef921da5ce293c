/* Longest paths over lags of any sign, or a cycle that makes them endless. */
#ifndef MAXNPV_MODEL_COMPILE_LONGEST_PATHS_H
#define MAXNPV_MODEL_COMPILE_LONGEST_PATHS_H

#include "model/network.h"

#include <stdint.h>

enum { NO_CYCLE = -1 };

/* Set the first four; and where lags have maps, the next two. */
typedef struct {
    const LagIndex *leaving;
    const int *order; /* of graph_order */
    int count;        /* of nodes */
    int64_t *lengths; /* are raised to those of the longest paths */
    const LagMap *maps;
    int most;     /* the search ends once a length is above this */
    int *parent;  /* each node's on its path, or -1 */
    int on_cycle; /* a node on a cycle of positive length, which the parents trace backward.
                     With maps, on one that has driven a length above the most */
} LongestPaths;

/* False when out of memory. */
bool longest_paths_find(LongestPaths *paths, Arena *arena);

/* Where the parents of a node run in a circle, a node on it; otherwise NO_CYCLE. */
int longest_paths_cycle_behind(const LongestPaths *paths, int node);

#endif
