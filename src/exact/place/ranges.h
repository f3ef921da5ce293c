/* The modes that a branch leaves open to each node, and the slots that it leaves to each mode
 * (bound.md, step 13). */
#ifndef MAXNPV_EXACT_PLACE_RANGES_H
#define MAXNPV_EXACT_PLACE_RANGES_H

#include "exact/windows.h"

/* In the mode's own slots. */
typedef struct {
    int first;
    int last;
} SlotRange;

/* The periods that a node works wherever it lies in its window; none while its mode is open. */
typedef struct {
    int start;
    int finish;
} Core;

/* It points into itself, so it stays where it is started. */
typedef struct {
    Windows *windows;
    Network network;  /* the windows': the problem's, with maps for the open modes */
    uint32_t *modes;  /* the branch's */
    SlotRange *slots; /* as the network's modes; valid for the open ones */
    Core *cores;
    double *capacity; /* by resource and period: the ceiling; of a total, in period 0 */
    double *room;     /* the same, less what the cores hold, or less the least use */
    uint64_t work;
} Ranges;

/* Check the arena for failure. */
void ranges_start(Ranges *ranges, Windows *windows, Arena *arena);

/* Narrows windows and modes to the lags and the resources, until the windows are tight and each of
 * their ends is a slot of an open mode. False where nothing is left. */
bool ranges_tighten(Ranges *ranges, Branch *branch);

/* For `for (uint32_t open = ranges->modes[node]; open != 0; open &= open - 1)`. */
static inline int first_mode_of(uint32_t open) {
    return __builtin_ctz(open);
}

static inline bool is_one_mode(uint32_t open) {
    return (open & (open - 1)) == 0;
}

static inline SlotRange *ranges_of(const Ranges *ranges, int node, int number) {
    return &ranges->slots[ranges->network.first_mode[node] + number];
}

static inline bool is_capacity(const Cash *cash, int resource) {
    return cash->instance->resources.items[resource].kind == RESOURCE_CAPACITY;
}

/* The row of a resource in an array by resource and period. */
static inline double *resource_row(const Cash *cash, double *cells, int resource) {
    return cells + (ptrdiff_t)resource * cash->periods;
}

#endif
