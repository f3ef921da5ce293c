/* The capacities of all resources, packed into words so that one subtraction tests several.
 *
 * Each resource has a field in a word, with a guard bit above it. The *room* of a period is what is
 * left in each field, with all guards set. A need fits exactly where taking it away clears no
 * guard: a field that is too small borrows from its own guard, and never from its neighbour. */
#ifndef MAXNPV_KERNEL_PLACE_ROOMS_H
#define MAXNPV_KERNEL_PLACE_ROOMS_H

#include "model/instance.h"

#include <stdint.h>

/* The loops read whole blocks, from up to a margin before time 0 to one past the horizon. */
enum { ROOM_BLOCK = 16, ROOM_MARGIN = 128 };

/* What a mode holds of the resources of one word. */
typedef struct {
    int row; /* the offset of that word's time 0 */
    uint32_t amounts;
    uint32_t guards;
} Need;

typedef struct {
    int word; /* -1 for a resource with a total */
    int shift;
    double scale; /* units of the field in one of the resource */
} RoomField;

typedef struct {
    int words;         /* 0 without capacities */
    int stride;        /* of a word's row */
    RoomField *fields; /* by resource */
    uint32_t *guards;  /* by word */
    uint32_t *empty;   /* the rooms before any task is placed; outside the horizon anything fits */
} RoomLayout;

/* False when out of memory. */
bool room_layout_build(RoomLayout *layout, const Instance *instance, Arena *arena);

/* Fills in a need for each word that the demands touch, and returns their count. Amounts that the
 * fields cannot hold exactly are rounded up, so what fits here fits the ledger too. */
int room_layout_needs(const RoomLayout *layout, const Demands *demands, Need *needs);

#endif
