/* An instance's precedence as lags between its points, checked for cycles and loose ends. */
#ifndef MAXNPV_MODEL_COMPILE_PRECEDENCE_H
#define MAXNPV_MODEL_COMPILE_PRECEDENCE_H

#include "model/instance.h"

/* A task's time is its slot here. */
typedef struct {
    LagIndex leaving;
    int *order; /* the points, so that only lags on cycles run backward */
    int64_t *earliest;
} Precedence;

/* Leaves the timelines and the maps of the lags in the network. */
bool precedence_analyse(Precedence *precedence, Network *network, const Instance *instance,
                        Arena *arena, Error *error);

#endif
