/* Longest paths between all nodes of a small network, with which a move needs no graph walk. */
#ifndef MAXNPV_KERNEL_SETTLE_DENSE_H
#define MAXNPV_KERNEL_SETTLE_DENSE_H

#include "kernel/settle/move.h"
#include "model/cash/cash.h"

enum {
    DENSE_NODES = 128,
    DENSE_BLOCK = 32,     /* rows are padded to a multiple of this */
    DENSE_PERIODS = 16000 /* a time plus or minus a path then fits in 16 bits */
};

typedef struct {
    const Cash *cash;
    int count;
    int stride;
    int16_t *after;  /* row m: the longest path from m to each node, or -DENSE_PERIODS */
    int16_t *before; /* row m: the same from each node to m */
    int16_t *earliest;
    int16_t *latest;
} LagTable;

typedef struct {
    _Alignas(64) int16_t time[DENSE_NODES];
    _Alignas(64) int16_t cover[DENSE_NODES];
    uint64_t changed[DENSE_NODES / 64]; /* a bit for each node that the move to here changed */
} DenseTimes;

/* Periodic payments make moves local, and then a walk is the cheaper way at any size. */
bool lag_table_suits(const Cash *cash);

/* False when out of memory. */
bool lag_table_build(LagTable *table, const Cash *cash, Arena *arena);

#endif
