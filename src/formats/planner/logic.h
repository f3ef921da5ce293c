/* Which ties bind, by item; and an order in which the items can be scheduled. */
#ifndef MAXNPV_FORMATS_PLANNER_LOGIC_H
#define MAXNPV_FORMATS_PLANNER_LOGIC_H

#include "formats/planner/programme.h"

enum { NO_TIE = -1 };

/* Lists of ties: `first` by item, and `next` by tie. */
typedef struct {
    int *first;
    int *next;
} TieLists;

/* An item is opened after its predecessors are closed and its parent is opened, and is closed after
 * the items below it. */
typedef struct {
    int item;
    bool closes;
} Visit;

typedef struct {
    TieLists incoming;
    TieLists outgoing;
    Visit *visits; /* two for each item */
    int visit_count;
} Logic;

/* Fails on a loop, which it names. */
bool logic_find(Logic *logic, const Programme *programme, Arena *arena, Error *error);

#endif
