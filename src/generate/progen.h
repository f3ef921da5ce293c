/* Random task networks, built in the steps of ProGen (Kolisch, Sprecher and Drexl). */
#ifndef MAXNPV_GENERATE_PROGEN_H
#define MAXNPV_GENERATE_PROGEN_H

#include "base/control/callbacks.h"
#include "generate/generate_options.h"
#include "generate/task_graph.h"

typedef struct {
    int size;
    const Shape *shape;
    const Callbacks *callbacks; /* only `cancel` is used */
} ProgenRequest;

/* Fails with MAXNPV_ERROR_USAGE where counting shows that no network has the shape. */
bool progen_check(int size, const Shape *shape, Error *error);

/* Draws a network in which no link is implied by others, for a shape that progen_check accepts.
 * Fails with MAXNPV_ERROR_USAGE where a bounded number of tries finds none. */
bool progen_draw(TaskGraph *graph, const ProgenRequest *request, Random *random, Arena *arena,
                 Error *error);

#endif
