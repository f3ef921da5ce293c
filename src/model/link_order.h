/* An instance's links grouped by successor, as the writers list them. */
#ifndef MAXNPV_MODEL_LINK_ORDER_H
#define MAXNPV_MODEL_LINK_ORDER_H

#include "model/instance.h"

/* Chains of link numbers, in the order given and ended by -1. */
typedef struct {
    int *first; /* by task */
    int *next;  /* by link */
} LinkOrder;

bool link_order_build(LinkOrder *order, const Instance *instance, Arena *arena, Error *error);

#endif
